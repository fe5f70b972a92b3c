package dev.sito.property;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;

/** The language's rules for values, written again from the manual and sharing nothing with the engine. */
final class Logic {
    private static final String LETTERS = "абвгґдеєжзиіїйклмнопрстуфхцчшщьюя";
    private static final List<String> TYPE_ORDER = List.of(
            "Null",
            "Undefined",
            Schema.BOOLEAN,
            Schema.NUMBER,
            Schema.DATE,
            Schema.STRING,
            Schema.ITEM,
            Schema.ORG,
            Schema.SALE);

    private Logic() {}

    static BigDecimal number(long whole) {
        return number(BigDecimal.valueOf(whole));
    }

    /** Every number is kept in this form, so that equal ones are equal objects. */
    static BigDecimal number(BigDecimal value) {
        BigDecimal number = value.stripTrailingZeros();
        if (number.scale() > 32 || number.precision() - number.scale() > 38) {
            throw new Undecided("a number beyond the limits");
        }
        return number.setScale(Math.max(0, number.scale()));
    }

    static BigDecimal quotient(BigDecimal dividend, BigDecimal divisor) {
        return number(dividend.divide(divisor, 16, RoundingMode.HALF_UP));
    }

    static Object key(Object value) {
        return value instanceof String text ? text.toLowerCase(Locale.ROOT).stripTrailing() : value;
    }

    static List<Object> keys(List<Object> row) {
        return row.stream().map(Logic::key).toList();
    }

    /** Of two equal values, the one that their group shows. */
    static Object spelling(Object first, Object second) {
        return first instanceof String text && text.compareTo((String) second) > 0 ? second : first;
    }

    /** Whether two equal values could be told apart by their length. */
    static boolean differInSpaces(Object first, Object second) {
        return first instanceof String text && text.length() != ((String) second).length();
    }

    static Boolean equal(Object left, Object right) {
        return (left == null || right == null) ? null : key(left).equals(key(right));
    }

    static Boolean less(Object left, Object right) {
        return (left == null || right == null) ? null : compare(left, right) < 0;
    }

    static Boolean member(Object value, List<?> items) {
        return any(items, item -> equal(value, item));
    }

    static Boolean not(Object value) {
        return value == null ? null : !(Boolean) value;
    }

    /** OR, in three-valued logic. */
    static <T> Boolean any(List<T> items, Function<T, Object> test) {
        Boolean result = false;
        for (T item : items) {
            Object value = test.apply(item);
            if (holds(value)) {
                return true;
            }
            result = value == null ? null : result;
        }
        return result;
    }

    static boolean holds(Object value) {
        return Boolean.TRUE.equals(value);
    }

    static String typeOf(Object value) {
        if (value == null || value == World.Special.UNDEFINED) {
            return value == null ? "Null" : "Undefined";
        }
        if (value instanceof World.Ref ref) {
            return ref.table();
        }
        if (value instanceof LocalDateTime) {
            return Schema.DATE;
        }
        return value instanceof BigDecimal ? Schema.NUMBER : value.getClass().getSimpleName();
    }

    static int compare(Object left, Object right) {
        String type = typeOf(left);
        if (!type.equals(typeOf(right))) {
            return TYPE_ORDER.indexOf(type) - TYPE_ORDER.indexOf(typeOf(right));
        }
        return switch (type) {
            case "Null", "Undefined" -> 0;
            case Schema.STRING -> Arrays.compare(letters(left), letters(right));
            case Schema.BOOLEAN -> ((Boolean) left).compareTo((Boolean) right);
            case Schema.NUMBER -> ((BigDecimal) left).compareTo((BigDecimal) right);
            case Schema.DATE -> ((LocalDateTime) left).compareTo((LocalDateTime) right);
            default -> ((World.Ref) left).id().compareTo(((World.Ref) right).id());
        };
    }

    /** The escape character is {@code ~}, and brackets hold only letters, digits and ranges. */
    static boolean like(String text, String pattern) {
        StringBuilder regex = new StringBuilder();
        Pattern.compile("~.|\\[[^]]+]|.")
                .matcher(pattern.toLowerCase(Locale.ROOT))
                .results()
                .forEach(match -> regex.append(likeElement(match.group())));
        return text.toLowerCase(Locale.ROOT).matches(regex.toString());
    }

    private static String likeElement(String element) {
        return switch (element.charAt(0)) {
            case '%' -> ".*";
            case '_' -> ".";
            case '[' -> element;
            default -> Pattern.quote(element.substring(element.length() - 1));
        };
    }

    private static int[] letters(Object text) {
        return ((String) key(text))
                .chars()
                .map(letter -> LETTERS.indexOf(letter) < 0 ? letter : 1_000 + LETTERS.indexOf(letter))
                .toArray();
    }
}
