package dev.sito.internal.print;

import dev.sito.internal.plan.Alias;
import dev.sito.internal.plan.Input;
import dev.sito.internal.plan.Part;
import dev.sito.internal.plan.Relation;
import dev.sito.internal.plan.Rewriter;
import dev.sito.internal.plan.Scalar;
import dev.sito.internal.plan.Scalars;
import dev.sito.internal.plan.Trees;
import dev.sito.internal.plan.Walker;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns a full join into a union. H2 has none, and PostgreSQL's takes only conditions that it can hash or merge. */
final class FullJoins extends Rewriter {
    /** The tables that stand for the joins replaced so far. */
    private final Set<Alias> unions = new HashSet<>();

    static Relation removed(Relation relation) {
        boolean[] found = {false};
        new Walker() {
            @Override
            public void input(Input input) {
                found[0] |= input instanceof Input.Join join && join.kind() == Input.JoinKind.FULL;
                super.input(input);
            }
        }.relation(relation);
        return found[0] ? new FullJoins().relation(relation) : relation;
    }

    @Override
    public Relation.Select select(Relation.Select original) {
        Relation.Select select = super.select(original);
        for (Input.Join join = innermost(select.from()); join != null; join = innermost(select.from())) {
            Relation.Select replaced = replace(select, join);
            Trees.checkSize(walker -> walker.relation(replaced));
            select = replaced;
        }
        return select;
    }

    private static Input.@Nullable Join innermost(@Nullable Input input) {
        if (!(input instanceof Input.Join join)) {
            return null;
        }
        Input.Join inner = innermost(join.left());
        inner = inner == null ? innermost(join.right()) : inner;
        return inner == null && join.kind() == Input.JoinKind.FULL ? join : inner;
    }

    private Relation.Select replace(Relation.Select select, Input.Join join) {
        Alias alias = new Alias();
        Set<Alias> inside = Trees.aliases(join);
        List<Scalar> reads = new ArrayList<>();
        Input placeholder = Input.Rows.unit();
        Relation.Select outside = new Rewriter() {
            @Override
            public Scalar scalar(Scalar scalar) {
                if (!(scalar instanceof Scalar.Read read) || !inside.contains(read.alias())) {
                    return super.scalar(scalar);
                }
                if (!reads.contains(read)) {
                    reads.add(read);
                }
                return new Scalar.Output(alias, reads.indexOf(read), read.part());
            }

            @Override
            public Input input(Input input) {
                return input.equals(join) ? placeholder : super.input(input);
            }
        }.select(select);

        Input union = holdsUnion(join.left()) || holdsUnion(join.right())
                ? withWindow(join, reads, alias)
                : withAntiJoin(join, reads, alias);
        unions.add(alias);
        return new Rewriter() {
            @Override
            public Input input(Input input) {
                return input.equals(placeholder) ? union : super.input(input);
            }
        }.select(outside);
    }

    private boolean holdsUnion(Input side) {
        return Trees.leavesAtAnyDepth(walker -> walker.input(side)).stream()
                .anyMatch(leaf -> unions.contains(leaf.alias()));
    }

    /** {@code A LEFT JOIN B}, and the rows of B that no A matches. It is the quicker form, but it names both sides twice. */
    private static Input withAntiJoin(Input.Join join, List<Scalar> reads, Alias alias) {
        Relation matched = Relation.Select.of(
                reads, new Input.Join(Input.JoinKind.LEFT, join.left(), join.right(), join.on()), Scalars.TRUE);
        Relation unmatched = Relation.Select.of(
                withoutRowOf(join.left(), reads),
                join.right(),
                Scalars.not(new Scalar.Exists(Relation.Select.of(List.of(), join.left(), join.on()))));
        return new Input.Derived(alias, new Relation.UnionAll(List.of(matched, unmatched)));
    }

    /**
     * Names the larger side, A, only once, so that a chain of full joins does not double at each step. It takes
     * {@code A LEFT JOIN B} and all of B, and drops a row of the second if the first has a B with the same join keys.
     */
    private static Input withWindow(Input.Join join, List<Scalar> reads, Alias alias) {
        boolean leftIsLarger = tableCount(join.left()) >= tableCount(join.right());
        Input once = leftIsLarger ? join.left() : join.right();
        Input twice = leftIsLarger ? join.right() : join.left();
        Set<Alias> inside = Trees.aliases(twice);
        List<Scalar> keys = Trees.outerReads(walker -> walker.scalar(join.on())).stream()
                .filter(read -> inside.contains(read.alias()))
                .map(Scalar.class::cast)
                .toList();

        // The constant 1 tells a matched B from the NULLs of the left join.
        List<Scalar> ofTwice =
                concat(reads.stream().filter(read -> Trees.reads(read, inside)).toList(), keys);
        Input.Derived flagged = new Input.Derived(
                new Alias(), Relation.Select.of(concat(ofTwice, List.of(Scalars.number(1))), twice, Scalars.TRUE));
        List<Scalar> flaggedColumns = flagged.relation().outputsAs(flagged.alias());
        Rewriter renaming =
                Trees.substitution(read -> ofTwice.contains(read) ? flaggedColumns.get(ofTwice.indexOf(read)) : read);
        Scalar isMatched = flaggedColumns.get(ofTwice.size());

        Relation joined = Relation.Select.of(
                concat(renaming.scalars(concat(reads, keys)), List.of(isMatched, Scalars.TRUE)),
                new Input.Join(Input.JoinKind.LEFT, once, flagged, renaming.scalar(join.on())),
                Scalars.TRUE);
        Relation alone = Relation.Select.of(
                concat(concat(withoutRowOf(once, reads), keys), List.of(Scalars.nothing(Part.NUMBER), Scalars.FALSE)),
                twice,
                Scalars.TRUE);
        return withoutMatchedRows(new Relation.UnionAll(List.of(joined, alone)), reads.size(), alias);
    }

    /** After its {@code values}, a row of {@code both} has the join keys, 1 if B was matched, and whether it is of the left join. */
    private static Input withoutMatchedRows(Relation both, int values, Alias alias) {
        Input.Derived rows = new Input.Derived(new Alias(), both);
        List<Scalar> columns = both.outputsAs(rows.alias());
        int keysEnd = columns.size() - 2;
        Scalar anyMatched = new Scalar.Window(
                Scalar.Reduction.MAX, columns.get(keysEnd), columns.subList(values, keysEnd), List.of());
        Scalar isKept = Scalars.or(columns.get(keysEnd + 1), Scalars.isNull(anyMatched));
        Relation decided = Relation.Select.of(concat(columns.subList(0, values), List.of(isKept)), rows, Scalars.TRUE);
        return new Input.Join(
                Input.JoinKind.INNER,
                new Input.Derived(alias, decided),
                Input.Rows.unit(),
                new Scalar.Output(alias, values, Part.BOOLEAN));
    }

    private static List<Scalar> withoutRowOf(Input side, List<Scalar> reads) {
        Set<Alias> absent = Trees.aliases(side);
        return reads.stream()
                .map(read -> Trees.reads(read, absent) ? Scalars.nothing(read.part()) : read)
                .toList();
    }

    private static int tableCount(Input side) {
        return Trees.leavesAtAnyDepth(walker -> walker.input(side)).size();
    }

    private static List<Scalar> concat(List<Scalar> first, List<Scalar> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
