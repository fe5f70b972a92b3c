package dev.sito.internal.bind;

import static java.util.Objects.requireNonNull;

import dev.sito.internal.model.Kind;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Table;
import dev.sito.internal.parse.Syntax;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** AUTOORDER: a reference sorts as a person would look it up, and a query with no ORDER BY gets one. */
final class AutoOrder {
    private final Binder binder;
    private final SelectList list;
    private final Block block;

    AutoOrder(Binder binder, SelectList list) {
        this.binder = binder;
        this.list = list;
        this.block = list.block;
    }

    List<BoundQuery.Order> keys(List<BoundQuery.Order> written, BoundStatement.@Nullable Totals totals) {
        return (written.isEmpty() ? implied(totals).map(key -> new BoundQuery.Order(key, false)) : written.stream())
                .flatMap(key -> Stream.concat(fieldsOf(key.value()), Stream.of(key.value()))
                        .map(value -> new BoundQuery.Order(value, key.descending())))
                .toList();
    }

    private Stream<Expr> implied(BoundStatement.@Nullable Totals totals) {
        if (totals != null && !totals.groupings().isEmpty()) {
            return totals.groupings().stream().map(grouping -> list.outputs().get(grouping.column()));
        }
        if (block.groupKeys != null) {
            return block.groupKeys.stream().map(key -> block.groupKey(key, block));
        }
        List<Expr> keys = block.sources.stream()
                .map(Block.Source::occurrence)
                .filter(Occurrence.Stored.class::isInstance)
                .map(Occurrence.Stored.class::cast)
                .flatMap(stored -> Stream.concat(
                                stored.table().field(Standard.PERIOD).stream(), stored.table().key().stream())
                        .map(stored::use))
                .toList();
        return keys.isEmpty() ? list.outputs().stream() : keys.stream();
    }

    private Stream<Expr> fieldsOf(Expr key) {
        List<Table> tables = binder.metadata.tables(key.types().references().stream()
                .filter(type -> type.kind().hasReferences())
                .toList());
        if (Exprs.holds(key, Expr.Aggregate.class::isInstance)) {
            return Stream.empty();
        }
        Set<Standard> fields = new TreeSet<>(Comparator.comparing(
                List.of(Standard.DATE, Standard.NUMBER, Standard.DESCRIPTION, Standard.CODE, Standard.ORDER)::indexOf));
        tables.forEach(
                table -> (table.object().kind() == Kind.ENUM ? List.of(table.get(Standard.ORDER)) : table.presentedBy())
                        .forEach(field -> fields.add(requireNonNull(field.standard()))));
        return fields.stream()
                .map(field -> binder.paths.follow(
                        key, List.of(new Syntax.Name(field.word().english(), 0)), block, block));
    }
}
