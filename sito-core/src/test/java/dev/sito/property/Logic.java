package dev.sito.property;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** The language's rules for values, written again from the manual and sharing nothing with the engine. */
final class Logic {
    private static final String LETTERS = "абвгґдеєжзиіїйклмнопрстуфхцчшщьюя";

    private Logic() {}

    static Object key(Object value) {
        return value instanceof String text ? text.toLowerCase(Locale.ROOT).replaceAll(" +$", "") : value;
    }

    static List<Object> keys(List<Object> row) {
        return row.stream().map(Logic::key).toList();
    }

    static Boolean equal(Object left, Object right) {
        return (left == null || right == null) ? null : key(left).equals(key(right));
    }

    static Boolean less(Object left, Object right) {
        return (left == null || right == null) ? null : compare(left, right) < 0;
    }

    static Boolean not(Object value) {
        return value == null ? null : !(Boolean) value;
    }

    static Boolean or(List<?> values) {
        if (values.stream().anyMatch(Boolean.TRUE::equals)) {
            return true;
        }
        return values.stream().anyMatch(Objects::isNull) ? null : false;
    }

    static Boolean and(List<?> values) {
        return not(or(values.stream().map(Logic::not).toList()));
    }

    static boolean holds(Object value) {
        return Boolean.TRUE.equals(value);
    }

    static String typeOf(Object value) {
        if (value instanceof World.Ref ref) {
            return ref.table();
        }
        return value instanceof Integer ? "Number" : value.getClass().getSimpleName();
    }

    /** For anything but references, whose order within a type is that of their ids. */
    static int compare(Object left, Object right) {
        if (left == null || right == null) {
            return Boolean.compare(left != null, right != null);
        }
        if (left instanceof String) {
            return Arrays.compare(letters(left), letters(right));
        }
        return left instanceof Boolean first
                ? first.compareTo((Boolean) right)
                : ((Integer) left).compareTo((Integer) right);
    }

    private static int[] letters(Object text) {
        return ((String) key(text))
                .chars()
                .map(letter -> LETTERS.indexOf(letter) < 0 ? letter : 1_000 + LETTERS.indexOf(letter))
                .toArray();
    }
}
