package dev.sito.internal.edit;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Writes a Boolean, a string, or a list or a map of such, as a person would. */
final class YamlWriting {
    private static final Pattern WORD = Pattern.compile("(?!(?i:true|false|null)$)\\p{L}[\\p{L}\\p{N}_.]*");
    private static final Pattern PLAIN =
            Pattern.compile("(?!(?i:true|false|null)$)\\p{L}[\\p{L}\\p{N}_.,()<>=&\" +*-]*(?<! )");

    private YamlWriting() {}

    /** On one line, and fit for any place. */
    static String flow(Object value) {
        if (value instanceof List<?> items) {
            return items.stream().map(YamlWriting::flow).collect(joining(", ", "[", "]"));
        }
        if (value instanceof Map<?, ?> entries) {
            return entries.entrySet().stream()
                    .map(entry -> flow(entry.getKey()) + ": " + flow(entry.getValue()))
                    .collect(joining(", ", "{", "}"));
        }
        String text = value.toString();
        if (value instanceof Boolean || WORD.matcher(text).matches()) {
            return text;
        }
        return text.contains("\n")
                ? '"'
                        + text.replace("\\", "\\\\")
                                .replace("\"", "\\\"")
                                .replace("\n", "\\n")
                                .replace("\t", "\\t")
                        + '"'
                : "'" + text.replace("'", "''") + "'";
    }

    /** What follows the colon of a key that stands at {@code indent}. */
    static String block(Object value, int indent) {
        String margin = "\n" + " ".repeat(indent + 2);
        if (value instanceof Map<?, ?> entries && !entries.isEmpty()) {
            return entries.entrySet().stream()
                    .map(entry -> margin + key(entry.getKey()) + ":" + block(entry.getValue(), indent + 2))
                    .collect(joining());
        }
        if (value instanceof List<?> items && !items.isEmpty() && items.get(0) instanceof Map) {
            return items.stream()
                    .map(item -> margin + "- " + block(item, indent + 2).stripLeading())
                    .collect(joining());
        }
        if (value instanceof String text && text.contains("\n") && !Character.isWhitespace(text.charAt(0))) {
            return (text.endsWith("\n") ? " |" : " |-")
                    + text.stripTrailing()
                            .lines()
                            .map(line -> line.isEmpty() ? "\n" : margin + line)
                            .collect(joining());
        }
        return " " + (value instanceof String text ? key(text) : flow(value));
    }

    /** Also a one-line value outside brackets. */
    static String key(Object key) {
        return PLAIN.matcher(key.toString()).matches() ? key.toString() : flow(key);
    }
}
