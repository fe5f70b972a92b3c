package dev.sito.property;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.zaxxer.hikari.HikariDataSource;
import dev.sito.AccessDeniedException;
import dev.sito.Configuration;
import dev.sito.DataObject;
import dev.sito.DataRecord;
import dev.sito.RecordSet;
import dev.sito.Records;
import dev.sito.Reference;
import dev.sito.Session;
import dev.sito.Sito;
import dev.sito.testing.Fixtures;
import dev.sito.testing.TestDatabase;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Random writes under random restrictions: each is stored exactly when the row-by-row evaluator allows it, before and after. */
class WritePropertyTest {
    private static final long FIRST_SEED = Long.getLong("sito.seed", 20_240_101);
    private static final int WORLDS = Integer.getInteger("sito.worlds", 12);
    private static final int WRITES = 40;
    private static final List<String> TABLES = List.of(World.SALE, World.SALE, World.ORG, World.GRANT);

    @TempDir
    Path folder;

    private final Map<String, Integer> outcomes = new TreeMap<>();

    @ParameterizedTest
    @EnumSource
    void engineAgreesWithRowByRowEvaluation(TestDatabase database) {
        for (long seed = FIRST_SEED; seed < FIRST_SEED + WORLDS; seed++) {
            Random random = new Random(seed);
            World world = new World(random);
            Roles roles = new Roles(random, world, new Queries(random, world)).withWriting();
            Configuration configuration =
                    Configuration.read(Fixtures.write(folder, "sito.yaml", world.configuration(roles.yaml())));
            try (HikariDataSource pool = database.newPool();
                    Sito sito = Sito.open(configuration, pool)) {
                sito.load(Fixtures.write(folder, "data.yaml", world.data()));
                Session privileged = sito.session().privileged().open();
                for (int index = 0; index < WRITES; index++) {
                    List<Integer> chosen = random.ints(1 + random.nextInt(3), 0, Roles.COUNT)
                            .boxed()
                            .toList();
                    Session.Builder login = sito.session()
                            .roles(chosen.stream().map(role -> "role" + role).toArray(String[]::new));
                    Attempt attempt = new Attempt(
                            random,
                            world,
                            configuration,
                            privileged.records(),
                            (right, table, row) -> roles.allows(chosen, right, table, row));
                    try (Session session = (random.nextBoolean() ? login : login.withoutSpecialising()).open()) {
                        attempt.run(TABLES.get(random.nextInt(TABLES.size())), session.records());
                        attempt.assertSameData();
                    } catch (AssertionError | RuntimeException failure) {
                        throw new AssertionError("seed " + seed + ", write " + index + ", roles " + chosen, failure);
                    }
                }
            }
        }
        System.out.println(database + ": " + outcomes);
        assertThat(outcomes)
                .containsOnlyKeys("stored", "refused before", "refused after")
                .allSatisfy((outcome, count) -> assertThat(count).as(outcome).isGreaterThan(WORLDS * WRITES / 20));
    }

    private interface Judge {
        boolean allows(String right, String table, Map<String, Object> row);
    }

    /** One write, made both to the lists and through the engine. */
    private final class Attempt {
        private final Random random;
        private final World world;
        private final Configuration configuration;
        private final Records privileged;
        private final Judge judge;
        private final List<BooleanSupplier> before = new ArrayList<>();
        private final List<Runnable> changes = new ArrayList<>();
        private final List<BooleanSupplier> after = new ArrayList<>();

        Attempt(Random random, World world, Configuration configuration, Records privileged, Judge judge) {
            this.random = random;
            this.world = world;
            this.configuration = configuration;
            this.privileged = privileged;
            this.judge = judge;
        }

        void run(String table, Records records) {
            Runnable write = table.equals(World.GRANT)
                    ? recordSets(records)
                    : random.nextInt(6) == 0 && world.rows(table).size() > 4
                            ? deletion(table, records)
                            : saving(table, records);
            Runnable undo = world.remember();
            String outcome = "refused before";
            if (before.stream().allMatch(BooleanSupplier::getAsBoolean)) {
                changes.forEach(Runnable::run);
                outcome = after.stream().allMatch(BooleanSupplier::getAsBoolean) ? "stored" : "refused after";
            }
            outcomes.merge(outcome, 1, Integer::sum);
            if (outcome.equals("stored")) {
                write.run();
            } else {
                undo.run();
                assertThatThrownBy(write::run, outcome).isInstanceOf(AccessDeniedException.class);
            }
        }

        private Runnable deletion(String table, Records records) {
            Map<String, Object> row =
                    world.rows(table).get(random.nextInt(world.rows(table).size()));
            before.add(() -> judge.allows("Read", table, row) && judge.allows("Delete", table, row));
            changes.add(() -> replace(table, row.get("Ref"), List.of(), List.of()));
            return () -> records.delete(List.of(reference(row)));
        }

        private Runnable saving(String table, Records records) {
            List<DataObject> objects = new ArrayList<>();
            for (int index : random.ints(0, world.rows(table).size() + 3)
                    .distinct()
                    .limit(random.nextInt(4) == 0 ? 2 : 1)
                    .toArray()) {
                Map<String, Object> stored =
                        index < world.rows(table).size() ? world.rows(table).get(index) : null;
                Map<String, Object> row = world.row(table);
                row.put("Ref", stored == null ? new World.Ref(table, "new" + random.nextLong()) : stored.get("Ref"));
                if (stored != null) {
                    row.replaceAll((name, value) -> random.nextBoolean() ? value : stored.get(name));
                    before.add(() -> judge.allows("Read", table, stored) && judge.allows("Update", table, stored));
                }
                after.add(() -> judge.allows(stored == null ? "Insert" : "Update", table, row));
                DataObject object = stored == null
                        ? privileged.create(reference(row))
                        : privileged.load(reference(row)).orElseThrow();
                fill(object, row);
                List<Map<String, Object>> lines = IntStream.range(0, table.equals(World.SALE) ? random.nextInt(3) : 0)
                        .mapToObj(line -> world.row(World.LINES))
                        .toList();
                if (table.equals(World.SALE)) {
                    object.section("Lines").clear();
                }
                lines.forEach(line -> {
                    line.put("Ref", row.get("Ref"));
                    fill(object.section("Lines").append(), line);
                });
                changes.add(() -> replace(table, row.get("Ref"), List.of(row), lines));
                objects.add(object);
            }
            return () -> records.save(objects);
        }

        /** A filter on part of the key, which goes through the specialise step, or on all of it, which does not. */
        private Runnable recordSets(Records records) {
            List<String> key = random.nextBoolean() ? List.of("Team", "Value") : List.of("Value");
            Map<List<Object>, Map<String, Object>> rows = new LinkedHashMap<>();
            IntStream.rangeClosed(0, random.nextInt(2))
                    .mapToObj(index -> world.row(World.GRANT))
                    .forEach(row -> rows.put(key.stream().map(row::get).toList(), row));
            List<RecordSet> sets = new ArrayList<>();
            for (Map<String, Object> row : rows.values()) {
                Predicate<Map<String, Object>> picked =
                        other -> key.stream().allMatch(name -> other.get(name).equals(row.get(name)));
                before.add(() -> world.rows(World.GRANT).stream()
                        .filter(picked)
                        .allMatch(removed -> judge.allows("Update", World.GRANT, removed)));
                changes.add(() -> world.replace(World.GRANT, picked, List.of(row)));
                after.add(() -> judge.allows("Update", World.GRANT, row));
                RecordSet set = records.recordSet(
                        World.GRANT,
                        key.stream()
                                .collect(Collectors.toMap(
                                        name -> name, name -> World.toEngine(configuration, row.get(name)))));
                fill(set.records().append(), row);
                sets.add(set);
            }
            return () -> records.save(sets);
        }

        void assertSameData() {
            assertSame(
                    World.GRANT,
                    world.rows(World.GRANT),
                    privileged.loadRecordSet(World.GRANT, Map.of()).records());
            for (String table : List.of(World.ORG, World.SALE)) {
                List<DataObject> objects = world.everSeen(table).stream()
                        .flatMap(ref -> privileged.load((Reference) World.toEngine(configuration, ref)).stream())
                        .toList();
                assertSame(table, world.rows(table), objects);
                if (table.equals(World.SALE)) {
                    assertSame(
                            World.LINES,
                            world.rows(World.LINES),
                            objects.stream()
                                    .flatMap(sale -> sale.section("Lines").stream())
                                    .toList());
                }
            }
        }

        private void assertSame(String table, List<Map<String, Object>> expected, List<? extends DataRecord> actual) {
            List<String> names =
                    World.COLUMNS.get(table).stream().map(World.Column::name).toList();
            assertThat(actual.stream()
                            .map(record -> names.stream().map(record::get).toList())
                            .toList())
                    .as(table)
                    .containsExactlyInAnyOrderElementsOf(expected.stream()
                            .map(row -> names.stream()
                                    .map(name -> World.toEngine(configuration, row.get(name)))
                                    .toList())
                            .toList());
        }

        private void replace(
                String table, Object ref, List<Map<String, Object>> rows, List<Map<String, Object>> lines) {
            world.replace(table, row -> row.get("Ref").equals(ref), rows);
            world.replace(World.LINES, line -> line.get("Ref").equals(ref), lines);
        }

        private void fill(DataRecord record, Map<String, Object> row) {
            row.keySet().stream()
                    .filter(name -> !name.equals("Ref"))
                    .forEach(name -> record.set(name, World.toEngine(configuration, row.get(name))));
        }

        private Reference reference(Map<String, Object> row) {
            return (Reference) World.toEngine(configuration, row.get("Ref"));
        }
    }
}
