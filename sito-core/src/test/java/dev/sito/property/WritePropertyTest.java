package dev.sito.property;

import static dev.sito.property.Schema.GRANT;
import static dev.sito.property.Schema.LINES;
import static dev.sito.property.Schema.ORG;
import static dev.sito.property.Schema.SALE;
import static dev.sito.property.StoredWorld.toEngine;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sito.AccessDeniedException;
import dev.sito.DataObject;
import dev.sito.RecordSet;
import dev.sito.Records;
import dev.sito.Reference;
import dev.sito.Session;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Random writes under random restrictions: each is stored exactly when the row-by-row evaluator allows it, before and after. */
class WritePropertyTest {
    private static final int WORLDS = 4;
    private static final int ROLES = 4;
    private static final int WRITES = 40;
    private static final List<String> TABLES = List.of(SALE, ORG, GRANT);
    private static final String STORED = "stored";

    @TempDir
    Path folder;

    final Coverage coverage = new Coverage();

    @Test
    void engineAgreesWithRowByRowEvaluation() {
        Property.check(WORLDS, this::generate);
        coverage.require(Stream.of("writes"));
        Stream.of(STORED, "refused before", "refused after")
                .forEach(outcome -> coverage.requireShare(outcome, 0.05, "writes"));
    }

    Property.Case generate(Choices choices) {
        World first = choices.part("world", () -> new Worlds(choices).world());
        Roles roles = Roles.generate(choices, first, ROLES, TABLES);
        List<Write> writes = new ArrayList<>();
        choices.list("write", WRITES, index -> {
            World world =
                    writes.isEmpty() ? first : writes.get(writes.size() - 1).result();
            try {
                return writes.add(new Write(choices, world, roles.some(choices, 1 + choices.below(3))));
            } catch (Undecided undecided) {
                return false;
            }
        });
        String text = roles.yaml() + "\n" + DataFiles.brief(first)
                + writes.stream().map(Write::text).collect(joining());
        return Property.Case.onEachDatabase(text, database -> {
            try (StoredWorld stored = new StoredWorld(database, folder, first, roles)) {
                for (Write write : writes) {
                    write.check(stored);
                    coverage.add("writes");
                    coverage.add(write.outcome);
                }
            }
        });
    }

    /** One write, made both to the lists and through the engine. */
    private static final class Write {
        private record Check(String right, Map<String, Object> record) {}

        private final Choices choices;
        private final Worlds worlds;
        private final Roles roles;
        private final String table;
        private final boolean specialised;
        private final World before;
        private final List<Check> checksBefore = new ArrayList<>();
        private final List<Check> checksAfter = new ArrayList<>();
        private final BiConsumer<StoredWorld, Records> action;
        private final String outcome;
        private World after;

        Write(Choices choices, World world, Roles roles) {
            this.choices = choices;
            this.worlds = new Worlds(choices);
            this.roles = roles;
            table = choices.pick(List.of(SALE, SALE, ORG, GRANT));
            specialised = !choices.oneIn(2);
            before = world;
            after = world;
            action = table.equals(GRANT)
                    ? recordSets()
                    : choices.oneIn(6) && !world.rows(table).isEmpty() ? deletion() : saving();
            outcome = !passes(checksBefore, before)
                    ? "refused before"
                    : passes(checksAfter, after) ? STORED : "refused after";
        }

        World result() {
            return outcome.equals(STORED) ? after : before;
        }

        String text() {
            return "\nWith " + roles.names() + (specialised ? "" : ", not specialised") + ", " + outcome + ":\n"
                    + DataFiles.difference(before, after);
        }

        void check(StoredWorld stored) {
            Session.Builder login = stored.login(roles);
            try (Session session = (specialised ? login : login.withoutSpecialising()).open()) {
                if (outcome.equals(STORED)) {
                    action.accept(stored, session.records());
                } else {
                    assertThatThrownBy(() -> action.accept(stored, session.records()), outcome)
                            .isInstanceOf(AccessDeniedException.class);
                }
            }
            for (String written : List.of(SALE, LINES, ORG, GRANT)) {
                List<String> names = Schema.names(written);
                List<List<Object>> rows = result().rows(written).stream()
                        .map(row -> names.stream().map(row::get).toList())
                        .toList();
                stored.run(stored.privileged, "SELECT " + String.join(", ", names) + " FROM " + written)
                        .mustEqual(Outcome.of(rows), false, "What is stored in " + written);
            }
        }

        private boolean passes(List<Check> checks, World world) {
            return checks.stream().allMatch(check -> roles.allows(world, check.right(), table, check.record()));
        }

        private BiConsumer<StoredWorld, Records> deletion() {
            Map<String, Object> row = choices.pick(before.rows(table));
            checksBefore.addAll(List.of(new Check("Read", row), new Check("Delete", row)));
            after = before.deleting(table, row);
            return (stored, records) -> records.delete(List.of(reference(row)));
        }

        private BiConsumer<StoredWorld, Records> saving() {
            List<Map<String, Object>> rows = Stream.generate(
                            () -> 1 + choices.below(Worlds.broken(table).number() + 2))
                    .limit(choices.oneIn(4) ? 2 : 1)
                    .distinct()
                    .map(number -> saved(worlds.object(table, number)))
                    .toList();
            return (stored, records) ->
                    records.save(rows.stream().map(row -> object(stored, row)).toList());
        }

        private Map<String, Object> saved(Map<String, Object> row) {
            Predicate<Map<String, Object>> isOwn = other -> other.get("Ref").equals(row.get("Ref"));
            Map<String, Object> stored =
                    before.rows(table).stream().filter(isOwn).findFirst().orElse(null);
            if (stored != null) {
                row.replaceAll((name, value) -> choices.oneIn(2) ? value : stored.get(name));
                checksBefore.addAll(List.of(new Check("Read", stored), new Check("Update", stored)));
            }
            checksAfter.add(new Check(stored == null ? "Insert" : "Update", row));
            List<Map<String, Object>> lines =
                    choices.list("line", table.equals(SALE) ? choices.below(3) : 0, index -> worlds.row(LINES));
            lines.forEach(line -> line.put("Ref", row.get("Ref")));
            after = after.replacing(table, isOwn, List.of(row)).replacing(LINES, isOwn, lines);
            return row;
        }

        private DataObject object(StoredWorld stored, Map<String, Object> row) {
            Records privileged = stored.privileged.records();
            DataObject object = privileged.load(reference(row)).orElseGet(() -> privileged.create(reference(row)));
            stored.fill(object, row);
            if (table.equals(SALE)) {
                object.section("Lines").clear();
                after.lines(row)
                        .forEach(line -> stored.fill(object.section("Lines").append(), line));
            }
            return object;
        }

        /** A filter on part of the key, which goes through the specialise step, or on all of it, which does not. */
        private BiConsumer<StoredWorld, Records> recordSets() {
            List<String> key = choices.oneIn(2) ? List.of("Value") : List.of("Team", "Value");
            Map<List<Object>, Map<String, Object>> rows = new LinkedHashMap<>();
            choices.list("set", 1 + choices.below(2), index -> worlds.row(GRANT))
                    .forEach(row -> rows.put(key.stream().map(row::get).toList(), row));
            rows.forEach((filter, row) -> {
                Predicate<Map<String, Object>> picked =
                        other -> key.stream().map(other::get).toList().equals(filter);
                before.rows(GRANT).stream()
                        .filter(picked)
                        .forEach(removed -> checksBefore.add(new Check("Update", removed)));
                after = after.replacing(GRANT, picked, List.of(row));
                checksAfter.add(new Check("Update", row));
            });
            return (stored, records) -> {
                List<RecordSet> sets = new ArrayList<>();
                for (Map<String, Object> row : rows.values()) {
                    RecordSet set = records.recordSet(
                            GRANT,
                            key.stream().collect(Collectors.toMap(name -> name, name -> toEngine(row.get(name)))));
                    stored.fill(set.records().append(), row);
                    sets.add(set);
                }
                records.save(sets);
            };
        }

        private static Reference reference(Map<String, Object> row) {
            return (Reference) toEngine(row.get("Ref"));
        }
    }
}
