package dev.sito.property;

import dev.sito.property.Scope.Clause;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Predicate;

/** Generates whole statements: what only the outermost query can have. */
final class Batches {
    private static final int ATTEMPTS = 150;

    private final Choices choices;
    private final Queries queries;

    private Batches(Choices choices, World world, Clause trapped) {
        this.choices = choices;
        this.queries = Queries.forQuery(choices, world, trapped);
    }

    /** One that the roles can afford and that is wanted, if any attempt gives such. With a null clause it has no trap. */
    static Batch generate(Choices choices, World world, Roles roles, Clause trapped, Predicate<Batch> wanted) {
        return choices.preferring(
                "batch",
                ATTEMPTS,
                () -> new Batches(choices, world, trapped).batch(),
                batch -> roles.canAfford(batch)
                        && wanted.test(batch)
                        && (batch.hasRowsIn(world) || choices.byChance(4)));
    }

    private Batch batch() {
        choices.takeNotes();
        queries.temporaries.addAll(choices.list(
                "temporary table", choices.oneIn(6, Construct.LARGE_TEMPORARY_TABLE) ? 1 : 0, index -> temporary()));
        int kind = choices.below(16);
        Totals totals = kind > 13 ? new Totals(1 + choices.below(2), choices.oneIn(2), kind == 15) : null;
        Select main = totals != null ? forTotals(totals) : kind > 11 ? oneDocument() : queries.query(Clause.SELECT);
        return new Batch(
                queries.temporaries, main, totals, queries.hierarchies, queries.traps.placed(), choices.takeNotes());
    }

    private Select temporary() {
        if (!choices.oneIn(queries.isWorldLarge() ? 2 : 12)) {
            return queries.query(Clause.SELECT);
        }
        Select select = new Select();
        Occurrence permit = queries.permits(select);
        Schema.names(Schema.PERMIT).forEach(name -> select.outputs.add(Term.field(permit, name)));
        return select;
    }

    /** One document by its reference, for which the specialise step reads nothing ahead. */
    private Select oneDocument() {
        Select select = new Select();
        select.where =
                Term.equal(Term.field(queries.table(select, Schema.SALE), "Ref"), Term.setting("Sale", Schema.SALE));
        for (int index = choices.below(3); index >= 0; index--) {
            select.outputs.add(queries.expressions.value(new Scope(select.sources, select, Clause.SELECT), 2));
        }
        return select;
    }

    /** Only the first column is a plain path. A total would also hold any other that goes on from its key. */
    private Select forTotals(Totals totals) {
        choices.note(Construct.TOTALS);
        Select select = queries.filtered(List.of(), Clause.WHERE, 1);
        Scope scope = new Scope(select.sources, null, Clause.SELECT);
        Term item = totals.byHierarchy() ? queries.paths.ofType(select.sources, List.of(Schema.ITEM)) : null;
        if (item != null) {
            choices.note(Construct.TOTALS_BY_HIERARCHY);
            select.outputs.add(queries.expressions.narrowed(item, Schema.ITEM));
        } else {
            select.outputs.add(
                    totals.byHierarchy() ? Term.setting("Folder", Schema.ITEM) : queries.expressions.value(scope, 1));
        }
        if (totals.keys() == 2) {
            select.outputs.add(Term.coalesce(queries.paths.any(select.sources), Term.literal("none")));
        }
        select.outputs.add(queries.expressions
                .typed(scope, Schema.NUMBER)
                .map("(%s + 0)", BigDecimal.class, Schema.NUMBER, same -> same));
        select.ordered = true;
        return select;
    }
}
