package dev.sito.property;

import static org.assertj.core.api.Assertions.assertThat;

import com.zaxxer.hikari.HikariDataSource;
import dev.sito.AccessDeniedException;
import dev.sito.Configuration;
import dev.sito.Query;
import dev.sito.Session;
import dev.sito.Sito;
import dev.sito.property.Select.Output;
import dev.sito.testing.Fixtures;
import dev.sito.testing.TestDatabase;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Random roles, data and queries: the engine must agree with {@link Select}, which decides row by row, with the specialise step on and off. */
class AccessPropertyTest {
    private static final long FIRST_SEED = Long.getLong("sito.seed", 20_240_101);
    private static final int WORLDS = Integer.getInteger("sito.worlds", 30);
    private static final int QUERIES = 21;

    @TempDir
    Path folder;

    private int cases;
    private int casesWithSomeHidden;
    private int casesWhoseResultShowsIt;
    private int refusals;

    @ParameterizedTest
    @EnumSource
    void engineAgreesWithRowByRowEvaluation(TestDatabase database) {
        for (long seed = FIRST_SEED; seed < FIRST_SEED + WORLDS; seed++) {
            checkWorld(seed, database);
        }
        System.out.printf(
                "%s: %d cases, %d hide some records but not all, %d results show it, %d refusals%n",
                database, cases, casesWithSomeHidden, casesWhoseResultShowsIt, refusals);
        assertThat(casesWithSomeHidden)
                .as("cases that allow neither nothing nor everything")
                .isGreaterThan(cases / 2);
        assertThat(casesWhoseResultShowsIt)
                .as("results that are neither empty nor the unrestricted one")
                .isGreaterThan(cases / 3);
        assertThat(refusals).as("refusals without ALLOWED").isBetween(cases / 10, cases * 9 / 10);
    }

    private void checkWorld(long seed, TestDatabase database) {
        Random random = new Random(seed);
        World world = new World(random);
        Queries queries = new Queries(random, world);
        Roles roles = new Roles(random, world, queries);
        Configuration configuration =
                Configuration.read(Fixtures.write(folder, "sito.yaml", world.configuration(roles.yaml())));
        try (HikariDataSource pool = database.newPool();
                Sito sito = Sito.open(configuration, pool)) {
            sito.load(Fixtures.write(folder, "data.yaml", world.data()));
            for (int index = 0; index < QUERIES; index++) {
                List<Integer> chosen = random.ints(random.nextInt(3) == 0 ? 2 : 1, 0, Roles.COUNT)
                        .boxed()
                        .toList();
                Select query = index % 7 == 6 ? queries.oneDocument() : queries.query();
                Session.Builder login = sito.session()
                        .roles(chosen.stream().map(role -> "role" + role).toArray(String[]::new));
                try (Session specialised = login.open();
                        Session literal = login.withoutSpecialising().open()) {
                    check(query, world, roles.guard(chosen), new Runner(configuration, world, literal));
                    check(query, world, roles.guard(chosen), new Runner(configuration, world, specialised));
                } catch (AssertionError | RuntimeException failure) {
                    throw new AssertionError(
                            "seed " + seed + ", query " + index + ", roles " + chosen + ":\n" + query.text(""),
                            failure);
                }
            }
        }
    }

    private void check(Select query, World world, Term.Guard guard, Runner runner) {
        Term.Env removing = new Term.Env(world, guard, true, Map.of());
        List<Output> allowed = query.run(removing);
        runner.assertGives(query, "ALLOWED ", allowed);

        Term.Env tainting = new Term.Env(world, guard, false, Map.of());
        List<Output> unrestricted = query.run(tainting);
        try {
            runner.assertGives(query, "", unrestricted);
            assertThat(mustRefuse(query, tainting))
                    .as("a hidden record contributes, and yet the query passes")
                    .isFalse();
        } catch (AccessDeniedException refusal) {
            assertThat(unrestricted)
                    .as("a refusal needs a hidden record that contributes")
                    .anyMatch(Output::tainted);
            refusals++;
        }

        cases++;
        Select.Occurrence first = query.sources.get(0);
        int visible = first.all(removing).size();
        casesWithSomeHidden += visible > 0 && visible < first.all(tainting).size() ? 1 : 0;
        casesWhoseResultShowsIt += !allowed.isEmpty()
                        && !allowed.stream()
                                .map(Output::values)
                                .toList()
                                .equals(unrestricted.stream()
                                        .map(Output::values)
                                        .toList())
                ? 1
                : 0;
    }

    /** Of rows that tie at the cut, TOP may return the untainted ones. */
    private static boolean mustRefuse(Select query, Term.Env env) {
        Map<List<Object>, Long> clean = query.beforeTop(env).stream()
                .filter(row -> !row.tainted())
                .collect(Collectors.groupingBy(row -> Logic.keys(row.values()), Collectors.counting()));
        return query.run(env).stream().anyMatch(row -> clean.merge(Logic.keys(row.values()), -1L, Long::sum) < 0);
    }

    private record Runner(Configuration configuration, World world, Session session) {
        void assertGives(Select select, String allowed, List<Output> expected) {
            Query query = session.query(select.text(allowed));
            world.settings.forEach((name, value) -> query.bind(name, toEngine(value)));
            List<List<Object>> actual = query.list().stream()
                    .map(row -> IntStream.range(0, row.columns().size())
                            .mapToObj(row::get)
                            .map(Logic::key)
                            .toList())
                    .toList();
            List<List<Object>> wanted = expected.stream()
                    .map(row -> row.values().stream()
                            .map(this::toEngine)
                            .map(Logic::key)
                            .toList())
                    .toList();
            if (select.top == null) {
                assertThat(actual).as(allowed).containsExactlyInAnyOrderElementsOf(wanted);
            } else {
                assertThat(actual).as(allowed).isEqualTo(wanted);
            }
        }

        private Object toEngine(Object value) {
            return World.toEngine(configuration, value);
        }
    }
}
