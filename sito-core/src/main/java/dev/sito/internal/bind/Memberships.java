package dev.sito.internal.bind;

import dev.sito.internal.model.Primitive;
import dev.sito.internal.model.Types;
import dev.sito.internal.parse.Syntax;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.QueryMessage;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Binds IN with a subquery or a value table, and IN HIERARCHY. */
final class Memberships {
    private record TableUse(BoundQuery.Given table, int width, Block block) {}

    private final Binder binder;
    // The same test binds to an equal expression, so that a key of GROUP BY is known where it is written again.
    private final Map<Object, BoundStatement.Seeds> hierarchies = new LinkedHashMap<>();
    private final Map<TableUse, BoundQuery> tableQueries = new HashMap<>();

    Memberships(Binder binder) {
        this.binder = binder;
    }

    /** Each after those that its own query needs. */
    List<BoundStatement.Seeds> hierarchies() {
        return List.copyOf(hierarchies.values());
    }

    Expr inQuery(List<Expr> values, BoundQuery query, int at) {
        if (query.columns().size() != values.size()) {
            throw binder.source.failure(at, Message.IN_WIDTH.of(query.columns().size(), values.size()));
        }
        return new Expr.InQuery(values, query);
    }

    /** As many of the table's first columns as there are values. */
    Expr inTable(List<Expr> values, BoundQuery.Given table, Block block, int at) {
        return inQuery(
                values,
                tableQueries.computeIfAbsent(new TableUse(table, values.size(), block), Memberships::firstColumns),
                at);
    }

    private static BoundQuery firstColumns(TableUse use) {
        Block inner = new Block(use.block());
        Occurrence.Nested rows = new Occurrence.Nested(inner, use.table());
        List<BoundQuery.Column> columns =
                use.table().columns().stream().limit(use.width()).toList();
        List<Expr> outputs =
                IntStream.range(0, columns.size()).mapToObj(rows::column).toList();
        return new BoundQuery.Select(inner, columns, outputs, rows, null, null, null, List.of(), null);
    }

    Expr inHierarchy(Syntax.InHierarchy in, Block block) {
        Expr value = binder.expressions.value(in.value(), block);
        List<Expr> values = in.seeds().stream().map(seed -> seed(seed, value)).toList();
        Object key = in.query() == null ? List.of(values, value.types()) : in;
        BoundStatement.Seeds seeds = hierarchies.get(key);
        if (seeds == null) {
            // They are found before the query runs, so they see none of its tables.
            BoundQuery query = in.query() == null ? null : binder.query(in.query(), null);
            if (query != null && query.columns().size() != 1) {
                throw binder.source.failure(
                        in.at(), Message.IN_WIDTH.of(query.columns().size(), 1));
            }
            String name = "#hierarchy" + hierarchies.size();
            seeds = new BoundStatement.Seeds(
                    values,
                    query,
                    new BoundQuery.Given(name, List.of(new BoundQuery.Column(List.of(""), value.types())), true),
                    name + " types");
            hierarchies.put(key, seeds);
        }
        Types type = Types.of(Primitive.TYPE);
        Expr ofWholeType = new Expr.Operation(
                Syntax.Operator.IN,
                List.of(
                        new Expr.Call(Builtin.VALUETYPE, List.of(value), null, type),
                        new Expr.ListParameter(seeds.wholeTypes(), type, false)),
                Types.BOOLEAN);
        return new Expr.Operation(
                Syntax.Operator.OR,
                List.of(ofWholeType, inTable(List.of(value), seeds.members(), block, in.at())),
                Types.BOOLEAN);
    }

    private Expr seed(Syntax syntax, Expr value) {
        Expr seed = syntax instanceof Syntax.Path ? null : binder.expressions.listItem(syntax, new Block(null), value);
        if (!(seed instanceof Expr.Constant
                || seed instanceof Expr.Parameter
                || seed instanceof Expr.ListParameter
                || seed instanceof Expr.TableParameter)) {
            throw binder.source.failure(syntax.at(), QueryMessage.HIERARCHY_SEEDS.of());
        }
        return seed;
    }
}
