package dev.sito.internal.parse;

import dev.sito.internal.text.Source;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads text as a 1C module writes it: in quotes, with {@code |} before each further line and each quote doubled. */
public final class ModuleText {
    private static final Pattern OPENING = Pattern.compile("\\s*+(?:[\\p{L}\\p{N}_.]++\\s*+=\\s*+)?\"");
    private static final Pattern CLOSING = Pattern.compile("\\s*+;?\\s*+");
    private static final Pattern MARGIN = Pattern.compile("(?m)^\\h*+\\|");
    private static final Pattern BLANKS_AND_COMMENTS = Pattern.compile("(?:\\s*+//[^\\n]*+)*+\\s*+");
    private static final Pattern QUOTES = Pattern.compile("\"++");

    /** A string's value, and the offset after its closing quote. */
    public record Literal(Source value, int end) {}

    private ModuleText() {}

    /** The query in a text that may have been pasted from a module, with or without its outer quotes. */
    static Source query(Source pasted) {
        String text = pasted.text();
        Matcher opening = OPENING.matcher(text);
        if (opening.lookingAt()) {
            Literal literal = literal(pasted, opening.end() - 1);
            return CLOSING.matcher(text).region(literal.end(), text.length()).matches() ? literal.value() : pasted;
        }
        if (!MARGIN.matcher(text).find()) {
            return pasted;
        }
        // A lone quote is not a module's, unless it is the one that closes the text.
        boolean doubled =
                QUOTES.matcher(text).results().allMatch(run -> run.group().length() % 2 == 0);
        List<java.util.regex.MatchResult> lone = QUOTES.matcher(text)
                .results()
                .filter(run -> run.group().length() % 2 == 1)
                .toList();
        boolean closed = lone.size() == 1
                && CLOSING.matcher(text)
                        .region(lone.get(0).end(), text.length())
                        .matches();
        // Where a line of a string in the query begins with the sign, the other lines have none.
        if (!doubled
                && !closed
                && text.lines()
                        .skip(1)
                        .anyMatch(line -> !line.isBlank()
                                && !line.strip().startsWith("|")
                                && !line.strip().startsWith("//"))) {
            return pasted;
        }
        Matcher first = MARGIN.matcher(text);
        return read(pasted, first.lookingAt() ? first.end() : 0, doubled || closed)
                .value();
    }

    /** The string whose opening quote is at {@code start}. One that is never closed runs to the end. */
    public static Literal literal(Source module, int start) {
        return read(module, start + 1, true);
    }

    private static Literal read(Source module, int from, boolean quoted) {
        String text = module.text();
        StringBuilder value = new StringBuilder();
        TreeMap<Integer, Integer> shifts = new TreeMap<>(Map.of(0, from));
        Matcher blanks = BLANKS_AND_COMMENTS.matcher(text);
        // Lines that lead to no margin are not searched again from each of them.
        int searched = -1;
        int index = from;
        while (index < text.length() && !(quoted && text.charAt(index) == '"' && !text.startsWith("\"\"", index))) {
            char character = text.charAt(index++);
            value.append(character);
            if (character == '"' && quoted) {
                shifts.put(value.length(), ++index - value.length());
            } else if (character == '\n'
                    && index > searched
                    && blanks.region(index, text.length()).lookingAt()) {
                searched = blanks.end();
                if (text.startsWith("|", searched)) {
                    index = searched + 1;
                    shifts.put(value.length(), index - value.length());
                }
            }
        }
        return new Literal(
                new Source(
                        value.toString(),
                        offset ->
                                module.place(offset + shifts.floorEntry(offset).getValue())),
                Math.min(index + 1, text.length()));
    }
}
