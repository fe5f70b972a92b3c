package dev.sito.internal.bind;

import dev.sito.internal.model.Field;
import dev.sito.internal.model.FieldUse;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Table;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** One appearance of a table in a query. Occurrences are equal only to themselves. */
public sealed interface Occurrence extends BoundQuery.From {
    Block block();

    /** A table of the configuration, named in FROM or reached by a dot. */
    final class Stored implements Occurrence {
        private final Block block;
        private final Table table;
        private final boolean oneOfSeveral;
        private final Set<FieldUse> used = new LinkedHashSet<>();

        Stored(Block block, Table table, boolean oneOfSeveral) {
            this.block = block;
            this.table = table;
            this.oneOfSeveral = oneOfSeveral;
        }

        @Override
        public Block block() {
            return block;
        }

        public Table table() {
            return table;
        }

        /** Whether it was reached through a reference of several types. */
        public boolean isOneOfSeveral() {
            return oneOfSeveral;
        }

        /** The fields used from it in any clause, those of its tabular sections included. */
        public List<FieldUse> used() {
            return List.copyOf(used);
        }

        Expr use(Field field) {
            note(new FieldUse(table, field));
            return new Expr.FieldOf(this, field);
        }

        void note(FieldUse use) {
            used.add(use);
        }
    }

    /** A query in FROM. */
    final class Nested implements Occurrence {
        private final Block block;
        private final BoundQuery query;

        Nested(Block block, BoundQuery query) {
            this.block = block;
            this.query = query;
        }

        @Override
        public Block block() {
            return block;
        }

        public BoundQuery query() {
            return query;
        }
    }

    /** The one-row table {@code Constants}. It reads, and needs the right to, only the constants that are used. */
    final class Constants implements Occurrence {
        private final Block block;
        private final Map<Table, Stored> used = new LinkedHashMap<>();

        Constants(Block block) {
            this.block = block;
        }

        @Override
        public Block block() {
            return block;
        }

        public List<Stored> used() {
            return List.copyOf(used.values());
        }

        Expr use(Table constant) {
            return used.computeIfAbsent(constant, table -> new Stored(block, table, false))
                    .use(constant.get(Standard.VALUE));
        }
    }
}
