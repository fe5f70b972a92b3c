package dev.sito.internal.bind;

import dev.sito.internal.model.Field;
import dev.sito.internal.model.FieldUse;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Totals;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One appearance of a table in a query. Occurrences are equal only to themselves. */
public sealed interface Occurrence extends BoundQuery.From {
    Block block();

    /** A table of the configuration, named in FROM or reached by a dot. */
    final class Stored implements Occurrence {
        private final Block block;
        private final Table table;
        private final boolean oneOfSeveral;
        private final Set<FieldUse> used = new LinkedHashSet<>();
        private Totals.Grain grain = Totals.Grain.RECORD;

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

        /** How coarse the rows may be, for all that the query needs of them. */
        public Totals.Grain grain() {
            return grain;
        }

        Stored summed(Totals.Grain coarsest) {
            grain = coarsest;
            return this;
        }

        Expr use(Field field) {
            note(new FieldUse(table, field));
            return new Expr.FieldOf(this, field);
        }

        void note(FieldUse use) {
            used.add(use);
        }
    }

    /** A query in FROM, a table in memory, or a virtual table. */
    final class Nested implements Occurrence {
        private final Block block;
        private final List<BoundQuery.Column> columns;
        private final boolean whole;
        private final Function<List<Integer>, BoundQuery> definition;
        private final TreeSet<Integer> given = new TreeSet<>();
        private @Nullable BoundQuery query;

        Nested(Block block, BoundQuery query) {
            this(block, query.columns(), false, used -> query);
            IntStream.range(0, columns.size()).forEach(given::add);
        }

        /** {@code definition} gives a query of just the columns that are used, when all their uses are known. */
        Nested(
                Block block,
                List<BoundQuery.Column> columns,
                boolean whole,
                Function<List<Integer>, BoundQuery> definition) {
            this.block = block;
            this.columns = columns;
            this.whole = whole;
            this.definition = definition;
        }

        @Override
        public Block block() {
            return block;
        }

        public List<BoundQuery.Column> columns() {
            return columns;
        }

        /** Whether each of its rows contributes to the query around it, whatever that query keeps. */
        public boolean isWhole() {
            return whole;
        }

        public BoundQuery query() {
            if (query == null) {
                query = definition.apply(List.copyOf(given));
            }
            return query;
        }

        /** The columns that {@link #query} gives before one. */
        public List<BoundQuery.Column> before(int index) {
            return given.headSet(index).stream().map(columns::get).toList();
        }

        Expr column(int index) {
            given.add(index);
            return new Expr.ColumnOf(this, index);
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
