package dev.sito.internal.starter;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.sito.internal.model.Kind;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.NamedValue;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Primitive;
import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
import dev.sito.internal.text.Language;
import dev.sito.internal.text.Text;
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

    static String comment(Text text, Language language) {
        return "# " + text.in(language).replaceAll("\\R", " ") + "\n";
    }

    /** A value of starter data, in which a list is always empty. */
    static String value(Metadata metadata, Value value) {
        if (value instanceof Value.Ref reference) {
            ObjectName type = reference.object();
            String name = type.kind() == Kind.SYSTEM_ENUM ? type.name() : type.toString();
            return "{" + scalar(name) + ": " + scalar(key(metadata, reference)) + "}";
        }
        return switch ((Primitive) requireNonNull(value.type())) {
            case STRING -> quoted(Values.text(value));
            case LIST -> "[]";
            case BOOLEAN, NUMBER -> Values.text(value).toLowerCase(Locale.ROOT);
            case DATE -> Values.text(value).replace("T00:00:00", "");
            case UUID -> "{UUID: " + Values.text(value) + "}";
            default -> "{" + value.type() + ": \"\"}";
        };
    }

    /** One of the starter's labels, the name that the configuration gives, or else the UUID. */
    static String key(Metadata metadata, Value.Ref reference) {
        if (reference.isEmpty()) {
            return "";
        }
        Stream<String> labels = Sample.LABELS.stream()
                .filter(label -> reference.object().kind().hasObjects()
                        && metadata.labelled(reference.object(), label).equals(reference));
        Stream<String> names = metadata.namedValues(reference.object()).stream()
                .filter(named -> named.reference().equals(reference))
                .map(NamedValue::name);
        return Stream.concat(labels, names)
                .findFirst()
                .orElseGet(() -> reference.id().toString());
    }
}
