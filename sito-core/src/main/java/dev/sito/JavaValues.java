package dev.sito;

import dev.sito.internal.data.Entry;
import dev.sito.internal.data.ValueReader;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
import dev.sito.internal.result.Level;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Message;
import dev.sito.internal.write.WriteMessage;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Converts between the engine's values and those of the public API. */
final class JavaValues {
    private JavaValues() {}

    static Reference toJava(Value.Ref reference) {
        return new Reference(reference.object().toString(), reference.id());
    }

    static @Nullable Object toJava(Value value) {
        if (value instanceof Value.Str string) {
            return string.value();
        }
        if (value instanceof Value.Num number) {
            return number.value();
        }
        if (value instanceof Value.Ref reference) {
            return toJava(reference);
        }
        if (value instanceof Value.Date date) {
            return date.value();
        }
        if (value instanceof Value.Bool bool) {
            return bool.value();
        }
        if (value instanceof Value.Id id) {
            return id.value();
        }
        if (value instanceof Value.Binary binary) {
            return binary.bytes();
        }
        if (value instanceof Value.Items list) {
            return list.values().stream().map(JavaValues::toJava).toList();
        }
        if (value instanceof Value.ValueTable table) {
            List<String> names = table.names();
            return table.rows().stream()
                    .map(row -> new Row(names, row, Level.PLAIN))
                    .toList();
        }
        if (value instanceof Value.OfType type) {
            return new ValueType(type.value().toString());
        }
        return value instanceof Value.Undefined ? Undefined.VALUE : null;
    }

    static Value fromJava(Metadata metadata, @Nullable Object value) {
        return Values.checked(
                value instanceof Collection<?> items
                        ? new Value.Items(items.stream()
                                .map(item -> single(metadata, item))
                                .toList())
                        : value instanceof ValueTable table ? table.convert(metadata) : single(metadata, value));
    }

    /** A value for a field, which {@code null} empties. */
    static Value fromJava(Metadata metadata, Table table, Field field, @Nullable Object value) {
        return value == null
                ? field.domain().empty()
                : Entry.aligned(table, field, field.domain().checked(fromJava(metadata, value), table + "." + field));
    }

    /** A reference to something that can be loaded and written. */
    static Value.Ref object(Metadata metadata, Reference reference) {
        ObjectName type = referenceType(metadata, reference.type());
        if (!type.kind().hasObjects()) {
            throw Failure.badInput(WriteMessage.NOT_OBJECTS.of(type));
        }
        return new Value.Ref(type, reference.id());
    }

    static ObjectName referenceType(Metadata metadata, String name) {
        if (new ValueReader(metadata).type(name) instanceof ObjectName object) {
            return object;
        }
        throw Failure.badInput(Message.HAS_NO_REFERENCES.of(name));
    }

    private static Value single(Metadata metadata, @Nullable Object value) {
        if (value == null) {
            return Value.NULL;
        }
        if (value instanceof String string) {
            return Value.of(string);
        }
        if (value instanceof Reference reference) {
            return new Value.Ref(referenceType(metadata, reference.type()), reference.id());
        }
        if (value instanceof Boolean bool) {
            return Value.of(bool);
        }
        if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
            return Values.number(number.toString());
        }
        if (value instanceof LocalDateTime date) {
            return new Value.Date(date.truncatedTo(ChronoUnit.SECONDS));
        }
        if (value instanceof LocalDate date) {
            return new Value.Date(date.atStartOfDay());
        }
        if (value instanceof UUID id) {
            return new Value.Id(id);
        }
        if (value instanceof byte[] bytes) {
            return Value.Binary.of(bytes);
        }
        if (value instanceof ValueType type) {
            return new Value.OfType(new ValueReader(metadata).type(type.name()));
        }
        if (value instanceof Undefined) {
            return Value.UNDEFINED;
        }
        throw Failure.badInput(Message.UNKNOWN_CLASS.of(
                value instanceof Number ? value : value.getClass().getName()));
    }
}
