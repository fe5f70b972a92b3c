package dev.sito.internal.bsl.value;

import dev.sito.internal.text.Language;
import dev.sito.internal.text.Names;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The second argument of Format, such as {@code ND=5; NLZ=}.
 *
 * @param options by their English names
 */
public record FormatString(Map<String, String> options, Language language) {
    private static final Set<String> KNOWN =
            Set.of("L", "ND", "NFD", "NS", "NDS", "NGS", "NZ", "NLZ", "NG", "NN", "DF", "DLF", "DE", "BF", "BT");

    static FormatString plain(Language language) {
        return new FormatString(Map.of(), language);
    }

    static FormatString parse(String text, Language usual) {
        Map<String, String> options = new HashMap<>();
        pairs(text).forEach((name, value) -> {
            if (!KNOWN.contains(Vocabulary.english(name))) {
                throw Unsupported.of("Format(…, \"" + name + "=\")");
            }
            options.put(Vocabulary.english(name), value);
        });
        String locale = options.get("L");
        return new FormatString(options, locale == null ? usual : languageOf(locale));
    }

    /** Reads {@code name = value; name = 'value'}, as NStr takes it too. A quote inside quotes is doubled. */
    public static Map<String, String> pairs(String text) {
        Map<String, String> pairs = new LinkedHashMap<>();
        int at = 0;
        while (at < text.length()) {
            Meter.items(1);
            int end = endOf(text, at, "=;");
            String name = Names.fold(text.substring(at, end).strip());
            StringBuilder value = new StringBuilder();
            at = (text.startsWith("=", end) ? readValue(text, end + 1, value) : end) + 1;
            if (!name.isEmpty()) {
                pairs.putIfAbsent(name, value.toString());
            }
        }
        return pairs;
    }

    Optional<String> option(String name) {
        return Optional.ofNullable(options.get(name));
    }

    /** Within the digits that a number can have. */
    int number(String name, int otherwise) {
        int number = option(name)
                .filter(value -> !value.isEmpty())
                .map(value -> Numbers.whole(Conversions.toNumber(value)))
                .orElse(otherwise);
        if (Math.abs(number) > Numbers.MOST_DIGITS) {
            throw Numbers.tooLong();
        }
        return number;
    }

    /** Returns the offset of the semicolon after the value. */
    private static int readValue(String text, int from, StringBuilder value) {
        int at = from;
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        if (!text.startsWith("'", at) && !text.startsWith("\"", at)) {
            int end = endOf(text, at, ";");
            value.append(text.substring(at, end).strip());
            return end;
        }
        String quote = text.substring(at, at + 1);
        while (true) {
            int end = endOf(text, at + 1, quote);
            value.append(text, at + 1, end);
            at = end + 1;
            if (!text.startsWith(quote, at)) {
                return endOf(text, Math.min(at, text.length()), ";");
            }
            value.append(quote);
        }
    }

    private static int endOf(String text, int from, String stops) {
        int end = from;
        while (end < text.length() && stops.indexOf(text.charAt(end)) < 0) {
            end++;
        }
        return end;
    }

    private static Language languageOf(String locale) {
        return switch (Names.fold(locale)) {
            case "en", "en_us" -> Language.EN;
            case "ru", "ru_ru" -> Language.RU;
            case "uk", "uk_ua" -> Language.UK;
            default -> throw Unsupported.of("Format(…, \"L=" + locale + "\")");
        };
    }
}
