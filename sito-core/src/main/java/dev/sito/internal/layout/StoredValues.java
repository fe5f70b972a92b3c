package dev.sito.internal.layout;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.sito.internal.model.Kind;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Primitive;
import dev.sito.internal.model.Type;
import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
import dev.sito.internal.text.Language;
import dev.sito.internal.text.Names;
import dev.sito.internal.text.Spelled;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Objects;
import java.util.UUID;

/** Types and values as text, for Sito's own tables. It needs no configuration, so it also reads an earlier one's. */
public final class StoredValues {
    private StoredValues() {}

    static String name(Type type) {
        return type instanceof ObjectName object ? object.in(Language.EN) : type.toString();
    }

    static Type type(String name) {
        List<String> parts = Names.split(name);
        return parts.size() == 1
                ? Spelled.find(Primitive.values(), name, Language.EN).orElseThrow()
                : new ObjectName(
                        Spelled.find(Kind.values(), parts.get(0), Language.EN).orElseThrow(), parts.get(1));
    }

    /** A line of a type and a text for a value. A list has such a line for itself, and then one for each item. */
    public static String text(Value value) {
        if (value instanceof Value.Items list) {
            return Primitive.LIST + "\t\n"
                    + list.values().stream().map(StoredValues::text).collect(joining());
        }
        if (value instanceof Value.Ref reference) {
            return name(reference.object()) + "\t" + reference.id() + "\n";
        }
        String text = value instanceof Value.OfType type ? name(type.value()) : Values.text(value);
        return Objects.toString(value.type(), "") + "\t"
                + (value instanceof Value.Str ? java.net.URLEncoder.encode(text, UTF_8) : text) + "\n";
    }

    public static Value value(String text) {
        List<Value> lines = text.lines().map(StoredValues::line).toList();
        return lines.get(0) instanceof Value.Items ? new Value.Items(lines.subList(1, lines.size())) : lines.get(0);
    }

    private static Value line(String line) {
        int tab = line.indexOf('\t');
        if (tab == 0) {
            return Value.NULL;
        }
        String text = line.substring(tab + 1);
        Type type = type(line.substring(0, tab));
        if (type instanceof ObjectName object) {
            return new Value.Ref(object, UUID.fromString(text));
        }
        return switch ((Primitive) type) {
            case UNDEFINED, LIST, TABLE -> Value.emptyOf(type);
            case BOOLEAN -> Value.of(Boolean.parseBoolean(text));
            case NUMBER -> Values.number(text);
            case DATE -> new Value.Date(LocalDateTime.parse(text));
            case STRING -> Value.of(java.net.URLDecoder.decode(text, UTF_8));
            case UUID -> new Value.Id(UUID.fromString(text));
            case BINARY -> new Value.Binary(text);
            case TYPE -> new Value.OfType(type(text));
        };
    }
}
