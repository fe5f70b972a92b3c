package dev.sito.internal.edit;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Sets and removes entries in a YAML text, and leaves its comments and the rest of its layout alone. */
final class YamlEditor {
    /** {@code name} is how a new one is written. */
    record Key(String name, Predicate<String> matches) {
        static Key of(String name) {
            return new Key(name, name::equals);
        }
    }

    /** How far a path leads: to the entry at {@code index} of the {@code mapping}, after {@code depth} keys. */
    private record Found(YamlSpan mapping, int index, int depth) {
        YamlSpan key() {
            return mapping.children.get(index);
        }

        YamlSpan value() {
            return mapping.children.get(index + 1);
        }
    }

    private final String mark;
    private final String newline;
    private String text;

    YamlEditor(String whole) {
        this.mark = whole.startsWith("\uFEFF") ? "\uFEFF" : "";
        this.text = whole.substring(mark.length());
        this.newline = whole.contains("\r\n") ? "\r\n" : "\n";
    }

    String text() {
        return mark + text;
    }

    /** Whether the path leads to the only entry of its mapping. */
    boolean holdsOnly(List<Key> path) {
        Found found = find(path, true);
        return found.depth == path.size() && found.mapping.children.size() == 2;
    }

    /** The first key must be there. Any others are made. */
    void set(List<Key> path, Object value) {
        Found seen = find(path, true);
        if (seen.depth == path.size() && seen.value().value().equals(value)) {
            return;
        }
        Found found = unshared(path);
        Object nested = value;
        for (int depth = path.size() - 1; depth >= found.depth; depth--) {
            nested = Map.of(path.get(depth).name, nested);
        }
        YamlSpan holder = found.value();
        if (found.depth == path.size() || holder.children.isEmpty()) {
            // A comment after the value would become a part of a block scalar.
            boolean inline = found.mapping.isFlow()
                    || !text.substring(holder.end, lineEnd(holder.end)).isBlank();
            splice(
                    found.key().end,
                    holder.end,
                    ":" + (inline ? " " + YamlWriting.flow(nested) : YamlWriting.block(nested, column(found.key()))));
        } else if (holder.isFlow()) {
            String entry = YamlWriting.flow(nested);
            int at = holder.children.get(holder.children.size() - 1).end;
            splice(at, at, ", " + entry.substring(1, entry.length() - 1));
        } else {
            splice(
                    lineEnd(holder.end),
                    lineEnd(holder.end),
                    YamlWriting.block(nested, column(holder.children.get(0)) - 2));
        }
    }

    void remove(List<Key> path) {
        if (find(path, true).depth < path.size()) {
            return;
        }
        Found found = unshared(path);
        List<YamlSpan> siblings = found.mapping.children;
        if (siblings.size() == 2) {
            set(path.subList(0, path.size() - 1), Map.of());
        } else if (!found.mapping.isFlow()) {
            splice(found.key().start - column(found.key()) - newline.length(), lineEnd(found.value().end), "");
        } else if (found.index > 0) {
            splice(siblings.get(found.index - 1).end, found.value().end, "");
        } else {
            splice(found.key().start, siblings.get(2).start, "");
        }
    }

    /** What is to change must be written in one place and stand for nothing else, so the aliases that share it get copies. */
    private Found unshared(List<Key> path) {
        while (true) {
            Found found = find(path, false);
            Stream<YamlSpan> onPath = IntStream.rangeClosed(1, found.depth)
                    .mapToObj(depth -> find(path.subList(0, depth), false).value())
                    .flatMap(node -> node.aliases.stream());
            Optional<YamlSpan> alias = found.value().target != null
                    ? Optional.of(found.value())
                    : Stream.concat(
                                    onPath,
                                    found.depth == path.size() ? found.value().aliasesWithin() : Stream.empty())
                            .findFirst();
            if (alias.isEmpty()) {
                return found;
            }
            splice(
                    alias.get().start,
                    alias.get().end,
                    YamlWriting.flow(alias.get().value()));
        }
    }

    private Found find(List<Key> path, boolean throughAliases) {
        YamlSpan node = YamlSpan.of(text);
        Found found = null;
        for (Key key : path) {
            YamlSpan mapping = throughAliases && node.target != null ? node.target : node;
            OptionalInt index = IntStream.iterate(0, own -> own < mapping.children.size(), own -> own + 2)
                    .filter(own -> key.matches.test(mapping.children.get(own).scalar()))
                    .findFirst();
            if (index.isEmpty()) {
                break;
            }
            found = new Found(mapping, index.getAsInt(), found == null ? 1 : found.depth + 1);
            node = found.value();
        }
        return requireNonNull(found);
    }

    private int column(YamlSpan node) {
        return node.start - text.lastIndexOf('\n', node.start) - 1;
    }

    private int lineEnd(int from) {
        int end = from;
        while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
            end++;
        }
        return end;
    }

    private void splice(int from, int to, String added) {
        text = text.substring(0, from) + added.replace("\n", newline) + text.substring(to);
    }
}
