package dev.sito.property;

import dev.sito.property.Occurrence.Row;
import dev.sito.property.Select.Output;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Evaluates IN HIERARCHY over the catalog of items. It is followed before its query runs, whatever rows that finds. */
record Hierarchy(String text, Function<Env, List<Output>> seeds) {
    private static final Object EMPTY = World.Ref.of(Schema.ITEM, 0);

    /** Each item that the user can read, with its parent. */
    static List<Row> links(Env env) {
        return env.once(Hierarchy.class, () -> Occurrence.read(env, Schema.ITEM, "Ref", "Parent"));
    }

    Term containing(Term value) {
        return Term.test(value.text() + " IN HIERARCHY (" + text + ")", env -> {
            Object given = value.in(env);
            List<Object> members = references(members(env));
            return (members.contains(EMPTY) && Logic.typeOf(given).equals(Schema.ITEM))
                    ? Boolean.TRUE
                    : Logic.member(given, members);
        });
    }

    boolean meetsHiddenRecord(Env env) {
        return seeds.apply(env).stream().anyMatch(Output::tainted)
                || members(env).stream().anyMatch(Row::tainted);
    }

    private List<Row> members(Env env) {
        return env.once(this, () -> {
            List<Row> members = new ArrayList<>();
            seeds.apply(env).stream()
                    .map(seed -> seed.values().get(0))
                    .filter(seed -> seed != null)
                    .distinct()
                    .forEach(seed -> members.add(new Row(Map.of("Ref", seed), false)));
            for (int index = 0; index < members.size(); index++) {
                Object parent = members.get(index).values().get("Ref");
                links(env).stream()
                        .filter(item -> !parent.equals(EMPTY)
                                && parent.equals(item.values().get("Parent")))
                        .forEach(members::add);
            }
            return members;
        });
    }

    private static List<Object> references(List<Row> items) {
        return items.stream().map(item -> item.values().get("Ref")).toList();
    }
}
