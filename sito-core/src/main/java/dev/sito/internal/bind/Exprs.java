package dev.sito.internal.bind;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Questions about the inside of an {@link Expr}. They do not look into subqueries or aggregates. */
final class Exprs {
    private Exprs() {}

    static boolean holds(Expr value, Predicate<Expr> wanted) {
        boolean[] found = {wanted.test(value)};
        if (!found[0]) {
            map(value, operand -> {
                found[0] = found[0] || holds(operand, wanted);
                return operand;
            });
        }
        return found[0];
    }

    /** The innermost block whose rows the value reads. */
    static Optional<Block> home(Expr value) {
        List<Block> blocks = new ArrayList<>();
        holds(value, part -> {
            if (part instanceof Expr.FieldOf field) {
                blocks.add(field.occurrence().block());
            } else if (part instanceof Expr.ColumnOf column) {
                blocks.add(column.occurrence().block());
            } else if (part instanceof Expr.GroupKey key) {
                blocks.add(key.block());
            }
            return false;
        });
        return blocks.stream().max(Comparator.comparingInt(block -> block.depth));
    }

    /** The expression as it would be bound before grouping, to be compared with the keys of the grouping. */
    static Expr ofRows(Expr value, Block block) {
        return value instanceof Expr.GroupKey key && key.block() == block
                ? key.value()
                : map(value, operand -> ofRows(operand, block));
    }

    private static Expr map(Expr value, UnaryOperator<Expr> change) {
        if (value instanceof Expr.Operation operation) {
            return new Expr.Operation(operation.operator(), map(operation.operands(), change), operation.types());
        }
        if (value instanceof Expr.Call call) {
            return new Expr.Call(call.function(), map(call.operands(), change), call.period(), call.types());
        }
        if (value instanceof Expr.OneOf oneOf) {
            return new Expr.OneOf(map(oneOf.choices(), change), oneOf.types());
        }
        if (value instanceof Expr.Case choice) {
            return new Expr.Case(
                    choice.subject() == null ? null : change.apply(choice.subject()),
                    choice.branches().stream()
                            .map(when -> new Expr.When(change.apply(when.condition()), change.apply(when.result())))
                            .toList(),
                    change.apply(choice.otherwise()),
                    choice.types());
        }
        if (value instanceof Expr.Cast cast) {
            return new Expr.Cast(change.apply(cast.value()), cast.type(), cast.sizes());
        }
        if (value instanceof Expr.Presentation presentation) {
            return new Expr.Presentation(change.apply(presentation.value()), presentation.onlyReferences());
        }
        if (value instanceof Expr.Refs refs) {
            return new Expr.Refs(change.apply(refs.value()), refs.type());
        }
        if (value instanceof Expr.Like like) {
            return new Expr.Like(change.apply(like.text()), change.apply(like.pattern()), like.escape());
        }
        return value instanceof Expr.InQuery in ? new Expr.InQuery(map(in.values(), change), in.query()) : value;
    }

    private static List<Expr> map(List<Expr> values, UnaryOperator<Expr> change) {
        List<Expr> changed = new ArrayList<>(values.size());
        for (Expr value : values) {
            changed.add(change.apply(value));
        }
        return changed;
    }
}
