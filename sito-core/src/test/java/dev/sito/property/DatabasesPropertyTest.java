package dev.sito.property;

import static java.util.stream.Collectors.joining;

import com.zaxxer.hikari.HikariDataSource;
import dev.sito.Configuration;
import dev.sito.Query;
import dev.sito.Session;
import dev.sito.Sito;
import dev.sito.internal.bind.Builtin;
import dev.sito.testing.Fixtures;
import dev.sito.testing.TestDatabase;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** H2 and PostgreSQL give the same rows, spelled the same, or the same error. */
class DatabasesPropertyTest {
    private static final int ROUNDS = 10;
    private static final int WORLDS = 2;
    private static final int QUERIES = 20;
    private static final Pattern PARAMETER = Pattern.compile("&V(\\d+)");
    private static final Pattern CALL = Pattern.compile("(\\w+)\\(");
    private static final Pattern APPROXIMATE = Pattern.compile("SELECT (SQRT|POW|EXP|LOG|LOG10|A?SIN|A?COS|A?TAN)\\(");
    /** Letters that have more than one other case. The manual says that STRREPLACE may match them differently. */
    private static final Pattern IRREGULAR_CASE = Pattern.compile("[İıſΣσςǅ\u212a]");

    private static final BigDecimal LEAST_NUMBER = new BigDecimal("1E-32");

    @TempDir
    Path folder;

    final Coverage coverage = new Coverage();

    @Test
    void functionsAgreeOnEdgeValues() {
        Configuration configuration =
                Configuration.read(Fixtures.write(folder, "sito.yaml", EdgeValues.configuration()));
        try (HikariDataSource pool = TestDatabase.POSTGRES.newPool();
                Sito h2 = Sito.open(configuration);
                Sito postgres = Sito.open(configuration, pool)) {
            Session onH2 = loaded(h2);
            Session onPostgres = loaded(postgres);
            Property.check(ROUNDS, choices -> calls(choices, onH2, onPostgres));
        }
        coverage.require(Stream.concat(
                Arrays.stream(Builtin.values())
                        .filter(function -> function != Builtin.POINT_IN_TIME)
                        .map(Builtin::name),
                Stream.of("errors")));
        coverage.requireShare("values", 0.7, "queries");
    }

    @Test
    void queriesAgree() {
        Property.check(WORLDS, this::queries);
        coverage.require(Stream.of("queries"));
        coverage.requireShare("results with rows", 0.5, "queries");
    }

    Property.Case calls(Choices choices, Session h2, Session postgres) {
        EdgeCalls calls = new EdgeCalls(choices);
        List<List<String>> chains =
                choices.list("call", EdgeCalls.FORMS.size(), index -> calls.queries(EdgeCalls.FORMS.get(index)));
        return Property.Case.onBothDatabases(
                chains.stream()
                        .flatMap(List::stream)
                        .map(DatabasesPropertyTest::withValues)
                        .collect(joining("\n")),
                () -> chains.forEach(chain -> compareUntilError(chain, h2, postgres)));
    }

    Property.Case queries(Choices choices) {
        World world = choices.part("world", () -> new Worlds(choices).world());
        Roles roles = Roles.generate(choices, world, 1, List.of());
        List<Batch> batches =
                choices
                        .list("query", QUERIES, index -> Batches.generate(choices, world, roles, null, any -> true))
                        .stream()
                        .filter(roles::canAfford)
                        .filter(batch -> batch.isDecidedIn(world)
                                && batch.isDecidedIn(new Env(world, roles.guard(world), Env.Mode.REMOVED)))
                        .toList();
        List<String> texts =
                new ArrayList<>(choices.list("fixed query", FixedQueries.ALL.size(), FixedQueries.ALL::get));
        int fixed = texts.size();
        batches.forEach(batch -> texts.add(batch.text("ALLOWED ")));
        return Property.Case.onBothDatabases(
                roles.yaml() + "\n" + DataFiles.brief(world) + "\n" + String.join("\n\n", texts), () -> {
                    List<Outcome> onH2 = outcomes(TestDatabase.H2, world, roles, texts);
                    List<Outcome> onPostgres = outcomes(TestDatabase.POSTGRES, world, roles, texts);
                    for (int index = 0; index < texts.size(); index++) {
                        Outcome outcome = onH2.get(index);
                        // The manual names this limit, which only H2 has. The share of results with rows keeps it rare.
                        if (String.valueOf(outcome.error()).startsWith("H2 would take too long")) {
                            coverage.add("queries");
                            continue;
                        }
                        outcome.mustEqual(
                                onPostgres.get(index),
                                index < fixed || batches.get(index - fixed).main().ordered,
                                "On H2");
                        // Of rows that tie, either spelling may come first, or be picked by TOP.
                        if (!texts.get(index).contains("ORDER BY")) {
                            requireSame(outcome.sorted(), onPostgres.get(index).sorted());
                        }
                        if (outcome.error() != null) {
                            throw new AssertionError("A valid query fails: " + outcome);
                        }
                        coverage.add("queries");
                        coverage.addIf(!outcome.rows().isEmpty(), "results with rows");
                    }
                });
    }

    Session loaded(Sito sito) {
        sito.load(Fixtures.write(folder, "data.yaml", EdgeValues.data()));
        return sito.session().privileged().open();
    }

    private List<Outcome> outcomes(TestDatabase database, World world, Roles roles, List<String> texts) {
        try (StoredWorld stored = new StoredWorld(database, folder, world, roles);
                Session session = stored.login(roles).open()) {
            return texts.stream().map(text -> stored.run(session, text)).toList();
        }
    }

    private void compareUntilError(List<String> chain, Session h2, Session postgres) {
        for (String text : chain) {
            if (text.contains("STRREPLACE")
                    && IRREGULAR_CASE.matcher(withValues(text)).find()) {
                return;
            }
            Outcome outcome = run(h2, text);
            Outcome other = run(postgres, text);
            if (APPROXIMATE.matcher(text).lookingAt() && differInLastDigit(outcome, other)) {
                return;
            }
            requireSame(outcome, other);
            coverage.add("queries");
            coverage.add(outcome.error() == null ? "values" : "errors");
            if (outcome.error() != null) {
                return;
            }
            CALL.matcher(text).results().forEach(call -> coverage.add(call.group(1)));
        }
    }

    /** The manual allows that: no two libraries of mathematics round alike. */
    private static boolean differInLastDigit(Outcome first, Outcome second) {
        return first.error() == null
                && second.error() == null
                && first.rows().get(0).get(0) instanceof BigDecimal one
                && second.rows().get(0).get(0) instanceof BigDecimal other
                && one.compareTo(other) != 0
                && one.subtract(other)
                                .abs()
                                .compareTo(one.abs().movePointLeft(14).add(LEAST_NUMBER))
                        <= 0;
    }

    private static void requireSame(Outcome onH2, Outcome onPostgres) {
        if (!onH2.equals(onPostgres)) {
            throw new AssertionError("The databases differ:\nH2         " + onH2 + "\nPostgreSQL " + onPostgres);
        }
    }

    private static Outcome run(Session session, String text) {
        Query query = session.query(text);
        PARAMETER.matcher(text).results().forEach(match -> query.bind("V" + match.group(1), value(match.group(1))));
        return Outcome.of(query);
    }

    /** Shows the value of each parameter and field. */
    private static String withValues(String text) {
        return text
                + Pattern.compile("V(\\d+)")
                        .matcher(text)
                        .results()
                        .map(match -> "\n  " + match.group() + " = "
                                + Term.literal(value(match.group(1))).text())
                        .distinct()
                        .collect(joining());
    }

    private static Object value(String number) {
        return EdgeValues.ALL.get(Integer.parseInt(number));
    }
}
