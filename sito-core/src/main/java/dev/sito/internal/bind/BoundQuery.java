package dev.sito.internal.bind;

import dev.sito.internal.model.Types;
import dev.sito.internal.model.Value;
import dev.sito.internal.parse.QuerySyntax;
import dev.sito.internal.text.Names;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A query whose names are resolved. */
public sealed interface BoundQuery {
    List<Column> columns();

    /** What becomes of a column's values once the rows are read. */
    enum Form {
        VALUE,
        /** Only the statement's own clauses need it. */
        HIDDEN,
        PRESENTATION,
        REF_PRESENTATION,
        /** In a union: a presentation in some branches, and in others a value that must stay as it is. */
        MIXED,
        AUTONUMBER,
        /** The owner of a tabular section. */
        SECTION,
        /** Which of the statement's sections it is. There is one for each {@link #SECTION}, in their order. */
        SECTION_NUMBER;

        public boolean isShown() {
            return this != HIDDEN && this != SECTION_NUMBER;
        }
    }

    /** The first spelling is the column's name. */
    record Column(List<String> spellings, Types types, Form form) {
        public Column(List<String> spellings, Types types) {
            this(spellings, types, Form.VALUE);
        }

        /** The same column in each branch of a union. */
        static Column union(List<Column> branches) {
            Set<Form> forms = branches.stream()
                    .filter(column ->
                            column.form != Form.VALUE || !Types.STRING.all().containsAll(column.types.all()))
                    .map(Column::form)
                    .collect(Collectors.toSet());
            boolean presents = forms.contains(Form.PRESENTATION)
                    || forms.contains(Form.REF_PRESENTATION)
                    || forms.contains(Form.MIXED);
            return new Column(
                    branches.get(0).spellings,
                    Types.union(branches.stream().map(Column::types).toList()),
                    !presents
                            ? branches.get(0).form
                            : forms.size() == 1 ? forms.iterator().next() : Form.MIXED);
        }

        public String name() {
            return spellings.get(0);
        }

        public Value.ValueTable.Column inTable() {
            return new Value.ValueTable.Column(spellings, types);
        }

        boolean isCalled(String name) {
            return spellings.stream().anyMatch(spelling -> Names.same(spelling, name));
        }
    }

    record Order(Expr value, boolean descending) {}

    /** DISTINCT has become grouping. {@code groupBy} is null where rows are not grouped, and empty for one group. */
    record Select(
            Block block,
            List<Column> columns,
            List<Expr> outputs,
            @Nullable From from,
            @Nullable Expr where,
            @Nullable List<Expr> groupBy,
            @Nullable Expr having,
            List<Order> orderBy,
            @Nullable Long top)
            implements BoundQuery {}

    record UnionAll(List<Column> columns, List<BoundQuery> branches) implements BoundQuery {}

    /** A table in memory, which arrives as the argument {@code name}. A {@code large} one is worth planning for each time. */
    record Given(String name, List<Column> columns, boolean large, boolean holdsLongValues) implements BoundQuery {
        public Given(String name, List<Column> columns, boolean large) {
            this(name, columns, large, false);
        }
    }

    /** What a FROM clause reads. */
    sealed interface From permits Occurrence, Join {}

    record Join(
            QuerySyntax.JoinType type,
            From left,
            From right,
            @Nullable Expr on) implements From {}

    /** A restriction, in whose {@code from} the record being checked stands among the other tables. */
    record Restriction(
            Block block,
            Occurrence.Stored record,
            From from,
            @Nullable Expr where) {}
}
