package dev.sito.internal.check;

import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Place;
import dev.sito.internal.text.Text;

/** {@code line} is 0 where it is not known. */
public record Finding(Rule rule, String file, int line, Text message) {
    static Finding at(Rule rule, Place place, Text message) {
        return new Finding(
                rule, place.steps().get(0).file(), place.steps().get(0).line(), message);
    }

    /** {@code around} is for a failure that has no place of its own. */
    static Finding of(Rule rule, Failure failure, Place around) {
        return at(rule, failure.place().orElse(around), CheckMessage.FAILURE.of(failure));
    }
}
