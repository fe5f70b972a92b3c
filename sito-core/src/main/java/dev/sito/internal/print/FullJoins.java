package dev.sito.internal.print;

import dev.sito.internal.plan.Alias;
import dev.sito.internal.plan.Input;
import dev.sito.internal.plan.Relation;
import dev.sito.internal.plan.Rewriter;
import dev.sito.internal.plan.Scalar;
import dev.sito.internal.plan.Scalars;
import dev.sito.internal.plan.Trees;
import dev.sito.internal.plan.Walker;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns a full join into a union. H2 has none, and PostgreSQL's takes only conditions that it can hash or merge. */
final class FullJoins extends Rewriter {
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

    private static Relation.Select replace(Relation.Select select, Input.Join join) {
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

        Set<Alias> left = Trees.aliases(join.left());
        Relation matched = Relation.Select.of(
                reads, new Input.Join(Input.JoinKind.LEFT, join.left(), join.right(), join.on()), Scalars.TRUE);
        Relation unmatched = Relation.Select.of(
                reads.stream()
                        .map(read -> Trees.reads(read, left) ? Scalars.nothing(read.part()) : read)
                        .toList(),
                join.right(),
                Scalars.not(new Scalar.Exists(Relation.Select.of(List.of(), join.left(), join.on()))));
        Input union = new Input.Derived(alias, new Relation.UnionAll(List.of(matched, unmatched)));
        return new Rewriter() {
            @Override
            public Input input(Input input) {
                return input.equals(placeholder) ? union : super.input(input);
            }
        }.select(outside);
    }
}
