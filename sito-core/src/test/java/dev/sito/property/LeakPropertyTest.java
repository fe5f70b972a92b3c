package dev.sito.property;

import static java.util.stream.Collectors.joining;

import dev.sito.Session;
import dev.sito.property.Scope.Clause;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * What a leak is: only hidden records change, and yet something that the user gets with ALLOWED does, be it a row or an
 * error. The hidden records get secret values, and most queries have an operation that fails on one.
 */
class LeakPropertyTest {
    private static final int WORLDS = 6;
    private static final int QUERIES = 30;

    /** {@code trap} is null if it has none. */
    private record Query(String text, boolean ordered, Traps.Trap trap) {}

    @TempDir
    Path folder;

    final Coverage coverage = new Coverage();

    @Test
    void hiddenRecordsChangeNothing() {
        Property.check(WORLDS, this::generate);
        coverage.require(Stream.of(
                        Arrays.stream(Clause.values()).map(clause -> "an error hidden in " + clause),
                        Arrays.stream(Traps.Operation.values()).map(operation -> "a trap of " + operation),
                        Stream.of("an error of visible records"))
                .flatMap(wanted -> wanted));
        coverage.requireShare("queries that show the change with no restrictions", 0.4, "queries");
    }

    Property.Case generate(Choices choices) {
        World before = choices.part("world", () -> new Worlds(choices).world());
        Roles roles = Roles.generate(choices, before, choices.oneIn(4) ? 2 : 1, List.of());
        World after = new HiddenChanges(choices, roles).changed(before);
        List<Query> queries =
                new ArrayList<>(choices.list("query", QUERIES, index -> query(choices, roles, before, after)));
        queries.addAll(choices.list(
                "fixed query", FixedQueries.ALL.size(), index -> new Query(FixedQueries.ALL.get(index), true, null)));
        queries.addAll(choices.list("visible error", 2, index -> failingOnVisibleRecords(choices)));
        List<Traps.Operation> operations = List.of(Traps.Operation.values());
        queries.addAll(
                choices.list("plain query", operations.size(), index -> plain(choices, after, operations.get(index))));
        queries.removeIf(Objects::isNull);
        String text = roles.yaml() + "\n" + DataFiles.brief(before) + "\nThe change:\n"
                + DataFiles.difference(before, after)
                + queries.stream().map(query -> "\n" + query.text() + "\n").collect(joining());
        return Property.Case.onEachDatabase(text, database -> {
            try (StoredWorld stored = new StoredWorld(database, folder, before, roles)) {
                check(queries, stored, roles, after);
            }
        });
    }

    /** It prefers one whose trap a hidden record springs. Null if it is too large. */
    private static Query query(Choices choices, Roles roles, World before, World after) {
        Clause clause = choices.oneIn(6) ? null : choices.pick(List.of(Clause.values()));
        Predicate<Batch> springs =
                batch -> clause == null || (batch.trap() != null && (!batch.isDecidedIn(after) || choices.byChance(5)));
        Batch batch = Batches.generate(choices, before, roles, clause, springs);
        return roles.canAfford(batch) && batch.isDecidedIn(before)
                ? new Query(batch.text("ALLOWED "), batch.main().ordered, batch.trap())
                : null;
    }

    /** One table and one condition: nothing else in it can earn the query a barrier. Null if no record has a secret. */
    private static Query plain(Choices choices, World after, Traps.Operation operation) {
        List<Query> options = new ArrayList<>();
        for (String table : Schema.RESTRICTED) {
            Occurrence occurrence = new Occurrence(null, "t", table, Schema.columns(table));
            for (String name : Schema.names(table)) {
                if (after.rows(table).stream()
                        .anyMatch(row -> Traps.SECRETS.get(Schema.NUMBER).equals(row.get(name)))) {
                    Term trap = Traps.on(Term.field(occurrence, name), Schema.NUMBER, operation);
                    String text =
                            "SELECT ALLOWED COUNT(*) FROM " + occurrence.text() + " WHERE " + trap.text() + " >= 0";
                    options.add(new Query(text, false, null));
                }
            }
        }
        return options.isEmpty() ? null : choices.pick(options);
    }

    /** Only in the result is it certain that an operation is tried on a record, whatever the database's plan. */
    private static Query failingOnVisibleRecords(Choices choices) {
        String operation = choices.pick(List.of("1 / Total", "LOG(Total)", "CAST(Total * 3 AS NUMBER(1, 0))"));
        String table = choices.pick(List.of(Schema.SALE, Schema.STOCK));
        return new Query("SELECT ALLOWED " + operation + " FROM " + table, false, null);
    }

    private void check(List<Query> queries, StoredWorld stored, Roles roles, World after) {
        try (Session specialised = stored.login(roles).open();
                Session literal = stored.login(roles).withoutSpecialising().open()) {
            List<Outcome> allowed = queries.stream()
                    .map(query -> stored.run(specialised, query.text()))
                    .toList();
            List<Outcome> unrestricted = queries.stream()
                    .map(query -> stored.run(stored.privileged, query.text()))
                    .toList();
            stored.changeTo(after);
            for (int index = 0; index < queries.size(); index++) {
                Query query = queries.get(index);
                Outcome earlier = allowed.get(index);
                stored.run(specialised, query.text()).mustEqual(earlier, query.ordered(), "After the change");
                stored.run(literal, query.text())
                        .mustEqual(earlier, query.ordered(), "After the change, not specialised");
                count(query, earlier, unrestricted.get(index), stored.run(stored.privileged, query.text()));
            }
        }
    }

    private void count(Query query, Outcome allowed, Outcome unrestrictedBefore, Outcome unrestrictedAfter) {
        coverage.add("queries");
        coverage.addIf(allowed.error() != null, "an error of visible records");
        coverage.addIf(
                !unrestrictedBefore.sorted().equals(unrestrictedAfter.sorted()),
                "queries that show the change with no restrictions");
        if (query.trap() != null) {
            coverage.add("a trap of " + query.trap().operation());
            coverage.addIf(
                    allowed.error() == null && unrestrictedAfter.error() != null,
                    "an error hidden in " + query.trap().clause());
        }
    }
}
