package dev.sito.internal.edit;

import static java.util.Objects.requireNonNull;

import dev.sito.internal.yaml.Yaml;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;

/** A YAML node, and where it lies in its text. */
final class YamlSpan {
    /** Of a mapping, its keys and values in turn. */
    final List<YamlSpan> children = new ArrayList<>();
    /** The aliases that stand for this node. */
    final List<YamlSpan> aliases = new ArrayList<>();

    final int start;
    int end;
    /** What an alias stands for. */
    @Nullable
    YamlSpan target;

    private final Event event;

    private YamlSpan(Event event, int start, int end) {
        this.event = event;
        this.start = start;
        this.end = end;
    }

    static YamlSpan of(String text) {
        Iterator<Event> events = Yaml.events(text);
        Event first = events.next();
        while (!(first instanceof NodeEvent)) {
            first = events.next();
        }
        // The parser counts code points.
        int[] offsets = IntStream.rangeClosed(0, text.length())
                .filter(index -> index == text.length() || !Character.isLowSurrogate(text.charAt(index)))
                .toArray();
        return new Reader(text, point -> offsets[point], events, new HashMap<>()).node(first);
    }

    boolean isMapping() {
        return event instanceof MappingStartEvent;
    }

    boolean isFlow() {
        return event instanceof CollectionStartEvent collection && collection.isFlow();
    }

    String scalar() {
        return event instanceof ScalarEvent scalar ? scalar.getValue() : target != null ? target.scalar() : "";
    }

    /** Its content as {@link YamlWriting} takes it. */
    Object value() {
        if (target != null) {
            return target.value();
        }
        if (event instanceof ScalarEvent scalar) {
            return scalar.isPlain() && scalar().matches("(?i)true|false")
                    ? (Object) Boolean.parseBoolean(scalar())
                    : scalar.isPlain() && scalar().matches("(?i)|~|null") ? Map.of() : scalar();
        }
        if (!isMapping()) {
            return children.stream().map(YamlSpan::value).toList();
        }
        Map<String, Object> entries = new LinkedHashMap<>();
        for (int index = 0; index < children.size(); index += 2) {
            entries.put(children.get(index).scalar(), children.get(index + 1).value());
        }
        return entries;
    }

    /** The aliases of it and of all that is in it. */
    Stream<YamlSpan> aliasesWithin() {
        return Stream.concat(aliases.stream(), children.stream().flatMap(YamlSpan::aliasesWithin));
    }

    private record Reader(
            String text, IntUnaryOperator offsets, Iterator<Event> events, Map<String, YamlSpan> anchors) {
        YamlSpan node(Event event) {
            YamlSpan span = new YamlSpan(event, offset(event.getStartMark()), offset(event.getEndMark()));
            if (event instanceof AliasEvent alias) {
                span.target = requireNonNull(anchors.get(alias.getAlias().getValue()));
                span.target.aliases.add(span);
                return span;
            }
            if (event instanceof CollectionStartEvent) {
                Event next = events.next();
                for (; next instanceof NodeEvent; next = events.next()) {
                    span.children.add(node(next));
                }
                span.end = span.isFlow() ? offset(next.getEndMark()) : span.children.get(span.children.size() - 1).end;
            }
            // A block scalar ends after the blank lines that follow it.
            while (span.end > span.start && Character.isWhitespace(text.charAt(span.end - 1))) {
                span.end--;
            }
            ((NodeEvent) event).getAnchor().ifPresent(anchor -> anchors.put(anchor.getValue(), span));
            return span;
        }

        private int offset(Optional<Mark> mark) {
            return offsets.applyAsInt(mark.orElseThrow().getIndex());
        }
    }
}
