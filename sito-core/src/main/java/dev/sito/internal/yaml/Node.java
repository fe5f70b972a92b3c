package dev.sito.internal.yaml;

import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.Place;
import dev.sito.internal.text.Source;
import dev.sito.internal.text.Text;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** A node of a YAML file. Scalars stay text, so that the field they are meant for decides what they are. */
public sealed interface Node {
    Position position();

    /** A line and a column, both from 0, in a file's lines. */
    record Position(String file, List<String> lines, int line, int column) {
        public Place place() {
            return Place.of(file, lines.isEmpty() ? 0 : line + 1, line < lines.size() ? lines.get(line) : "", column);
        }
    }

    enum Style {
        PLAIN,
        /** Plain, and followed by a comment with no space after its sign, which may have been meant as more text. */
        PLAIN_BEFORE_HASH,
        QUOTED,
        /** Written on several lines, which YAML has joined. */
        FOLDED,
        BLOCK
    }

    record Scalar(String value, Style style, Position position) implements Node {
        public boolean isPlain() {
            return style == Style.PLAIN || style == Style.PLAIN_BEFORE_HASH;
        }
    }

    record Sequence(List<Node> nodes, Position position) implements Node {}

    record Entry(Scalar key, Node value) {
        public String name() {
            return key.value();
        }
    }

    record Mapping(List<Entry> entries, Position position) implements Node {
        public Optional<Node> find(String key) {
            return entries.stream()
                    .filter(entry -> entry.name().equals(key))
                    .map(Entry::value)
                    .findFirst();
        }

        public Node get(String key) {
            return find(key).orElseThrow(() -> failure(Message.KEY_MISSING.of(key)));
        }

        public List<Entry> entriesOf(String key) {
            return find(key).map(node -> node.mapping().entries()).orElse(List.of());
        }

        public List<Node> itemsOf(String key) {
            return find(key).map(Node::oneOrMany).orElse(List.of());
        }

        public boolean flag(String key) {
            return find(key).map(Node::bool).orElse(false);
        }

        /** Refuses any other key, so that a typing slip cannot pass unseen. */
        public Mapping only(Collection<String> keys) {
            for (Entry entry : entries) {
                if (!keys.contains(entry.name())) {
                    throw entry.key()
                            .failure(Message.UNKNOWN_KEY.of(entry.name()))
                            .suggesting(entry.name(), keys);
                }
            }
            return this;
        }

        public Mapping only(String... keys) {
            return only(List.of(keys));
        }
    }

    default Place place() {
        return position().place();
    }

    default Failure failure(Text problem) {
        return place().failure(problem);
    }

    /** Runs {@code work}, and gives this node's place to a failure that has none. */
    default <T> T locating(Supplier<T> work) {
        try {
            return work.get();
        } catch (Failure failure) {
            throw failure.at(place());
        }
    }

    default boolean isNull() {
        return this instanceof Scalar scalar
                && scalar.isPlain()
                && (scalar.value().isEmpty()
                        || scalar.value().equals("~")
                        || scalar.value().equalsIgnoreCase("null"));
    }

    default boolean isCutByComment() {
        return this instanceof Scalar scalar && scalar.style() == Style.PLAIN_BEFORE_HASH;
    }

    default boolean isFolded() {
        return this instanceof Scalar scalar && scalar.style() == Style.FOLDED;
    }

    default Optional<Boolean> asBoolean() {
        if (this instanceof Scalar scalar
                && scalar.isPlain()
                && (scalar.value().equalsIgnoreCase("true") || scalar.value().equalsIgnoreCase("false"))) {
            return Optional.of(Boolean.parseBoolean(scalar.value()));
        }
        return Optional.empty();
    }

    default boolean bool() {
        return asBoolean().orElseThrow(() -> failure(Message.EXPECTED_BOOLEAN.of()));
    }

    default String text() {
        if (this instanceof Scalar scalar && !isNull()) {
            return scalar.value();
        }
        throw failure(Message.EXPECTED_TEXT.of());
    }

    default int wholeNumber(int most) {
        if (!text().matches("\\d{1,9}") || Integer.parseInt(text()) > most) {
            throw failure(Message.EXPECTED.of(Message.A_WHOLE_NUMBER.of(0, most), text()));
        }
        return Integer.parseInt(text());
    }

    default String oneOf(String... choices) {
        if (!List.of(choices).contains(text())) {
            throw failure(Message.UNKNOWN_CHOICE.of(text())).suggesting(text(), List.of(choices));
        }
        return text();
    }

    /** The node as a query or a restriction, whose errors will point into the file. */
    default Source source() {
        boolean block = this instanceof Scalar scalar && scalar.style() == Style.BLOCK;
        return Source.of(position().file(), position().line() + (block ? 2 : 1), text());
    }

    default Mapping mapping() {
        if (this instanceof Mapping mapping) {
            return mapping;
        }
        if (isNull()) {
            return new Mapping(List.of(), position());
        }
        throw failure(Message.EXPECTED_MAPPING.of());
    }

    default List<Node> list() {
        if (this instanceof Sequence || isNull()) {
            return oneOrMany();
        }
        throw failure(Message.EXPECTED_LIST.of());
    }

    default List<Node> oneOrMany() {
        if (this instanceof Sequence sequence) {
            return sequence.nodes();
        }
        return isNull() ? List.of() : List.of(this);
    }
}
