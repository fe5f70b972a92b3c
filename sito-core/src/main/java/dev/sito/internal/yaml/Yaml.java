package dev.sito.internal.yaml;

import dev.sito.internal.text.Limits;
import dev.sito.internal.text.Memory;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.Names;
import dev.sito.internal.text.Place;
import dev.sito.internal.text.Source;
import dev.sito.internal.text.TextFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Builds {@link Node}s from the parser's events, which lets it bound depth and what aliases multiply. */
public final class Yaml {
    /** The parser copies what it holds of a value at each refill, so a long value needs a buffer that grows with the text. */
    private static final int MOST_REFILLS = 64;

    private static final int LEAST_BUFFER = 1_024;

    /** What a node adds to the file wherever an alias stands for it. */
    private record Anchored(Node node, long size, long characters, int height) {}

    private final String file;
    private final List<String> lines;
    private final HashWords comments;
    private final Iterator<Event> events;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private long size;
    private long characters;
    private int deepest;

    private Yaml(String file, String text) {
        this.file = file;
        this.lines = text.lines().toList();
        this.comments = new HashWords(lines);
        this.events = events(text);
    }

    /** The parser's events, for a text of any size within the limit. */
    public static Iterator<Event> events(String text) {
        LoadSettings settings = LoadSettings.builder()
                .setCodePointLimit(Limits.FILE_BYTES)
                .setBufferSize(Math.max(LEAST_BUFFER, text.length() / MOST_REFILLS))
                .build();
        return new Parse(settings).parseString(text).iterator();
    }

    public static Node read(Path file) {
        String text = TextFiles.read(file);
        // JSON may be indented with tabs, which YAML forbids; a tab inside a JSON string is always escaped.
        boolean isJson = Names.fold(file.toString()).endsWith(".json");
        return Memory.reading(file, () -> parse(file.toString(), isJson ? text.replace('\t', ' ') : text));
    }

    /** A value typed on a command line. Unless it opens with a bracket or a quote, it is one plain scalar. */
    public static Node inline(String shownAs, String text) {
        if (!text.isEmpty() && "[{\"'".indexOf(text.charAt(0)) >= 0) {
            return parse(shownAs, text);
        }
        return new Node.Scalar(
                text,
                text.isEmpty() ? Node.Style.QUOTED : Node.Style.PLAIN,
                new Node.Position(shownAs, List.of(), 0, -1));
    }

    public static Node parse(String shownAs, String text) {
        return Memory.reading(shownAs, () -> parsed(shownAs, text));
    }

    private static Node parsed(String shownAs, String text) {
        Yaml yaml = new Yaml(shownAs, text);
        try {
            return yaml.document();
        } catch (MarkedYamlEngineException exception) {
            String problem =
                    exception.getContext() == null || exception.getContext().isEmpty()
                            ? exception.getProblem()
                            : exception.getContext() + ", " + exception.getProblem();
            throw yaml.position(exception.getProblemMark())
                    .place()
                    .failure(Message.BROKEN_YAML.of(problem))
                    .advising(
                            text.indexOf('\u00A0') < 0
                                    ? Message.YAML_ADVICE.of()
                                    : Message.NO_BREAK_SPACE.of(text.substring(0, text.indexOf('\u00A0') + 1)
                                            .lines()
                                            .count()));
        } catch (ReaderException exception) {
            throw Source.of(shownAs, 1, text)
                    .failure(
                            Math.max(0, text.indexOf(exception.getCodePoint())),
                            Message.BROKEN_YAML.of(String.valueOf(exception.getMessage())));
        } catch (YamlEngineException exception) {
            throw Place.of(shownAs, 0).failure(Message.BROKEN_YAML.of(String.valueOf(exception.getMessage())));
        }
    }

    private Node document() {
        Node root = null;
        while (events.hasNext()) {
            Event event = events.next();
            if (event instanceof NodeEvent) {
                Node node = node(event, 0);
                if (root != null && !node.isNull()) {
                    throw node.failure(Message.SECOND_YAML_DOCUMENT.of());
                }
                root = root == null ? node : root;
            }
        }
        return root == null ? new Node.Scalar("", Node.Style.PLAIN, position(Optional.empty())) : root;
    }

    private Node node(Event event, int depth) {
        Node.Position position = position(event.getStartMark());
        if (event instanceof AliasEvent alias) {
            Anchored anchored = anchors.get(alias.getAlias().getValue());
            if (anchored == null) {
                throw position.place()
                        .failure(Message.UNKNOWN_ANCHOR.of(alias.getAlias().getValue()));
            }
            grow(anchored.size(), anchored.characters(), depth + anchored.height(), position);
            return anchored.node();
        }
        long sizeBefore = size;
        long charactersBefore = characters;
        int deepestBefore = deepest;
        deepest = depth;
        grow(1, event instanceof ScalarEvent scalar ? scalar.getValue().length() : 0, depth, position);
        Node node = switch (event.getEventId()) {
            case SequenceStart -> sequence(position, depth);
            case MappingStart -> mapping(position, depth);
            default -> scalar((ScalarEvent) event, position);
        };
        ((NodeEvent) event)
                .getAnchor()
                .ifPresent(anchor -> anchors.put(
                        anchor.getValue(),
                        new Anchored(node, size - sizeBefore, characters - charactersBefore, deepest - depth)));
        deepest = Math.max(deepest, deepestBefore);
        return node;
    }

    private Node scalar(ScalarEvent event, Node.Position position) {
        if (event.getTag().filter(tag -> !tag.equals("tag:yaml.org,2002:str")).isPresent()) {
            throw position.place().failure(Message.YAML_TAG.of());
        }
        return new Node.Scalar(event.getValue(), style(event, position), position);
    }

    private Node.Style style(ScalarEvent event, Node.Position start) {
        Node.Position end = position(event.getEndMark());
        if (event.isLiteral()) {
            return Node.Style.BLOCK;
        }
        boolean plain = event.isPlain() && event.getTag().isEmpty();
        if (plain && comments.follow(end)) {
            return Node.Style.PLAIN_BEFORE_HASH;
        }
        return end.line() > start.line() ? Node.Style.FOLDED : plain ? Node.Style.PLAIN : Node.Style.QUOTED;
    }

    private Node sequence(Node.Position position, int depth) {
        List<Node> nodes = new ArrayList<>();
        for (Event event = events.next(); event instanceof NodeEvent; event = events.next()) {
            nodes.add(node(event, depth + 1));
        }
        return new Node.Sequence(nodes, position);
    }

    private Node mapping(Node.Position position, int depth) {
        List<Node.Entry> entries = new ArrayList<>();
        Set<String> keys = new HashSet<>();
        for (Event event = events.next(); event instanceof NodeEvent; event = events.next()) {
            Node key = node(event, depth + 1);
            if (!(key instanceof Node.Scalar name)) {
                throw key.failure(Message.EXPECTED_TEXT.of());
            }
            if (!keys.add(name.value())) {
                throw key.failure(Message.GIVEN_TWICE.of(name.value()));
            }
            entries.add(new Node.Entry(name, node(events.next(), depth + 1)));
        }
        return new Node.Mapping(entries, position);
    }

    private void grow(long nodes, long length, int depth, Node.Position position) {
        size += nodes;
        characters += length;
        deepest = Math.max(deepest, depth);
        if (depth > Limits.FILE_NESTING) {
            throw position.place().failure(Message.TOO_DEEP.of(Limits.FILE_NESTING));
        }
        if (characters > Limits.FILE_BYTES) {
            throw position.place().failure(Message.ALIASES_TOO_LARGE.of(Limits.FILE_BYTES >> 20));
        }
        if (size > Limits.YAML_NODES) {
            throw position.place().failure(Message.TOO_MANY_NODES.of(Limits.YAML_NODES));
        }
    }

    private Node.Position position(Optional<Mark> mark) {
        return new Node.Position(
                file,
                lines,
                mark.map(Mark::getLine).orElse(0),
                mark.map(Mark::getColumn).orElse(-1));
    }
}
