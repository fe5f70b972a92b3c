package dev.sito.internal.parameters;

import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Place;
import dev.sito.internal.text.Text;
import java.util.Locale;

/**
 * Where a value came from, or why there is none.
 *
 * @param certain false for a guess, and for a value that the session module set before it stopped, or on an assumption
 */
public record Origin(Kind kind, Text description, boolean certain) {
    public static final Origin TYPED = of(Kind.TYPED, ParameterMessage.TYPED.of());
    public static final Origin STORED = of(Kind.STORED, ParameterMessage.STORED.of());
    public static final Origin EVERYONE = of(Kind.EVERYONE, ParameterMessage.STORED_FOR_EVERYONE.of());
    public static final Origin GUESS = new Origin(Kind.GUESS, ParameterMessage.GUESS.of(), false);

    /** The sources of a session parameter, of which the first that has a value wins. */
    public enum Kind {
        TYPED,
        /** The user's own stored value. */
        STORED,
        EVERYONE,
        /** A functional option, or a switch of the ready-made modules. */
        CONSTANT,
        INITIALIZER,
        LIBRARY,
        MODULE,
        GUESS,
        UNSET;

        /** As the fronts write it for programs. */
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public static Origin of(Kind kind, Text description) {
        return new Origin(kind, description, true);
    }

    /** A file and a line. */
    public static String line(Place place) {
        // A later step is inside a text that the module has computed, such as a query.
        Place.Step step = place.steps().get(0);
        return step.file() + ":" + step.line();
    }

    /** A failure in one line. */
    public static Text summary(Failure failure) {
        return failure.place()
                .map(place -> ParameterMessage.AT.of(failure.problem(), line(place)))
                .orElse(failure.problem());
    }
}
