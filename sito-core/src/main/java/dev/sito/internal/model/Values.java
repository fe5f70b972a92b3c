package dev.sito.internal.model;

import static java.util.stream.Collectors.joining;

import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Limits;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.QueryMessage;
import java.math.BigDecimal;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;

/** The query language's rules for values, where Java has to apply them itself. */
public final class Values {
    /** Strings sort by code point once these letters are swapped for {@link #ALPHABET_BY_CODE}, on every database alike. */
    public static final String ALPHABET = "абвгґдеёєжзиіїйклмнопрстуўфхцчшщъыьэюя";

    public static final String ALPHABET_BY_CODE =
            ALPHABET.chars().sorted().mapToObj(Character::toString).collect(joining());

    private static final DateTimeFormatter DATE_TIME =
            DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss", Locale.ROOT);

    private static final Pattern UUID_FORM = Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

    private Values() {}

    /** One value for all that a query takes as equal: strings lose their case and trailing spaces. */
    public static Value key(Value value) {
        if (!(value instanceof Value.Str string)) {
            return value;
        }
        String text = string.value();
        int end = text.length();
        while (end > 0 && text.charAt(end - 1) == ' ') {
            end--;
        }
        return Value.of(text.substring(0, end).toLowerCase(Locale.ROOT));
    }

    public static List<Value> key(List<Value> values) {
        return values.stream().map(Values::key).toList();
    }

    /** The order of ORDER BY. */
    public static int compare(Value left, Value right) {
        int byType = Comparator.nullsFirst(Type.ORDER).compare(left.type(), right.type());
        if (byType != 0) {
            return byType;
        }
        if (left instanceof Value.Num first && right instanceof Value.Num second) {
            return first.value().compareTo(second.value());
        }
        // Booleans, dates and ids sort as their texts do.
        return left instanceof Value.Str
                ? sortKey(left).compareTo(sortKey(right))
                : text(left).compareTo(text(right));
    }

    private static String sortKey(Value string) {
        StringBuilder key = new StringBuilder(text(key(string)));
        for (int index = 0; index < key.length(); index++) {
            int letter = ALPHABET.indexOf(key.charAt(index));
            if (letter >= 0) {
                key.setCharAt(index, ALPHABET_BY_CODE.charAt(letter));
            }
        }
        return key.toString();
    }

    /** Refuses what H2 and PostgreSQL could not both hold exactly. */
    public static Value checked(Value value) {
        if (value instanceof Value.Num number && !number.fits(Limits.INTEGER_DIGITS, Limits.FRACTION_DIGITS)) {
            throw Failure.badInput(Message.NUMBER_TOO_LONG.of(Limits.INTEGER_DIGITS, Limits.FRACTION_DIGITS));
        }
        if (value instanceof Value.Str string
                && string.value()
                        .codePoints()
                        .anyMatch(point -> point == 0 || Character.getType(point) == Character.SURROGATE)) {
            throw Failure.badInput(Message.STRING_NOT_TEXT.of());
        }
        if (value instanceof Value.Date date
                && (date.value().getYear() < 1 || date.value().getYear() > 9999)) {
            throw Failure.badInput(Message.DATE_OUT_OF_RANGE.of(date.value()));
        }
        if (value instanceof Value.Items list) {
            for (Value item : list.values()) {
                if (checked(item) instanceof Value.Items || item instanceof Value.ValueTable) {
                    throw Failure.badInput(Message.LIST_IN_LIST.of());
                }
            }
        }
        if (value instanceof Value.ValueTable table) {
            if (table.rows().size() > Limits.TEMPORARY_ROWS) {
                throw Failure.badInput(QueryMessage.TOO_MANY_ROWS.of(Limits.TEMPORARY_ROWS));
            }
            table.rows().forEach(row -> checked(new Value.Items(row)));
        }
        return value;
    }

    /** The characters of a string or of binary data as text, the most of any value in a list or a table, and otherwise 0. */
    public static int length(Value value) {
        if (value instanceof Value.Items list) {
            return list.values().stream().mapToInt(Values::length).max().orElse(0);
        }
        if (value instanceof Value.ValueTable table) {
            return table.rows().stream()
                    .flatMap(List::stream)
                    .mapToInt(Values::length)
                    .max()
                    .orElse(0);
        }
        return value instanceof Value.Str || value instanceof Value.Binary
                ? text(value).length()
                : 0;
    }

    /** Reads a number in which a program has already found nothing but digits, a sign, a point and an exponent. */
    public static Value number(String digits) {
        // Parsing takes quadratic time, so the length is looked at first.
        if (digits.length() > 2 * (Limits.INTEGER_DIGITS + Limits.FRACTION_DIGITS)) {
            throw Failure.badInput(Message.NUMBER_TOO_LONG.of(Limits.INTEGER_DIGITS, Limits.FRACTION_DIGITS));
        }
        return checked(new Value.Num(new BigDecimal(digits)));
    }

    /** The value as plain text. A reference gives its type and id: its presentation takes a query. */
    public static String text(Value value) {
        if (value instanceof Value.Str string) {
            return string.value();
        }
        if (value instanceof Value.Num number) {
            return number.value().toPlainString();
        }
        if (value instanceof Value.Bool bool) {
            return String.valueOf(bool.value());
        }
        if (value instanceof Value.Date date) {
            return DATE_TIME.format(date.value());
        }
        if (value instanceof Value.Id id) {
            return id.value().toString();
        }
        if (value instanceof Value.Binary binary) {
            return binary.base64();
        }
        if (value instanceof Value.OfType type) {
            return type.value().toString();
        }
        if (value instanceof Value.Ref reference) {
            return reference.object() + ":" + reference.id();
        }
        if (value instanceof Value.Items list) {
            return list.values().stream().map(Values::text).collect(joining(", ", "[", "]"));
        }
        if (value instanceof Value.ValueTable table) {
            return table.rows().stream().map(row -> text(new Value.Items(row))).collect(joining(", ", "[", "]"));
        }
        return value instanceof Value.Null ? "NULL" : "Undefined";
    }

    /** Only the full form counts: {@link UUID#fromString} would also take "1-2-3-4-5". */
    public static Optional<UUID> uuid(String text) {
        return UUID_FORM.matcher(text).matches() ? Optional.of(UUID.fromString(text)) : Optional.empty();
    }
}
