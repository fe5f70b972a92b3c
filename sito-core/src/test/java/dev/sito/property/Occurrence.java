package dev.sito.property;

import dev.sito.property.Schema.Column;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** One use of a table: in FROM, or as the target of a dot. */
final class Occurrence {
    /** {@code tainted}: a hidden record has contributed. A row with no values is the NULL side of an outer join. */
    record Row(Map<String, Object> values, boolean tainted) {
        static final Row NONE = new Row(Collections.emptyMap(), false);
    }

    final Select home;
    /** Empty in the condition of a virtual table. */
    final String alias;
    /** A table's name, or any other text that stands before AS. */
    final String source;

    final List<Column> columns;
    final Set<String> used = new TreeSet<>();
    Function<Env, List<Row>> rows = env -> env.once(this, () -> stored(env));
    String join = "INNER";
    Term on;
    /** For the target of a dot: the value before the dot. */
    Term base;

    Occurrence(Select home, String alias, String source, List<Column> columns) {
        this.home = home;
        this.alias = alias;
        this.source = source;
        this.columns = columns;
    }

    /** The result of a query, whose columns are named by their places. */
    static Occurrence ofResult(Select home, String alias, String source, Select query) {
        List<List<String>> types = query.types();
        Occurrence occurrence = new Occurrence(
                home,
                alias,
                source,
                IntStream.range(0, types.size())
                        .mapToObj(index -> new Column("c" + index, types.get(index)))
                        .toList());
        occurrence.rows = env -> query.run(env).stream()
                .map(output -> {
                    Map<String, Object> values = new HashMap<>();
                    output.values().forEach(value -> values.put("c" + values.size(), value));
                    return new Row(values, output.tainted());
                })
                .toList();
        return occurrence;
    }

    /** A read that the engine makes by itself, of these fields. */
    static List<Row> read(Env env, String table, String... fields) {
        Occurrence occurrence = new Occurrence(null, "", table, Schema.columns(table));
        occurrence.used.addAll(List.of(fields));
        return occurrence.stored(env);
    }

    Row current(Env env) {
        if (base == null) {
            return env.current(this);
        }
        Object reference = base.in(env);
        for (Row row : rows.apply(env)) {
            if (row.values().get("Ref").equals(reference)) {
                return row;
            }
        }
        return Row.NONE;
    }

    String text() {
        return source + " AS " + alias;
    }

    private List<Row> stored(Env env) {
        Predicate<Map<String, Object>> hidden = env.guard.hidden(source, used);
        return env.read(source).stream()
                .map(row -> new Row(row, hidden.test(row)))
                .filter(row -> !(env.mode == Env.Mode.REMOVED && row.tainted()))
                .toList();
    }
}
