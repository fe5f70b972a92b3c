package dev.sito.property;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sito.testing.Trials;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Counts what a property test has reached, so that it fails when its generator stops reaching something. */
final class Coverage {
    private final Map<String, Integer> counts = new TreeMap<>();

    void add(String what) {
        counts.merge(what, 1, Integer::sum);
    }

    void addIf(boolean reached, String what) {
        if (reached) {
            add(what);
        }
    }

    int count(String what) {
        return counts.getOrDefault(what, 0);
    }

    /** Prints the counts. A replay or a search may be too short to reach everything, so there nothing is required. */
    void require(Stream<String> wanted) {
        System.out.println("Reached: " + counts);
        if (Trials.isDefaultRun()) {
            assertThat(wanted.filter(what -> count(what) == 0))
                    .as("never reached")
                    .isEmpty();
        }
    }

    void requireShare(String part, double share, String whole) {
        if (Trials.isDefaultRun()) {
            assertThat((double) count(part))
                    .as("%s, of %d %s", part, count(whole), whole)
                    .isGreaterThan(share * count(whole));
        }
    }
}
