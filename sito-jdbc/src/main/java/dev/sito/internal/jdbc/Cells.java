package dev.sito.internal.jdbc;

import static java.util.stream.Collectors.joining;

import dev.sito.Reference;
import dev.sito.Undefined;
import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Message;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.sql.Array;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Values between the two links and JDBC: Boolean, BigDecimal, LocalDateTime, String, UUID, byte[] and references. */
final class Cells {
    record Presented(Reference reference, String text) {}

    private Cells() {}

    /** From a type's name and its text in a data file. Undefined is NULL, which is all that SQL has. */
    static @Nullable Object read(String type, String text) {
        return switch (type) {
            case "Undefined" -> null;
            case "Boolean" -> Boolean.valueOf(text);
            case "Number" -> new Value.Num(new BigDecimal(text)).value();
            case "Date" -> LocalDateTime.parse(text);
            case "UUID" -> UUID.fromString(text);
            case "ValueStorage" -> Base64.getDecoder().decode(text);
            default -> text;
        };
    }

    static String table(List<List<@Nullable Object>> rows) {
        return rows.stream()
                .map(row -> row.stream()
                        .map(cell -> cell == null ? "NULL" : text(cell))
                        .collect(joining(", ", "[", "]")))
                .collect(joining(", ", "[", "]"));
    }

    /** What an application has given for a parameter. It may be a list, a bare Reference, or Undefined. */
    static @Nullable Object parameter(@Nullable Object given) throws SQLException {
        Object value = given instanceof Array array ? array.getArray() : given;
        if (value instanceof Object[] || value instanceof Collection) {
            List<@Nullable Object> items = new ArrayList<>();
            for (Object item : value instanceof Object[] array ? Arrays.asList(array) : (Collection<?>) value) {
                items.add(parameter(item));
            }
            return items;
        }
        if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
            return new BigDecimal(number.toString());
        }
        if (value instanceof java.util.Date date) {
            return Moments.local(date, null);
        }
        if (value instanceof LocalDate || value instanceof LocalDateTime) {
            return value instanceof LocalDate day
                    ? day.atStartOfDay()
                    : ((LocalDateTime) value).truncatedTo(ChronoUnit.SECONDS);
        }
        if (value != null && typeOf(value).isEmpty()) {
            throw State.BAD_ARGUMENT.error(Failure.badInput(Message.UNKNOWN_CLASS.of(
                    value instanceof Number ? value : value.getClass().getName())));
        }
        return value;
    }

    /** Of a parameter. Empty for a class that is none of Sito's. */
    static String typeOf(Object cell) {
        if (cell instanceof Reference reference) {
            return reference.type();
        }
        return Map.of(
                        Boolean.class,
                        "Boolean",
                        BigDecimal.class,
                        "Number",
                        LocalDateTime.class,
                        "Date",
                        String.class,
                        "String",
                        UUID.class,
                        "UUID",
                        byte[].class,
                        "ValueStorage",
                        Undefined.class,
                        "Undefined")
                .getOrDefault(cell.getClass(), "");
    }

    /** A parameter as a data file writes it. */
    static String written(Object cell) {
        return cell instanceof Reference reference
                ? reference.id().toString()
                : cell instanceof Undefined ? "" : cell instanceof BigDecimal ? cell.toString() : text(cell);
    }

    static String text(Object cell) {
        if (cell instanceof LocalDateTime date) {
            return Values.text(new Value.Date(date)).replace('T', ' ');
        }
        if (cell instanceof byte[] bytes) {
            return Base64.getEncoder().encodeToString(bytes);
        }
        return cell instanceof Presented presented
                ? presented.text()
                : cell instanceof BigDecimal number ? number.toPlainString() : cell.toString();
    }

    /** It never cuts a number that does not fit, but drops a fraction as JDBC drivers do. */
    static <T> T as(Object cell, Class<T> wanted) throws SQLException {
        try {
            return wanted.cast(converted(cell, wanted));
        } catch (ClassCastException | ArithmeticException | IllegalArgumentException | DateTimeException exception) {
            throw State.NOT_CONVERTED.error(JdbcMessage.NOT_CONVERTED.of(text(cell), wanted.getSimpleName()));
        }
    }

    private static Object converted(Object cell, Class<?> wanted) {
        if (wanted == String.class) {
            return text(cell);
        }
        if (cell instanceof Presented presented) {
            return wanted == UUID.class ? presented.reference().id() : presented.reference();
        }
        if (cell instanceof LocalDateTime date) {
            return wanted == Timestamp.class
                    ? Timestamp.valueOf(date)
                    : wanted == java.sql.Date.class
                            ? java.sql.Date.valueOf(date.toLocalDate())
                            : wanted == java.sql.Time.class
                                    ? java.sql.Time.valueOf(date.toLocalTime())
                                    : wanted == LocalDate.class
                                            ? date.toLocalDate()
                                            : wanted == java.time.LocalTime.class ? date.toLocalTime() : date;
        }
        if (wanted.isInstance(cell) || !(wanted == Boolean.class || Number.class.isAssignableFrom(wanted))) {
            return cell;
        }
        BigDecimal number = cell instanceof Boolean truth
                ? (truth ? BigDecimal.ONE : BigDecimal.ZERO)
                : cell instanceof BigDecimal own
                        ? own
                        : ((Value.Num) Values.number(text(cell).strip())).value();
        BigInteger whole = number.toBigInteger();
        return switch (wanted.getSimpleName()) {
            case "Boolean" -> number.signum() != 0;
            case "Byte" -> whole.byteValueExact();
            case "Short" -> whole.shortValueExact();
            case "Integer" -> whole.intValueExact();
            case "Long" -> whole.longValueExact();
            case "BigInteger" -> whole;
            case "Float" -> number.floatValue();
            case "Double" -> number.doubleValue();
            default -> number;
        };
    }
}
