package dev.sito.internal.plan;

import dev.sito.internal.model.Value;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Limits;
import dev.sito.internal.text.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * LIKE. SQL's own has no {@code [a-z]}, and both databases match it by recursion: a level for each {@code %}, and on H2 in
 * exponential time. So only the plainest patterns stay LIKE, and the others become regular expressions.
 */
final class Likes {
    /** Unicode keeps these for a program's own use. While a pattern is rewritten, they mark its parts. */
    private static final String OPEN = "\uFDD0";

    private static final String CLOSE = "\uFDD1";
    private static final String ANY = "\uFDD2";
    private static final String ONE = "\uFDD3";
    private static final String RANGE = "\uFDD4";
    private static final String SET = "\uFDD5";
    private static final String NEGATED_SET = "\uFDD6";
    private static final String END_OF_SET = "\uFDD7";

    private record Rewrite(String regex, String replacement) {}

    private Likes() {}

    static Scalar like(Scalar text, Scalar pattern, String escape) {
        Scalar lowered = Scalars.call(Op.LOWER, text);
        if (!(pattern instanceof Scalar.Literal literal && literal.value() instanceof Value.Str known)) {
            return Scalars.call(Op.MATCHES, lowered, Scalars.call(Op.LOWER, computedRegex(pattern, escape)));
        }
        String plain = sqlPattern(known.value(), escape);
        return known.value().indexOf('[') < 0 && innerGaps(plain) <= 1
                ? Scalars.call(Op.LIKE, lowered, Scalars.call(Op.LOWER, Scalars.string(plain)))
                : Scalars.call(Op.MATCHES, lowered, Scalars.call(Op.LOWER, knownRegex(known.value(), escape)));
    }

    private static Scalar knownRegex(String pattern, String escape) {
        if (pattern.length() > Limits.PATTERN_CHARACTERS) {
            throw Failure.badInput(Message.PATTERN_TOO_LONG.of(Limits.PATTERN_CHARACTERS));
        }
        String regex = pattern;
        for (Rewrite rewrite : toRegex(escape)) {
            regex = Pattern.compile(rewrite.regex(), Pattern.DOTALL)
                    .matcher(regex)
                    .replaceAll(rewrite.replacement());
        }
        return Scalars.string(regex);
    }

    private static Scalar computedRegex(Scalar pattern, String escape) {
        Scalar regex = pattern;
        for (Rewrite rewrite : toRegex(escape)) {
            regex = Scalars.call(
                    Op.REPLACE, regex, Scalars.string(rewrite.regex()), Scalars.string(rewrite.replacement()));
        }
        return regex;
    }

    /** How many {@code %} of an SQL pattern have something after them. */
    private static int innerGaps(String sqlPattern) {
        int gaps = 0;
        int index = 0;
        while (index < sqlPattern.length() - 1) {
            char character = sqlPattern.charAt(index);
            gaps += character == '%' && sqlPattern.charAt(index + 1) != '%' ? 1 : 0;
            index += character == '\\' ? 2 : 1;
        }
        return gaps;
    }

    private static String sqlPattern(String pattern, String escape) {
        StringBuilder sql = new StringBuilder();
        int index = 0;
        while (index < pattern.length()) {
            boolean escaped = !escape.isEmpty() && pattern.startsWith(escape, index) && index + 1 < pattern.length();
            char character = pattern.charAt(escaped ? index + 1 : index);
            if (character == '\\' || (escaped && (character == '%' || character == '_'))) {
                sql.append('\\');
            }
            sql.append(character);
            index += escaped ? 2 : 1;
        }
        return sql.toString();
    }

    /**
     * Replacements that Java and both databases read alike, so that they also serve a pattern that comes from a field.
     * Marks first enclose each element, and then stand for the wildcards while punctuation is being escaped.
     */
    private static List<Rewrite> toRegex(String escape) {
        String quoted = escape.matches("\\p{Punct}") ? "\\" + escape : escape;
        String escaped = escape.isEmpty() ? "" : quoted + ".|";
        String members = "([^\\]" + CLOSE + "]+)\\]" + CLOSE;
        String member = "[^" + SET + NEGATED_SET + END_OF_SET + "]";
        List<Rewrite> rewrites = new ArrayList<>(List.of(
                new Rewrite("[" + OPEN + "-" + END_OF_SET + "]", "\uFFFD"),
                new Rewrite("(" + escaped + "\\[[^\\]]+\\]|.)", OPEN + "$1" + CLOSE),
                new Rewrite(OPEN + "%" + CLOSE, ANY),
                new Rewrite(OPEN + "_" + CLOSE, ONE),
                new Rewrite(OPEN + "\\[\\^" + members, NEGATED_SET + "$1" + END_OF_SET),
                new Rewrite(OPEN + "\\[" + members, SET + "$1" + END_OF_SET)));
        if (!escape.isEmpty()) {
            rewrites.add(new Rewrite(OPEN + quoted + "([^" + CLOSE + "])" + CLOSE, "$1"));
        }
        rewrites.addAll(List.of(
                new Rewrite("[" + OPEN + CLOSE + "]", ""),
                // Ranges are taken from the left, and any other dash is itself: the second one of [a-c-e].
                new Rewrite(
                        "(" + member + ")-(" + member + ")(?=" + member + "*" + END_OF_SET + ")", "$1" + RANGE + "$2"),
                new Rewrite("([!-/:-@\\[-`{-~])", "\\\\$1"),
                new Rewrite(ANY + "+", ".*"),
                new Rewrite(ONE, "."),
                new Rewrite(RANGE, "-"),
                new Rewrite(NEGATED_SET, "[^"),
                new Rewrite(SET, "["),
                new Rewrite(END_OF_SET, "]")));
        return rewrites;
    }
}
