package dev.sito.internal.text;

import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** A text, and the way back from each of its characters to where a person wrote it. */
public record Source(String text, IntFunction<Place> locator) {
    /** A text that begins on {@code firstLine} of {@code file}. */
    public static Source of(String file, int firstLine, String text) {
        return new Source(text, offset -> locate(file, firstLine, text, offset));
    }

    public Place place(int offset) {
        return locator.apply(offset);
    }

    public Failure failure(int offset, Text problem) {
        return place(offset).failure(problem);
    }

    /** Runs {@code work}, and gives the place at {@code offset} to a failure that has none. */
    public <T> T locating(int offset, Supplier<T> work) {
        try {
            return work.get();
        } catch (Failure failure) {
            throw failure.at(place(offset));
        }
    }

    public Source slice(int from, int to) {
        return new Source(text.substring(from, to), offset -> place(from + offset));
    }

    public Source relocated(UnaryOperator<Place> change) {
        return new Source(text, offset -> change.apply(place(offset)));
    }

    private static Place locate(String file, int firstLine, String text, int wanted) {
        int offset = Math.min(wanted, text.length());
        int lineStart = text.lastIndexOf('\n', offset - 1) + 1;
        int lineEnd = text.indexOf('\n', offset);
        int line = firstLine;
        for (int at = text.indexOf('\n'); at >= 0 && at < lineStart; at = text.indexOf('\n', at + 1)) {
            line++;
        }
        return Place.of(
                file, line, text.substring(lineStart, lineEnd < 0 ? text.length() : lineEnd), offset - lineStart);
    }
}
