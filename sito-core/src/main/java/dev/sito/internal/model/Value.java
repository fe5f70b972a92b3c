package dev.sito.internal.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sito.internal.text.Limits;
import dev.sito.internal.text.Names;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.Base64;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A 1C value. Equality here is exact; {@link Values} has the language's looser one. */
public sealed interface Value {
    Value NULL = new Null();
    Value UNDEFINED = new Undefined();
    Value TRUE = new Bool(true);
    Value FALSE = new Bool(false);
    UUID EMPTY_ID = new UUID(0, 0);
    LocalDateTime EMPTY_DATE = LocalDateTime.of(1, 1, 1, 0, 0);

    /** Null for NULL. */
    @Nullable
    Type type();

    static Value of(boolean value) {
        return value ? TRUE : FALSE;
    }

    static Value of(long value) {
        return new Num(BigDecimal.valueOf(value));
    }

    static Value of(String value) {
        return new Str(value);
    }

    static Value emptyOf(Type type) {
        if (type instanceof ObjectName object) {
            return new Ref(object, EMPTY_ID);
        }
        return switch ((Primitive) type) {
            case UNDEFINED -> UNDEFINED;
            case BOOLEAN -> FALSE;
            case NUMBER -> of(0);
            case DATE -> new Date(EMPTY_DATE);
            case STRING -> of("");
            case UUID -> new Id(EMPTY_ID);
            case BINARY -> new Binary("");
            case TYPE -> new OfType(Primitive.UNDEFINED);
            case LIST -> new Items(List.of());
            case TABLE -> new ValueTable(List.of(), List.of());
        };
    }

    record Null() implements Value {
        @Override
        public @Nullable Type type() {
            return null;
        }
    }

    record Undefined() implements Value {
        @Override
        public Type type() {
            return Primitive.UNDEFINED;
        }
    }

    record Bool(boolean value) implements Value {
        @Override
        public Type type() {
            return Primitive.BOOLEAN;
        }
    }

    /** Kept with no zeros at the end of its fraction, so that equal numbers are equal and print alike. */
    record Num(BigDecimal value) implements Value {
        public Num {
            if (value.scale() != 0) {
                value = value.stripTrailingZeros();
                if (value.scale() < 0 && value.scale() >= -Limits.INTEGER_DIGITS) {
                    value = value.setScale(0);
                }
            }
        }

        public boolean fits(int integerDigits, int fractionDigits) {
            return value.signum() == 0
                    || (value.scale() <= fractionDigits && (long) value.precision() - value.scale() <= integerDigits);
        }

        @Override
        public Type type() {
            return Primitive.NUMBER;
        }
    }

    record Date(LocalDateTime value) implements Value {
        @Override
        public Type type() {
            return Primitive.DATE;
        }
    }

    record Str(String value) implements Value {
        @Override
        public Type type() {
            return Primitive.STRING;
        }
    }

    record Id(UUID value) implements Value {
        @Override
        public Type type() {
            return Primitive.UUID;
        }
    }

    record Binary(String base64) implements Value {
        public static Binary of(byte[] bytes) {
            return new Binary(Base64.getEncoder().encodeToString(bytes));
        }

        public byte[] bytes() {
            return Base64.getDecoder().decode(base64);
        }

        @Override
        public Type type() {
            return Primitive.BINARY;
        }
    }

    /** A type as a value: what TYPE and VALUETYPE give. */
    record OfType(Type value) implements Value {
        @Override
        public Type type() {
            return Primitive.TYPE;
        }
    }

    record Ref(ObjectName object, UUID id) implements Value {
        /** A label stands for the same reference in every file and every run. */
        public static Ref labelled(ObjectName object, String label) {
            return new Ref(
                    object,
                    UUID.nameUUIDFromBytes(
                            (Names.fold(object.toString()) + ":" + Names.composed(label)).getBytes(UTF_8)));
        }

        public boolean isEmpty() {
            return id.equals(EMPTY_ID);
        }

        @Override
        public Type type() {
            return object;
        }
    }

    record Items(List<Value> values) implements Value {
        @Override
        public Type type() {
            return Primitive.LIST;
        }
    }

    /** A table in memory. Each value has one of its column's types, or is NULL. */
    record ValueTable(List<Column> columns, List<List<Value>> rows) implements Value {
        public record Column(List<String> spellings, Types types) {}

        /** Each column gets the types that its values have. */
        public static ValueTable of(List<String> names, List<List<Value>> rows) {
            return new ValueTable(
                    IntStream.range(0, names.size())
                            .mapToObj(index -> new Column(
                                    List.of(names.get(index)),
                                    Types.of(rows.stream()
                                            .flatMap(row -> Stream.ofNullable(
                                                    row.get(index).type()))
                                            .collect(Collectors.toSet()))))
                            .toList(),
                    rows);
        }

        public List<String> names() {
            return columns.stream().map(column -> column.spellings().get(0)).toList();
        }

        @Override
        public Type type() {
            return Primitive.TABLE;
        }
    }
}
