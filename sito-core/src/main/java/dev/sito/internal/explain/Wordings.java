package dev.sito.internal.explain;

import static java.util.stream.Collectors.joining;

import dev.sito.internal.engine.CallStack;
import dev.sito.internal.engine.Presentations;
import dev.sito.internal.engine.UserSession;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
import dev.sito.internal.model.Wording;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Values as an administrator would see them in the session's own transaction. */
final class Wordings {
    private static final int LONGEST_LIST = 5;
    private static final int LONGEST_STRING = 60;

    private final UserSession session;
    private final Map<Value, String> known = new HashMap<>();

    Wordings(UserSession session) {
        this.session = session;
    }

    String of(Value value) {
        if (value instanceof Value.Items list) {
            return list.values().stream()
                    .limit(LONGEST_LIST)
                    .map(this::of)
                    .collect(joining(", ", "[", list.values().size() > LONGEST_LIST ? ", …]" : "]"));
        }
        if (value instanceof Value.Str string) {
            return '"' + shortened(string.value(), LONGEST_STRING) + '"';
        }
        if (value instanceof Value.Ref reference) {
            return reference.isEmpty()
                    ? reference.object().name() + ".EmptyRef"
                    : known.computeIfAbsent(value, this::presented);
        }
        return value instanceof Value.Bool || value instanceof Value.Undefined
                ? Values.text(value).toUpperCase(Locale.ROOT)
                : value instanceof Value.Date ? Values.text(value).replace("T00:00:00", "") : Values.text(value);
    }

    /** A record by its key. */
    String of(Table table, List<Value> key) {
        return table.field(Standard.REF).isPresent()
                ? of(key.get(0))
                : IntStream.range(0, key.size())
                        .mapToObj(index ->
                                table.key().get(index).in(session.metadata().language()) + " = " + of(key.get(index)))
                        .collect(joining(", ", "(", ")"));
    }

    static String shortened(String text, int longest) {
        return text.length() > longest
                ? text.substring(0, text.offsetByCodePoints(0, text.codePointCount(0, longest) - 1)) + "…"
                : text;
    }

    private String presented(Value reference) {
        String text = session.calls()
                .within(
                        CallStack.Sort.PRIVILEGED,
                        () -> Presentations.of(session, Stream.of(reference)).text(reference));
        return text.isEmpty() || text.equals(Wording.NOT_FOUND) ? Values.text(reference) : "'" + text + "'";
    }
}
