package dev.sito.internal.standardsubsystems;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
import dev.sito.internal.text.Failure;
import java.util.Comparator;
import java.util.List;

/**
 * Lists kinds of access so that a template finds several at once, by looking for their names in alphabetical order. One line
 * has all the names. Each other line has the first name, up to four of those in the middle, and the last. For A, B, C and D:
 *
 * <pre>
 * ,A,B,C,D,
 * ,A,B,D,
 * ,A,C,D,
 * ,A,D,
 * </pre>
 */
final class KindCombinations {
    private static final int MOST_IN_THE_MIDDLE = 4;

    /** The text grows with the fourth power of this number, to some 30 million characters here. */
    private static final int MOST_KINDS = 48;

    private static final long KEPT_CHARACTERS = 16_000_000;

    /** Users with the same kinds share one text. */
    private final Cache<List<String>, Value.Str> texts = Caffeine.newBuilder()
            .executor(Runnable::run)
            .maximumWeight(KEPT_CHARACTERS)
            .<List<String>, Value.Str>weigher((names, text) -> text.value().length())
            .build();

    Value of(List<String> names) {
        if (names.size() > MOST_KINDS) {
            throw Failure.badInput(LibraryMessage.TOO_MANY_KINDS.of(names.size(), MOST_KINDS));
        }
        List<String> sorted = names.stream()
                .sorted(Comparator.comparing(Value::of, Values::compare))
                .toList();
        return requireNonNull(texts.get(sorted, KindCombinations::text));
    }

    private static Value.Str text(List<String> names) {
        StringBuilder text = new StringBuilder("," + String.join(",", names) + ",\n");
        for (int count = Math.min(MOST_IN_THE_MIDDLE, names.size() - 3); count >= 0; count--) {
            addLines(text, "," + names.get(0), names.subList(1, names.size()), count);
        }
        return new Value.Str(text.toString());
    }

    /** Each line goes on from {@code start} with {@code count} of the {@code rest}, and ends in the last of them. */
    private static void addLines(StringBuilder text, String start, List<String> rest, int count) {
        if (count == 0) {
            text.append(start).append(',').append(rest.get(rest.size() - 1)).append(",\n");
            return;
        }
        for (int index = 0; index < rest.size() - count; index++) {
            addLines(text, start + "," + rest.get(index), rest.subList(index + 1, rest.size()), count - 1);
        }
    }
}
