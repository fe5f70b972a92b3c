package dev.sito.internal.scenario;

import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Language;
import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** How one case went. It has passed if it has no {@code problem}. */
public record Outcome(Path file, String name, @Nullable Failure problem, Duration time) {
    public boolean passed() {
        return problem == null;
    }

    public String message(Language language) {
        return problem == null ? "" : problem.describe(language);
    }
}
