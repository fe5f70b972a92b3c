package dev.sito.property;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.sito.internal.config.Configurations;
import dev.sito.internal.data.DataFile;
import dev.sito.internal.data.Draft;
import dev.sito.internal.engine.Engine;
import dev.sito.internal.engine.Inspector;
import dev.sito.internal.engine.Login;
import dev.sito.internal.engine.Request;
import dev.sito.internal.engine.Transactions;
import dev.sito.internal.engine.UserSession;
import dev.sito.internal.explain.Culprits;
import dev.sito.internal.explain.Explainer;
import dev.sito.internal.explain.Explanation;
import dev.sito.internal.explain.RecordKey;
import dev.sito.internal.explain.Step;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.FieldUse;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Primitive;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Value;
import dev.sito.internal.store.Database;
import dev.sito.internal.text.Source;
import dev.sito.internal.write.Patches;
import dev.sito.internal.write.Writer;
import dev.sito.testing.Fixtures;
import dev.sito.testing.TestDatabase;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Under random restrictions, an explanation agrees with queries and writes, and its tree with its own verdict. */
class ExplanationPropertyTest {
    private static final long FIRST_SEED = Long.getLong("sito.seed", 20_240_101);
    private static final int WORLDS = Integer.getInteger("sito.worlds", 5);
    private static final int SESSIONS = 8;

    @TempDir
    Path folder;

    private final Map<String, Integer> seen = new TreeMap<>();

    @ParameterizedTest
    @EnumSource
    void explanationsAgreeWithTheEngine(TestDatabase database) {
        for (long seed = FIRST_SEED; seed < FIRST_SEED + WORLDS; seed++) {
            Random random = new Random(seed);
            World world = new World(random);
            Roles roles = new Roles(random, world, new Queries(random, world)).withWriting();
            Metadata metadata =
                    Configurations.read(Fixtures.write(folder, "sito.yaml", world.configuration(roles.yaml())));
            try (Engine engine = new Engine(metadata, Database.scratch(metadata, database.newUrl()))) {
                engine.load(DataFile.read(metadata, Fixtures.write(folder, "data.yaml", world.data())));
                for (int index = 0; index < SESSIONS; index++) {
                    Login login = new Login(
                            null,
                            random.ints(1 + random.nextInt(2), 0, Roles.COUNT)
                                    .mapToObj(role -> "role" + role)
                                    .toList(),
                            Map.of(),
                            false,
                            false,
                            true);
                    Table table = metadata.table(
                            metadata.objects().get(World.RESTRICTED.get(index % World.RESTRICTED.size())));
                    try {
                        check(random, engine.session(login), new Inspector(engine.session(login)), table);
                    } catch (AssertionError | RuntimeException failure) {
                        throw new AssertionError("seed " + seed + ", " + table + ", " + login.roles(), failure);
                    }
                }
            }
        }
        System.out.println(database + ": " + seen);
        assertThat(seen)
                .containsKeys("read true", "read false", "write true", "write false", "culprits true")
                .allSatisfy((what, count) ->
                        assertThat(count).as(what).isGreaterThanOrEqualTo(what.equals("culprits false") ? 0 : WORLDS));
    }

    private void check(Random random, UserSession session, Inspector inspector, Table table) {
        Explainer explainer = new Explainer(inspector);
        List<Field> fields = Stream.concat(
                        table.key().stream(),
                        Stream.of(
                                table.fields().get(random.nextInt(table.fields().size()))))
                .distinct()
                .toList();
        String columns =
                fields.stream().map(field -> "T." + field.name()).collect(joining(", ")) + " FROM " + table + " AS T";
        List<List<Value>> all = inspector.allKeys(table);
        List<List<Value>> visible =
                session.list(Source.of("query", 1, "SELECT ALLOWED " + columns), Map.of()).rows().stream()
                        .map(row -> row.subList(0, table.key().size()))
                        .toList();
        for (int time = 0; time < 3; time++) {
            RecordKey record = new RecordKey(table, all.get(random.nextInt(all.size())));
            Explanation reading = explainer.ofReading(
                    record,
                    fields.stream().map(field -> new FieldUse(table, field)).toList());
            assertSound(reading, visible.contains(record.key()), "read");
        }
        RecordKey record = new RecordKey(table, all.get(random.nextInt(all.size())));
        if (!table.field(Standard.IS_FOLDER).isPresent()) {
            Field changed = table.fields().get(table.fields().size() - 1);
            Draft draft = new Draft(
                    table,
                    new HashMap<>(Map.of(
                            changed,
                            changed.types().has(Primitive.BOOLEAN)
                                    ? Value.of(random.nextBoolean())
                                    : Value.of(random.nextInt(5)))),
                    new HashMap<>());
            Explanation writing = explainer.ofWriting(record, draft);
            Transactions.Scope undone = session.transactions().begin();
            try (undone) {
                Throwable refusal =
                        catchThrowable(() -> new Patches(session, new Writer(session, Map.of())).write(List.of(draft)));
                assertSound(writing, refusal == null, "write");
                assertThat(writing.checks().stream().allMatch(Explanation.Check::allowed))
                        .isEqualTo(refusal == null);
            }
        }
        Culprits.Report report =
                Culprits.of(inspector, Request.of(Source.of("query", 1, "SELECT " + columns), Map.of()));
        assertThat(report.refused()).isEqualTo(visible.size() < all.size());
        assertThat(report.tables().stream().flatMap(found -> found.records().stream()))
                .hasSize(Math.min(5, all.size() - visible.size()))
                .noneMatch(Explanation::allowed);
        seen.merge("culprits " + report.refused(), 1, Integer::sum);
    }

    private void assertSound(Explanation explanation, boolean allowed, String what) {
        assertThat(explanation.allowed()).as("%s", explanation.summary()).isEqualTo(allowed);
        for (Explanation.Check check : explanation.checks()) {
            assertThat(check.roles().stream().anyMatch(Explanation.RoleVerdict::allowed))
                    .as("%s", check.reason())
                    .isEqualTo(check.allowed());
            check.roles().stream().flatMap(role -> role.restrictions().stream()).forEach(restriction -> {
                assertThat(restriction.condition() == null
                                || restriction.condition().isTrue())
                        .as("%s: %s", restriction.place(), restriction.reason())
                        .isEqualTo(restriction.allowed());
                Optional.ofNullable(restriction.condition()).ifPresent(ExplanationPropertyTest::assertConsistent);
            });
        }
        seen.merge(what + " " + allowed, 1, Integer::sum);
    }

    /** A connective's value is asked of the database apart from those of its operands. */
    private static void assertConsistent(Step step) {
        List<Boolean> operands = step.children().stream().map(Step::isTrue).toList();
        switch (step.text().toString()) {
            case "AND" -> assertThat(step.isTrue()).isEqualTo(!operands.contains(false));
            case "OR" -> assertThat(step.isTrue()).isEqualTo(operands.contains(true));
            case "NOT" ->
                assertThat(step.isTrue())
                        .isEqualTo(Boolean.FALSE.equals(step.children().get(0).holds()));
            default -> assertThat(step.reason().toString()).isNotBlank();
        }
        step.children().forEach(ExplanationPropertyTest::assertConsistent);
    }
}
