package dev.sito.internal.logic;

import dev.sito.internal.model.Field;
import dev.sito.internal.model.Value;
import dev.sito.internal.plan.Alias;
import dev.sito.internal.plan.Input;
import dev.sito.internal.plan.Op;
import dev.sito.internal.plan.Relation;
import dev.sito.internal.plan.Scalar;
import dev.sito.internal.plan.Trees;
import dev.sito.internal.text.Names;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Spells parts of plans so that two are spelled alike only if they compute the same, whatever their aliases were. */
public final class Terms {
    static final String RECORD = "record";

    private final Map<Alias, String> names;
    private final int depth;

    private Terms(Map<Alias, String> names, int depth) {
        this.names = names;
        this.depth = depth;
    }

    static Terms about(Alias record) {
        return new Terms(Map.of(record, RECORD), 0);
    }

    /** A field keeps this while it holds the same values. More types for one of several change none of them. */
    public static String meaning(Field field) {
        return Names.fold(
                field.name() + ":" + field.use() + ":" + (field.types().isSingle() ? field.types() : "several"));
    }

    /** With the inputs of a FROM standing for one particular {@code row}. */
    Terms at(@Nullable Input from, String row) {
        return new Terms(naming(from, row), depth);
    }

    /** What is NULL or not as a whole. */
    String field(Scalar.Column column) {
        return names.get(column.alias()) + "." + meaning(column.field());
    }

    boolean isOfRecord(Scalar.Column column) {
        return RECORD.equals(names.get(column.alias()));
    }

    String source(@Nullable Input from) {
        return inside(from).input(from);
    }

    String of(Scalar scalar) {
        if (scalar instanceof Scalar.Column column) {
            return field(column) + "." + column.part();
        }
        if (scalar instanceof Scalar.Output output) {
            return names.get(output.alias()) + "." + output.index();
        }
        if (scalar instanceof Scalar.Argument) {
            return quoted(scalar);
        }
        List<String> operands = Trees.operands(scalar).stream().map(this::of).toList();
        if (scalar instanceof Scalar.Call call) {
            boolean symmetric = call.op() == Op.AND || call.op() == Op.OR || call.op() == Op.EQUAL;
            return call.op().name() + (symmetric ? operands.stream().sorted().toList() : operands);
        }
        return scalar.getClass().getSimpleName() + operands + details(scalar);
    }

    private String details(Scalar scalar) {
        if (scalar instanceof Scalar.Subquery subquery) {
            return relation(subquery.relation());
        }
        if (scalar instanceof Scalar.InArray in) {
            return quoted(in.array());
        }
        if (scalar instanceof Scalar.Aggregate aggregate) {
            return aggregate.reduction().name();
        }
        return scalar instanceof Scalar.Case ? "" : quoted(scalar);
    }

    private String relation(Relation relation) {
        if (relation instanceof Relation.UnionAll union) {
            return "union" + union.branches().stream().map(this::relation).toList();
        }
        Relation.Select select = (Relation.Select) relation;
        Terms inner = inside(select.from());
        return "select"
                + Arrays.asList(
                        inner.all(select.outputs()),
                        inner.input(select.from()),
                        inner.of(select.where()),
                        select.groupBy() == null ? null : inner.all(select.groupBy()),
                        inner.of(select.having()),
                        select.orderBy().stream()
                                .map(key -> inner.of(key.value()) + key.descending())
                                .toList(),
                        select.limit());
    }

    private String input(@Nullable Input input) {
        if (input instanceof Input.Join join) {
            return join.kind().name() + List.of(input(join.left()), input(join.right()), of(join.on()));
        }
        if (input instanceof Input.Scan scan) {
            return Names.fold(scan.table() + "/" + scan.grain());
        }
        if (input instanceof Input.Derived derived) {
            return relation(derived.relation());
        }
        return input instanceof Input.Rows rows
                ? "rows" + rows.rows().stream().map(this::all).toList()
                : quoted(input);
    }

    private String all(List<Scalar> scalars) {
        return scalars.stream().map(this::of).toList().toString();
    }

    private Terms inside(@Nullable Input from) {
        return new Terms(naming(from, "level" + depth), depth + 1);
    }

    private Map<Alias, String> naming(@Nullable Input from, String prefix) {
        Map<Alias, String> more = new HashMap<>(names);
        List<Input.Leaf> leaves = Trees.leaves(from);
        for (int index = 0; index < leaves.size(); index++) {
            more.put(leaves.get(index).alias(), prefix + "_" + index);
        }
        return more;
    }

    /** The length keeps a user's string from passing for structure. */
    private static String quoted(@Nullable Object value) {
        if (value instanceof Scalar.Literal literal && literal.value() instanceof Value.Items items) {
            return items.values().stream().map(Terms::quoted).toList().toString();
        }
        String text = String.valueOf(value);
        return text.length() + "'" + text;
    }
}
