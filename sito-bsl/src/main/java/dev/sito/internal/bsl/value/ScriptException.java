package dev.sito.internal.bsl.value;

import static java.util.Objects.requireNonNull;

import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Place;
import dev.sito.internal.text.Source;
import dev.sito.internal.text.Text;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An exception that the platform would raise too, so the code's own Try may catch it. Where that is not certain, the
 * interpreter throws a {@link Failure}, which stops the code.
 */
@SuppressWarnings("serial")
public final class ScriptException extends RuntimeException {
    private final Text problem;
    private @Nullable Supplier<Place> place;

    public ScriptException(Text problem) {
        super(null, null, false, false);
        this.problem = problem;
    }

    public Text problem() {
        return problem;
    }

    /** Says where it was raised, unless that is known already. Finding a line takes time, and is seldom needed. */
    public ScriptException at(Source source, int offset) {
        if (place == null) {
            place = () -> source.place(offset);
        }
        return this;
    }

    public Place place() {
        return requireNonNull(place).get();
    }

    @Override
    public String getMessage() {
        return problem.toString();
    }
}
