package dev.sito.internal.parameters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sito.internal.code.Host;
import dev.sito.internal.code.Interpreter;
import dev.sito.internal.config.Configurations;
import dev.sito.internal.data.DataFile;
import dev.sito.internal.data.Draft;
import dev.sito.internal.data.ValueReader;
import dev.sito.internal.engine.Accounts;
import dev.sito.internal.engine.Engine;
import dev.sito.internal.engine.Login;
import dev.sito.internal.engine.UserParameters;
import dev.sito.internal.engine.UserSession;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
import dev.sito.internal.result.TableSpace;
import dev.sito.internal.store.Database;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.Place;
import dev.sito.internal.text.Source;
import dev.sito.internal.write.Patches;
import dev.sito.internal.write.Writer;
import dev.sito.internal.yaml.Yaml;
import dev.sito.testing.Catalogues;
import dev.sito.testing.Fixtures;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The engine's side of the session module. A Java function plays the module, so each test says exactly what it does. */
class ParameterSourcesTest {
    private static final Metadata METADATA = Configurations.read(Yaml.parse("sito.yaml", """
            sessionModule: |
              // Played by the test.
            sessionParameters: {A: Number, B: Number, Long: String, Queried: {type: Number, init: SELECT 7}}
            catalogs: {Notes: {attributes: {Level: Number}}}
            roles:
              Admin: {setForNewObjects: true}
              Other: {}
              Reader: {rights: {Catalog.Notes: {Read: WHERE Level = &A, Insert: WHERE Level = &A}}}
            """));
    private static final String DATA = """
            users: {admin: {roles: [Admin]}, ann: {roles: [Reader]}, bob: {roles: [Reader]}}
            Catalog.Notes: [{Description: one, Level: 1}, {Description: two, Level: 2}]
            """;

    /** Each call of the module: "start", or the name that was asked for. */
    private final List<String> calls = new ArrayList<>();

    private BiConsumer<Host, String> module = (host, asked) -> {};
    private Engine engine;

    @AfterEach
    void close() {
        if (engine != null) {
            engine.close();
        }
    }

    @Test
    void theFirstSourceThatHasAValueWins() {
        module = (host, asked) -> List.of("A", "Queried").forEach(name -> set(host, name, 1));
        open("guessedParameters: {A: 5, B: 5, Queried: 5}");
        assertThat(List.of(shown(ann(), "A"), shown(ann(), "B"), shown(ann(), "Queried")))
                .containsExactly("1 module", "5 guess, not certain", "7 initializer");

        load("parameters: {A: 2, Queried: 2}");
        assertThat(List.of(shown(ann(), "A"), shown(ann(), "Queried"))).containsOnly("2 everyone");
        new UserParameters(admin()).change("ann", Map.of("a", Value.of(3)), List.of());
        assertThat(shown(ann(), "A")).isEqualTo("3 stored");
        assertThat(shown(engine.session(Login.of("bob")), "A")).isEqualTo("2 everyone");
        Login typed = new Login("ann", null, Map.of("A", Value.of(4)), false, false, true);
        assertThat(shown(engine.session(typed), "A")).isEqualTo("4 typed");
    }

    @Test
    void theModuleIsCalledForTheStartAndThenForEachUnsetParameter() {
        module = (host, asked) -> {
            if (asked.equals("A")) {
                assertThat(host.parameter(METADATA.sessionParameter("A"))).isEmpty();
                host.parameter(METADATA.sessionParameter("B")).ifPresent(value -> set(host, "A", 2));
            } else if (asked.equals("B")) {
                set(host, "B", 1);
            }
        };
        open("{}");
        UserSession ann = ann();
        assertThat(calls).isEmpty();
        assertThat(notes(ann)).containsExactly("two");
        assertThat(List.of(shown(ann, "B"), shown(ann, "Long"), shown(ann, "Long")))
                .containsExactly("1 module", "null unset", "null unset");
        assertThat(calls).containsExactly("start", "A", "B", "Long");
    }

    @Test
    void aValueThatWasSetBeforeAStopIsKeptAsNotCertain() {
        module = (host, asked) -> {
            set(host, "A", 1);
            throw Place.of("Module.bsl", 9).failure(Message.UNKNOWN_FIELD.of("Scanner"));
        };
        open("{}");
        UserSession ann = ann();
        assertThat(notes(ann)).containsExactly("one");
        assertThat(ann.usedParameters().get("A").origin().description().toString())
                .contains("Module.bsl:3", "stopped", "Module.bsl:9");
        assertThat(shown(ann, "A")).isEqualTo("1 module, not certain");
        assertThatThrownBy(() -> admin().parameter(METADATA.sessionParameter("B")))
                .hasMessageContainingAll("B has no value", "stopped", "Scanner", "Module.bsl:9");
    }

    @Test
    void anInnerCallThatStopsAfterSettingItsParameterLetsTheOuterOneGoOn() {
        module = (host, asked) -> {
            if (asked.equals("B")) {
                set(host, "B", 2);
                throw Place.of("Module.bsl", 9).failure(Message.UNKNOWN_FIELD.of("Scanner"));
            }
            assertThat(host.parameter(METADATA.sessionParameter("B"))).contains(Value.of(2));
            set(host, "A", 1);
        };
        open("{}");
        UserSession ann = ann();
        assertThat(List.of(shown(ann, "A"), shown(ann, "B")))
                .containsExactly("1 module, not certain", "2 module, not certain");
    }

    @Test
    void anAssumptionIsShownWithTheValuesOfItsCall() {
        module = (host, asked) -> {
            if (asked.equals("start")) {
                host.assume(Message.UNKNOWN_FIELD.of("Language"));
            }
            set(host, asked.equals("start") ? "A" : asked, 1);
        };
        open("{}");
        UserSession ann = ann();
        assertThat(List.of(shown(ann, "A"), shown(ann, "B"))).containsExactly("1 module, not certain", "1 module");
        assertThat(ann.findParameters(List.of("A"))
                        .get("A")
                        .origin()
                        .description()
                        .toString())
                .contains("assumption", "Language");
    }

    @Test
    void aCallThatTheDatabaseBreaksLeavesNothingBehind() {
        module = (host, asked) -> {
            set(host, "A", 1);
            if (calls.size() == 1) {
                throw Failure.database(Message.UNKNOWN_FIELD.of("lost"), new SQLException());
            }
            set(host, "A", 2);
        };
        open("{}");
        UserSession ann = signedIn("token", "ann");
        assertThatThrownBy(() -> notes(ann)).hasMessageContaining("lost");
        assertThat(notes(ann)).containsExactly("two");
        assertThat(notes(signedIn("token", "ann"))).containsExactly("two");
        assertThat(calls).containsExactly("start", "start");
    }

    @Test
    void aValueOfAWrongTypeStopsTheModuleAndIsNotShown() {
        module = (host, asked) ->
                host.setParameter(METADATA.sessionParameter("A"), Value.of("secret"), Place.of("Module.bsl", 3));
        open("{}");
        assertThatThrownBy(() -> notes(ann())).hasMessageContaining("stopped").hasMessageNotContaining("secret");
    }

    @Test
    void anOpenSessionGetsNewValuesWithNewRoles() {
        module = (host, asked) -> set(host, "A", host.roles().size());
        open("{}");
        UserSession ann = ann();
        assertThat(notes(ann)).containsExactly("one");
        giveAnotherRole();
        assertThat(notes(ann)).containsExactly("two");
    }

    @Test
    void aSignInKeepsItsValuesWhileItsUserRolesAndStoredParametersStay() {
        module = (host, asked) -> set(
                host,
                "A",
                host.user().orElseThrow().name().equals("ann") ? host.roles().size() : 2);
        open("{}");
        assertThat(List.of(notes(signedIn("token", "ann")), notes(signedIn("token", "ann"))))
                .containsOnly(List.of("one"));
        assertThat(calls).hasSize(1);
        assertThat(notes(signedIn("token", "bob")))
                .as("even under the same name of a sign-in")
                .containsExactly("two");
        assertThat(notes(signedIn("token", "ann"))).containsExactly("one");

        giveAnotherRole();
        assertThat(notes(signedIn("token", "ann"))).containsExactly("two");
        new UserParameters(admin()).change("ann", Map.of("B", Value.of(3)), List.of());
        calls.clear();
        List.of("token", "token", "second").forEach(signIn -> notes(signedIn(signIn, "ann")));
        engine.endSignIn("token");
        notes(signedIn("token", "ann"));
        assertThat(calls).hasSize(3);
    }

    @Test
    void aLaterRequestDoesNotChangeWhatItsSignInHas() {
        module = (host, asked) -> set(host, asked.equals("start") ? "A" : asked, calls.size());
        open("{}");
        assertThat(shown(signedIn("token", "ann"), "A")).isEqualTo("1 module");
        UserSession later = signedIn("token", "ann");
        assertThat(List.of(shown(later, "B"), shown(later, "A"))).containsExactly("3 module", "1 module");
    }

    @Test
    void theStartDoesNotSeeWhatTheSessionWrites() {
        Source highest = Source.of("query", 1, "SELECT MAX(Level) FROM Catalog.Notes");
        module = (host, asked) -> host.setParameter(
                METADATA.sessionParameter("A"),
                host.query(highest, Map.of(), new TableSpace(), Host.Mode.PRIVILEGED)
                        .get(0)
                        .rows()
                        .get(0)
                        .get(0),
                Place.of("Module.bsl", 3));
        open("{}");
        Table table = METADATA.table(METADATA.objects().get("Catalog.Notes"));
        Draft note = Draft.read(new ValueReader(METADATA), table, Yaml.parse("note", "{Ref: new, Level: 9}"));
        UserSession ann = ann();
        assertThatThrownBy(() -> new Patches(ann, new Writer(ann, Map.of())).write(List.of(note)))
                .hasMessageContaining("restriction on Insert");
    }

    @Test
    void withoutAnInterpreterTheErrorSaysSo() {
        engine = new Engine(METADATA, Database.inMemory(METADATA), new ConfigurationCode(METADATA, Optional::empty));
        load(DATA);
        assertThatThrownBy(() -> notes(ann()))
                .hasMessageContainingAll("A has no value", "sito-bsl is not on the class path");
    }

    @Test
    void signInsTakeBoundedMemory() {
        SignInParameters signIns = new SignInParameters(100_000);
        SignInParameters.Basis basis = new SignInParameters.Basis("ann", List.of(), Map.of());
        Map<String, ParameterValue> values =
                Map.of("Long", new ParameterValue(Value.of("x".repeat(5_000)), Origin.TYPED));
        IntStream.range(0, 100).forEach(index -> signIns.add("token" + index, basis, values));
        assertThat(IntStream.range(0, 100)
                        .filter(index -> signIns.find("token" + index, basis).isPresent())
                        .count())
                .isBetween(1L, 10L);
    }

    @Test
    void twoUsersCannotHaveOneId() {
        open("users: {ann: {id: 00000000-0000-0000-0000-000000000001}}");
        assertThatThrownBy(() -> load("users: {bob: {id: 00000000-0000-0000-0000-000000000001}}"))
                .hasMessageContaining("same id");
        assertThatThrownBy(() -> load("users: {bob: {id: 00000000-0000-0000-0000-000000000000}}"))
                .hasMessageContaining("id");
        assertThatThrownBy(() -> new Accounts(admin()).add("eve", account -> account.withId(new UUID(0, 1))))
                .hasMessageContaining("same id");
    }

    @Test
    void aModulesFileMustExist(@TempDir Path folder) {
        Path file = Fixtures.write(folder, "sito.yaml", "sessionModule: code/Session.bsl");
        assertThatThrownBy(() -> Configurations.read(file)).hasMessageContainingAll("no file", "sito.yaml:1");
        Fixtures.write(folder, "code/Session.bsl", "// Empty");
        for (Path path : List.of(file, folder)) {
            assertThat(Configurations.read(path)
                            .code()
                            .sessionModule()
                            .get(0)
                            .source()
                            .text())
                    .isEqualTo("// Empty");
        }
    }

    @Test
    void everyMessageIsTranslated() {
        Catalogues.assertTranslated(ParameterMessage.values());
    }

    private void open(String more) {
        Interpreter played = metadata -> host -> new Interpreter.Execution() {
            @Override
            public void start() {
                setParameters(List.of("start"));
            }

            @Override
            public void setParameters(List<String> names) {
                calls.add(names.get(0));
                module.accept(host, names.get(0));
            }

            @Override
            public Value evaluate(Source statements) {
                throw new UnsupportedOperationException();
            }
        };
        engine = new Engine(
                METADATA, Database.inMemory(METADATA), new ConfigurationCode(METADATA, () -> Optional.of(played)));
        load(DATA);
        load(more);
    }

    private void load(String data) {
        engine.load(DataFile.read(METADATA, Yaml.parse("data.yaml", data)));
    }

    private void giveAnotherRole() {
        load("users: {ann: {roles: [Reader, Other]}}");
    }

    private UserSession ann() {
        return engine.session(Login.of("ann"));
    }

    private UserSession admin() {
        return engine.session(new Login(null, null, Map.of(), true, false, true));
    }

    private UserSession signedIn(String signIn, String user) {
        return engine.sessionOf(signIn, Login.of(user));
    }

    private static void set(Host host, String name, long value) {
        host.setParameter(METADATA.sessionParameter(name), Value.of(value), Place.of("Module.bsl", 3));
    }

    private static String shown(UserSession session, String name) {
        ParameterValue found = session.findParameters(List.of(name)).get(name);
        return (found.isSet() ? Values.text(found.value()) : "null") + " "
                + found.origin().kind() + (found.origin().certain() ? "" : ", not certain");
    }

    private static List<String> notes(UserSession session) {
        return session
                .list(Source.of("query", 1, "SELECT ALLOWED Description FROM Catalog.Notes"), Map.of())
                .rows()
                .stream()
                .map(row -> Values.text(row.get(0)))
                .toList();
    }
}
