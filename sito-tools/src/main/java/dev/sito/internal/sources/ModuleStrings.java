package dev.sito.internal.sources;

import dev.sito.internal.parse.ModuleText;
import dev.sito.internal.text.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The strings of a 1C module, and what its code does with them as far as that shows without running it. */
final class ModuleStrings {
    private static final Pattern TOKEN = Pattern.compile(
            "//[^\\n]*+|\"|(?<![\\p{L}\\p{N}_.])(?:конецпроцедуры|конецфункции|endprocedure|endfunction)(?![\\p{L}\\p{N}_])",
            Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    private static final Pattern BEFORE_REPLACED = Pattern.compile(
            "(?:стрзаменить|strreplace)\\s*+\\([^(),;]*+,\\s*+\\z", Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    private static final Pattern BEFORE_REPLACEMENT = Pattern.compile("\\s*+,\\s*+");
    private static final Pattern PLUS_BEFORE = Pattern.compile("\\+\\s*+\\z");
    private static final Pattern PLUS_AFTER = Pattern.compile("(?:\\s++|//[^\\n]*+)*+\\+");
    private static final int LOOK_BACK = 200;

    /** {@code joined} tells that it is an operand of {@code +} or what a StrReplace puts in, and {@code replaced} that it is what a StrReplace looks for. */
    record Literal(Source value, int procedure, boolean joined, boolean replaced) {}

    private ModuleStrings() {}

    static List<Literal> of(Source module) {
        String text = module.text();
        List<Literal> literals = new ArrayList<>();
        Matcher token = TOKEN.matcher(text);
        int procedure = 0;
        int replacedEnd = -1;
        for (int from = 0; token.find(from); ) {
            from = token.end();
            if (text.charAt(token.start()) == '"') {
                ModuleText.Literal literal = ModuleText.literal(module, token.start());
                String before = text.substring(Math.max(0, token.start() - LOOK_BACK), token.start());
                from = literal.end();
                boolean replaced = BEFORE_REPLACED.matcher(before).find();
                boolean replacement = replacedEnd >= 0
                        && BEFORE_REPLACEMENT
                                .matcher(text)
                                .region(replacedEnd, token.start())
                                .matches();
                replacedEnd = replaced ? from : -1;
                literals.add(new Literal(
                        literal.value(),
                        procedure,
                        replacement
                                || PLUS_BEFORE.matcher(before).find()
                                || PLUS_AFTER
                                        .matcher(text)
                                        .region(from, text.length())
                                        .lookingAt(),
                        replaced));
            } else if (text.charAt(token.start()) != '/') {
                procedure++;
            }
        }
        return literals;
    }
}
