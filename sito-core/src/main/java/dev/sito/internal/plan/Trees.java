package dev.sito.internal.plan;

import dev.sito.internal.model.Table;
import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Limits;
import dev.sito.internal.text.Message;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Questions about plan trees, and substitution in them. */
public final class Trees {
    private static final int CHARACTERS_PER_NODE = 100;

    /** A nested SELECT takes about as much of a stack as this many nested scalars. */
    private static final int LEVELS_OF_A_SELECT = 8;

    private Trees() {}

    /** The scalars directly inside one. A subquery's relation is not among them. */
    public static List<Scalar> operands(Scalar scalar) {
        if (scalar instanceof Scalar.Call call) {
            return call.operands();
        }
        if (scalar instanceof Scalar.Case choice) {
            List<Scalar> operands = new ArrayList<>();
            for (Scalar.When when : choice.branches()) {
                operands.add(when.condition());
                operands.add(when.result());
            }
            operands.add(choice.otherwise());
            return operands;
        }
        if (scalar instanceof Scalar.InArray in) {
            return List.of(in.value());
        }
        if (scalar instanceof Scalar.Mask mask) {
            return List.of(mask.id());
        }
        if (scalar instanceof Scalar.InQuery in) {
            return in.values();
        }
        if (scalar instanceof Scalar.Window window) {
            return Stream.of(List.of(window.value()), window.partition(), window.order())
                    .flatMap(List::stream)
                    .toList();
        }
        return scalar instanceof Scalar.Aggregate aggregate ? aggregate.operands() : List.of();
    }

    /** What a SELECT computes after grouping: its outputs, its HAVING and its sort keys. */
    public static List<Scalar> results(Relation.Select select) {
        List<Scalar> results = new ArrayList<>(select.outputs());
        results.add(select.having());
        select.orderBy().forEach(key -> results.add(key.value()));
        return results;
    }

    public static List<Input.Leaf> leaves(@Nullable Input input) {
        List<Input.Leaf> leaves = new ArrayList<>();
        collectLeaves(input, leaves);
        return leaves;
    }

    public static Set<Alias> aliases(@Nullable Input input) {
        return leaves(input).stream().map(Input.Leaf::alias).collect(Collectors.toSet());
    }

    /** The aliases that no outer join can leave without a row. */
    public static Set<Alias> solid(@Nullable Input input) {
        if (!(input instanceof Input.Join join)) {
            return aliases(input);
        }
        Set<Alias> solid = new HashSet<>(join.kind() == Input.JoinKind.FULL ? Set.of() : solid(join.left()));
        solid.addAll(join.kind() == Input.JoinKind.INNER ? solid(join.right()) : Set.of());
        return solid;
    }

    /** What a tree reads from inputs outside it. {@code visit} leads a walker to the tree. */
    public static Set<Scalar.Read> outerReads(Consumer<Walker> visit) {
        Set<Scalar.Read> reads = new LinkedHashSet<>();
        Set<Alias> own = new HashSet<>();
        visit.accept(new Walker() {
            @Override
            public void scalar(Scalar scalar) {
                if (scalar instanceof Scalar.Read read) {
                    reads.add(read);
                }
                super.scalar(scalar);
            }

            @Override
            public void input(Input input) {
                if (input instanceof Input.Leaf leaf) {
                    own.add(leaf.alias());
                }
                super.input(input);
            }
        });
        reads.removeIf(read -> own.contains(read.alias()));
        return reads;
    }

    public static Set<Alias> outerAliases(Scalar scalar) {
        return outerReads(walker -> walker.scalar(scalar)).stream()
                .map(Scalar.Read::alias)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    public static boolean reads(Scalar scalar, Set<Alias> aliases) {
        return !Collections.disjoint(outerAliases(scalar), aliases);
    }

    public static boolean isCorrelated(Relation relation) {
        return !outerReads(walker -> walker.relation(relation)).isEmpty();
    }

    /** Whether any scalar of a tree matches, at any depth. */
    public static boolean holds(Consumer<Walker> visit, Predicate<Scalar> wanted) {
        boolean[] found = {false};
        visit.accept(new Walker() {
            @Override
            public void scalar(Scalar scalar) {
                found[0] = found[0] || wanted.test(scalar);
                if (!found[0]) {
                    super.scalar(scalar);
                }
            }
        });
        return found[0];
    }

    /** Those of subqueries and derived tables too. */
    public static List<Input.Leaf> leavesAtAnyDepth(Consumer<Walker> visit) {
        List<Input.Leaf> leaves = new ArrayList<>();
        visit.accept(new Walker() {
            @Override
            public void input(Input input) {
                if (input instanceof Input.Leaf leaf) {
                    leaves.add(leaf);
                }
                super.input(input);
            }
        });
        return leaves;
    }

    public static List<Input.Scan> scans(Relation relation) {
        return leavesAtAnyDepth(walker -> walker.relation(relation)).stream()
                .filter(Input.Scan.class::isInstance)
                .map(Input.Scan.class::cast)
                .toList();
    }

    public static Set<Table> tables(Relation relation) {
        return scans(relation).stream().map(Input.Scan::table).collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** Lowering shares subtrees, and SQL cannot. Counting stops at the limit, so that it is quick however large they are. */
    public static void checkSize(Consumer<Walker> visit) {
        if (exceeds(visit, Limits.PLAN_NODES, Limits.PLAN_DEPTH)) {
            throw Failure.badInput(Message.TOO_COMPLEX.of());
        }
    }

    public static boolean isLarger(Consumer<Walker> visit, int nodes) {
        return exceeds(visit, nodes, Integer.MAX_VALUE);
    }

    /** Whether a tree has more scalars than {@code nodes}, or more of them inside one another than {@code depth}. */
    public static boolean exceeds(Consumer<Walker> visit, int nodes, int depth) {
        var measure = new Walker() {
            int seen;
            int level;
            boolean exceeded;

            @Override
            public void scalar(Scalar scalar) {
                seen++;
                level++;
                exceeded = exceeded || seen > nodes || level > depth;
                if (!exceeded) {
                    super.scalar(scalar);
                }
                level--;
            }

            @Override
            public void relation(Relation relation) {
                int levels = relation instanceof Relation.Select ? LEVELS_OF_A_SELECT : 0;
                level += levels;
                exceeded = exceeded || level > depth;
                if (!exceeded) {
                    super.relation(relation);
                }
                level -= levels;
            }
        };
        visit.accept(measure);
        return measure.exceeded;
    }

    /** Its scalars and the items of its lists, as a measure of the memory that it takes. */
    public static int size(Relation relation) {
        int[] size = {0};
        new Walker() {
            @Override
            public void scalar(Scalar scalar) {
                Scalar held = scalar instanceof Scalar.InArray in ? in.array() : scalar;
                size[0] += held instanceof Scalar.Literal literal ? size(literal.value()) : 1;
                super.scalar(scalar);
            }
        }.relation(relation);
        return size[0];
    }

    private static int size(Value value) {
        return value instanceof Value.Items list
                ? list.values().stream().mapToInt(Trees::size).sum()
                : 1 + Values.length(value) / CHARACTERS_PER_NODE;
    }

    public static Scalar substitute(Scalar scalar, Function<Scalar.Read, Scalar> replacement) {
        return substitution(replacement).scalar(scalar);
    }

    public static Rewriter substitution(Function<Scalar.Read, Scalar> replacement) {
        return new Rewriter() {
            @Override
            public Scalar scalar(Scalar scalar) {
                return scalar instanceof Scalar.Read read ? replacement.apply(read) : super.scalar(scalar);
            }
        };
    }

    private static void collectLeaves(@Nullable Input input, List<Input.Leaf> leaves) {
        if (input instanceof Input.Join join) {
            collectLeaves(join.left(), leaves);
            collectLeaves(join.right(), leaves);
        } else if (input instanceof Input.Leaf leaf) {
            leaves.add(leaf);
        }
    }
}
