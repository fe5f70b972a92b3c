package dev.sito.internal.plan;

import dev.sito.internal.model.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** LIKE. SQL's own has no {@code [a-z]}, so a pattern that may hold one becomes a regular expression. */
final class Likes {
    private record Rewrite(String regex, String replacement) {}

    private Likes() {}

    static Scalar like(Scalar text, Scalar pattern, String escape) {
        Scalar lowered = Scalars.call(Op.LOWER, text);
        if (pattern instanceof Scalar.Literal literal && literal.value() instanceof Value.Str known) {
            if (known.value().indexOf('[') < 0) {
                return Scalars.call(
                        Op.LIKE, lowered, Scalars.call(Op.LOWER, Scalars.string(sqlPattern(known.value(), escape))));
            }
            String regex = known.value();
            for (Rewrite rewrite : toRegex(escape)) {
                regex = Pattern.compile(rewrite.regex(), Pattern.DOTALL)
                        .matcher(regex)
                        .replaceAll(rewrite.replacement());
            }
            return Scalars.call(Op.MATCHES, lowered, Scalars.call(Op.LOWER, Scalars.string(regex)));
        }
        Scalar regex = pattern;
        for (Rewrite rewrite : toRegex(escape)) {
            regex = Scalars.call(
                    Op.REPLACE, regex, Scalars.string(rewrite.regex()), Scalars.string(rewrite.replacement()));
        }
        return Scalars.call(Op.MATCHES, lowered, Scalars.call(Op.LOWER, regex));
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
     * Control characters first mark each element, then stand for the wildcards while punctuation is being escaped.
     */
    private static List<Rewrite> toRegex(String escape) {
        String quoted = escape.matches("\\p{Punct}") ? "\\" + escape : escape;
        List<Rewrite> rewrites = new ArrayList<>();
        rewrites.add(new Rewrite("(" + (escape.isEmpty() ? "" : quoted + ".|") + "\\[[^\\]]+\\]|.)", "\1$1\2"));
        rewrites.add(new Rewrite("\1%\2", "\3"));
        rewrites.add(new Rewrite("\1_\2", "\4"));
        rewrites.add(new Rewrite("\1\\[\\^([^\\]\2]+)\\]\2", "\5$1\7"));
        rewrites.add(new Rewrite("\1\\[([^\\]\2]+)\\]\2", "\6$1\7"));
        if (!escape.isEmpty()) {
            rewrites.add(new Rewrite("\1" + quoted + "([^\2])\2", "$1"));
        }
        rewrites.add(new Rewrite("[\1\2]", ""));
        rewrites.add(new Rewrite("([!-,./:-@\\[-`{-~])", "\\\\$1"));
        rewrites.addAll(List.of(
                new Rewrite("\3+", ".*"),
                new Rewrite("\4", "."),
                new Rewrite("\5", "[^"),
                new Rewrite("\6", "["),
                new Rewrite("\7", "]")));
        return rewrites;
    }
}
