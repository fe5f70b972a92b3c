package dev.sito.internal.engine;

import dev.sito.internal.bind.BoundQuery;
import dev.sito.internal.bind.Expr;
import dev.sito.internal.model.Primitive;
import dev.sito.internal.model.Type;
import dev.sito.internal.model.Types;
import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
import dev.sito.internal.plan.Comparisons;
import dev.sito.internal.result.TableSpace;
import dev.sito.internal.text.Limits;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** What a plan may know of its arguments: their types, and not their values. */
final class Shapes {
    /** Up to this many rows, it matters little how a database joins a table. */
    private static final int SMALL_TABLE = 500;

    private Shapes() {}

    static Map<String, Expr> of(Map<String, Value> arguments) {
        Map<String, Expr> shapes = new HashMap<>();
        arguments.forEach((name, value) -> shapes.put(name, of(name, value)));
        return shapes;
    }

    static Map<String, BoundQuery.Given> temporaryTables(Map<String, Expr> shapes) {
        Map<String, BoundQuery.Given> tables = new HashMap<>();
        shapes.forEach((name, shape) -> {
            if (name.startsWith(TableSpace.PREFIX) && shape instanceof Expr.TableParameter parameter) {
                tables.put(name.substring(TableSpace.PREFIX.length()), parameter.table());
            }
        });
        return tables;
    }

    private static Expr of(String name, Value value) {
        boolean isLong = Values.length(value) > Limits.SHORT_STRING;
        if (value instanceof Value.ValueTable table) {
            return new Expr.TableParameter(new BoundQuery.Given(
                    name,
                    table.columns().stream()
                            .map(column -> new BoundQuery.Column(column.spellings(), column.types()))
                            .toList(),
                    table.rows().size() > SMALL_TABLE,
                    isLong));
        }
        if (isLong) {
            // The plan has to know of it: working on a long string can exhaust a database's memory.
            return new Expr.Constant(value);
        }
        if (value instanceof Value.Items list && list.values().size() <= Comparisons.LONGEST_ARRAY) {
            return new Expr.ListParameter(
                    name,
                    Types.of(list.values().stream()
                            .map(Value::type)
                            .filter(Objects::nonNull)
                            .distinct()
                            .toList()),
                    list.values().contains(Value.NULL));
        }
        Type type = value.type();
        return type == null || type == Primitive.UNDEFINED || type == Primitive.LIST
                ? new Expr.Constant(value)
                : new Expr.Parameter(name, type);
    }
}
