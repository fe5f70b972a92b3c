package dev.sito.internal.starter;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Primitive;
import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
import java.util.Locale;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Writes names and values as data files and case files read them. Whatever they hold, they stay one scalar. */
public final class YamlText {
    private static final Pattern PLAIN = Pattern.compile("(?!(?i:true|false|null)$)[\\p{L}_][\\p{L}\\d_./]*");

    private YamlText() {}

    public static String scalar(String text) {
        if (PLAIN.matcher(text).matches()) {
            return text;
        }
        return quoted(text);
    }

    static String quoted(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        text.codePoints().forEach(character -> {
            if (character == '"' || character == '\\') {
                quoted.append('\\').appendCodePoint(character);
            } else if (Character.isISOControl(character)
                    || character == 0x2028
                    || character == 0x2029
                    || (character >= 0xFEFF && character <= 0xFFFF)) {
                quoted.append("\\u%04X".formatted(character));
            } else {
                quoted.appendCodePoint(character);
            }
        });
        return quoted.append('"').toString();
    }

    static String reference(ObjectName type, String key) {
        return "{" + scalar(type.toString()) + ": " + scalar(key) + "}";
    }

    public static String list(Stream<String> written) {
        return written.collect(joining(", ", "[", "]"));
    }

    /** One that {@link GuessedParameters} gives. */
    static String guessed(Value value) {
        if (value instanceof Value.Ref reference) {
            return reference(reference.object(), reference.isEmpty() ? "" : GuessedParameters.LABEL);
        }
        if (value instanceof Value.Str string) {
            return quoted(string.value());
        }
        return switch ((Primitive) requireNonNull(value.type())) {
            case LIST -> "[]";
            case BOOLEAN, NUMBER -> Values.text(value).toLowerCase(Locale.ROOT);
            case DATE -> "0001-01-01";
            case UUID -> "{UUID: " + Value.EMPTY_ID + "}";
            default -> "{" + value.type() + ": \"\"}";
        };
    }
}
