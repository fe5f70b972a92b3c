package dev.sito.internal.preprocess;

import dev.sito.internal.text.Place;
import dev.sito.internal.text.Source;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;

/** Builds a {@link Source} from pieces of others. */
final class Splice {
    private final StringBuilder text;
    private final List<Integer> starts = new ArrayList<>();
    private final List<IntFunction<Place>> locators = new ArrayList<>();
    private final Source fallback;

    /** An empty result is located at the start of {@code fallback}. */
    Splice(Source fallback) {
        this(fallback, 0);
    }

    Splice(Source fallback, int expectedLength) {
        this.fallback = fallback;
        this.text = new StringBuilder(expectedLength);
    }

    void append(Source source, int from, int to) {
        if (from < to) {
            starts.add(text.length());
            locators.add(offset -> source.place(from + offset));
            text.append(source.text(), from, to);
        }
    }

    void append(Source source) {
        append(source, 0, source.text().length());
    }

    /** Adds text that stands in for what is at {@code offset} of {@code source}. */
    void append(String replacement, Source source, int offset) {
        append(new Source(replacement, inner -> source.place(offset)));
    }

    int length() {
        return text.length();
    }

    Source build() {
        return new Source(text.toString(), offset -> {
            int found = Collections.binarySearch(starts, offset);
            int index = found >= 0 ? found : -found - 2;
            return index < 0 ? fallback.place(0) : locators.get(index).apply(offset - starts.get(index));
        });
    }
}
