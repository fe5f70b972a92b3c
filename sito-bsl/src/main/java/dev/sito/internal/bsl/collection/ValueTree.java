package dev.sito.internal.bsl.collection;

import static dev.sito.internal.model.Value.UNDEFINED;

import dev.sito.internal.bsl.syntax.Name;
import dev.sito.internal.bsl.value.Arguments;
import dev.sito.internal.bsl.value.BslType;
import dev.sito.internal.bsl.value.PlatformObject;
import dev.sito.internal.bsl.value.Presenter;
import dev.sito.internal.bsl.value.Vocabulary;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A table in memory whose rows have rows of their own. */
public final class ValueTree extends PlatformObject {
    private final Rows rows;

    /** The rows that lie directly under the tree, or under one row. */
    public final class Rows extends RowCollection {
        private final @Nullable Node parent;

        private Rows(Columns columns, Presenter presenter, @Nullable Node parent) {
            super(columns, presenter);
            this.parent = parent;
        }

        public Node addNode() {
            return (Node) add();
        }

        @Override
        public BslType type() {
            return BslType.named("ValueTreeRowCollection");
        }

        @Override
        protected Row newRow() {
            return new Node(columns, presenter, parent);
        }

        @Override
        public @Nullable Object property(Name name) {
            return Vocabulary.english(name).equals("Parent") ? Objects.requireNonNullElse(parent, UNDEFINED) : null;
        }

        @Override
        protected List<Row> searched(Arguments arguments, int argument) {
            if (!arguments.flag(argument, false)) {
                return members;
            }
            List<Row> all = new ArrayList<>();
            Deque<Row> waiting = new ArrayDeque<>(members);
            while (!waiting.isEmpty()) {
                all.add(waiting.pop());
                List<Row> under = ((Node) all.get(all.size() - 1)).children.items();
                for (int index = under.size() - 1; index >= 0; index--) {
                    waiting.push(under.get(index));
                }
            }
            return all;
        }
    }

    /** One row of the tree. */
    public final class Node extends Row {
        private final Rows children;
        private final @Nullable Node parent;
        private final int level;

        private Node(Columns columns, Presenter presenter, @Nullable Node parent) {
            super(BslType.named("ValueTreeRow"), columns, presenter);
            this.parent = parent;
            this.level = parent == null ? 0 : parent.level + 1;
            this.children = new Rows(columns, presenter, this);
        }

        public Rows children() {
            return children;
        }

        @Override
        public @Nullable Object property(Name name) {
            return switch (Vocabulary.english(name)) {
                case "Rows" -> children;
                case "Parent" -> Objects.requireNonNullElse(parent, UNDEFINED);
                default -> super.property(name);
            };
        }

        @Override
        public @Nullable Object call(String method, Arguments arguments) {
            return switch (method) {
                case "Level" -> level;
                case "Owner" -> ValueTree.this;
                default -> super.call(method, arguments);
            };
        }
    }

    public ValueTree(List<Column> columns, Presenter presenter) {
        this.rows = new Rows(new Columns(columns), presenter, null);
    }

    public Rows rows() {
        return rows;
    }

    @Override
    public BslType type() {
        return BslType.named("ValueTree");
    }

    @Override
    public @Nullable Object property(Name name) {
        return switch (Vocabulary.english(name)) {
            case "Columns" -> rows.columns();
            case "Rows" -> rows;
            default -> null;
        };
    }
}
