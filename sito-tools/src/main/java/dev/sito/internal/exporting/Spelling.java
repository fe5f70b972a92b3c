package dev.sito.internal.exporting;

import dev.sito.internal.model.Field;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.NamedValue;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Primitive;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** What every form of export writes of a record, and how. */
final class Spelling {
    private final Metadata metadata;
    private final Map<ObjectName, Map<Value, String>> names = new HashMap<>();

    Spelling(Metadata metadata) {
        this.metadata = metadata;
    }

    /** Without those that a load works out. */
    static List<Field> fields(Table table) {
        return table.fields().stream()
                .filter(field -> !field.is(Standard.DATA_VERSION)
                        && !field.is(Standard.PREDEFINED)
                        && !field.is(Standard.PREDEFINED_DATA_NAME))
                .toList();
    }

    String name(Table table) {
        return table.object().in(metadata.language()) + (table.isSection() ? "." + table.sectionName() : "");
    }

    String name(Field field) {
        return field.in(metadata.language());
    }

    static String type(Value value) {
        return value instanceof Value.Ref reference && reference.object().kind() == Kind.SYSTEM_ENUM
                ? reference.object().name()
                : String.valueOf(value.type());
    }

    /** A reference is its UUID, or the name that the configuration gives it. */
    String text(Value value) {
        if (value instanceof Value.Ref reference) {
            return reference.isEmpty()
                    ? ""
                    : named(reference).orElseGet(() -> reference.id().toString());
        }
        if (value instanceof Value.Date) {
            return Values.text(value).replace("T00:00:00", "").replace('T', ' ');
        }
        return value.type() == null || value.type() == Primitive.UNDEFINED ? "" : Values.text(value);
    }

    Optional<String> named(Value.Ref reference) {
        return Optional.ofNullable(names.computeIfAbsent(
                        reference.object(),
                        type -> metadata.namedValues(type).stream()
                                .collect(Collectors.toMap(
                                        NamedValue::reference, NamedValue::name, (first, second) -> first)))
                .get(reference));
    }
}
