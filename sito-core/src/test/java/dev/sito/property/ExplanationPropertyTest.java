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
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Under random restrictions, an explanation agrees with queries and writes, and its tree with its own verdict. */
class ExplanationPropertyTest {
    private static final List<String> TABLES = List.of(Schema.ORG, Schema.ITEM, Schema.SALE, Schema.GRANT);
    private static final int WORLDS = 2;
    private static final int ROLES = 3;
    private static final int SESSIONS = 8;

    /** {@code seed} picks the records and the fields. */
    private record Question(List<String> roles, String table, int seed) {}

    @TempDir
    Path folder;

    final Coverage coverage = new Coverage();

    @Test
    void explanationsAgreeWithTheEngine() {
        Property.check(WORLDS, this::generate);
        coverage.require(Stream.of("read true", "read false", "write true", "write false", "culprits true"));
    }

    Property.Case generate(Choices choices) {
        World world = choices.part("world", () -> new Worlds(choices).world());
        Roles roles = Roles.generate(choices, world, ROLES, TABLES);
        List<Question> questions = choices.list(
                "session",
                SESSIONS,
                index -> new Question(
                        roles.some(choices, 1 + choices.below(2)).names(),
                        TABLES.get(index % TABLES.size()),
                        choices.below(1_000)));
        return Property.Case.onEachDatabase(
                roles.yaml() + "\n" + DataFiles.brief(world) + "\n" + questions, database -> {
                    Metadata metadata =
                            Configurations.read(Fixtures.write(folder, "sito.yaml", Schema.YAML + roles.yaml()));
                    String url = database.newUrl();
                    try (Engine engine = new Engine(metadata, Database.scratch(metadata, url))) {
                        engine.load(DataFile.read(metadata, Fixtures.write(folder, "data.yaml", DataFiles.of(world))));
                        for (Question question : questions) {
                            Login login = new Login(null, question.roles(), Map.of(), false, false, true);
                            Table table = metadata.table(metadata.objects().get(question.table()));
                            check(
                                    new Random(question.seed()),
                                    engine.session(login),
                                    new Inspector(engine.session(login)),
                                    table);
                        }
                    } finally {
                        database.drop(url);
                    }
                });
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
        coverage.add("culprits " + report.refused());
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
        coverage.add(what + " " + allowed);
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
