package dev.sito.property;

import dev.sito.testing.TestDatabase;
import dev.sito.testing.Trials;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/** Checks generated cases, and shrinks the first that fails. */
final class Property {
    /**
     * Making one must not run the engine, so that the shrinker can skip a case that it has tried.
     *
     * @param checks by where they run. Only one that fails is repeated while shrinking
     */
    record Case(String text, Map<String, Runnable> checks) {
        static Case onEachDatabase(String text, Consumer<TestDatabase> check) {
            Map<String, Runnable> checks = new LinkedHashMap<>();
            for (TestDatabase database : TestDatabase.values()) {
                checks.put(database.name(), () -> check.accept(database));
            }
            return new Case(text, checks);
        }

        static Case onBothDatabases(String text, Runnable check) {
            return new Case(text, Map.of("both databases", check));
        }
    }

    private Property() {}

    static void check(int count, Function<Choices, Case> generator) {
        Trials.run(count, seed -> check(generator, seed));
    }

    static void check(Function<Choices, Case> generator, long seed) {
        Choices choices = new Choices(seed);
        Case generated = generator.apply(choices);
        generated.checks().forEach((where, check) -> {
            try {
                check.run();
            } catch (AssertionError | RuntimeException failure) {
                throw new Shrinker(generator, where, choices.made(), generated.text(), failure).smallestFailure();
            }
        });
    }
}
