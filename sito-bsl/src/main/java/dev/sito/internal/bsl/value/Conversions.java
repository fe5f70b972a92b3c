package dev.sito.internal.bsl.value;

import dev.sito.internal.bsl.syntax.DateDigits;
import dev.sito.internal.model.Value;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.Names;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How a value becomes a number, a Boolean or a date where one is needed. {@link Presenter} makes strings. */
public final class Conversions {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)");
    private static final Pattern LOCAL_DATE =
            Pattern.compile("(\\d\\d)\\.(\\d\\d)\\.(\\d{4}) (\\d\\d?):(\\d\\d):(\\d\\d)");
    private static final Set<String> TRUE_WORDS = Set.of("true", "истина", "да");
    private static final Set<String> FALSE_WORDS = Set.of("false", "ложь", "нет");

    private Conversions() {}

    /** Of a literal or a stored value that is no collection, type or storage. */
    public static Object ofScalar(Value value) {
        if (value instanceof Value.Str string) {
            return string.value();
        }
        if (value instanceof Value.Num number) {
            return Numbers.of(number.value());
        }
        if (value instanceof Value.Bool bool) {
            return bool.value();
        }
        if (value instanceof Value.Date date) {
            return date.value();
        }
        return value instanceof Value.Id id ? id.value() : value;
    }

    public static BigDecimal toNumber(Object value) {
        if (value instanceof BigDecimal number) {
            return number;
        }
        if (value instanceof Boolean flag) {
            return flag ? BigDecimal.ONE : BigDecimal.ZERO;
        }
        if (value instanceof String text) {
            String digits = text.strip().replace("\u00A0", "").replace(',', '.');
            if (NUMBER.matcher(digits).matches()) {
                if (digits.length() > Numbers.MOST_DIGITS) {
                    throw Numbers.tooLong();
                }
                return Numbers.of(new BigDecimal(digits));
            }
        }
        throw notConvertible(value, BslType.NUMBER);
    }

    public static boolean toBoolean(Object value) {
        if (value instanceof Boolean flag) {
            return flag;
        }
        if (value instanceof BigDecimal number) {
            return number.signum() != 0;
        }
        String word = value instanceof String text ? Names.fold(text.strip()) : "";
        if (!TRUE_WORDS.contains(word) && !FALSE_WORDS.contains(word)) {
            throw notConvertible(value, BslType.BOOLEAN);
        }
        return TRUE_WORDS.contains(word);
    }

    public static LocalDateTime toDate(Object value) {
        if (value instanceof LocalDateTime date) {
            return date;
        }
        String digits = value instanceof String text ? text.strip() : "";
        Matcher local = LOCAL_DATE.matcher(digits);
        if (local.matches()) {
            digits = local.replaceFirst(local.group(4).length() == 1 ? "$3$2$1\\0$4$5$6" : "$3$2$1$4$5$6");
        }
        return DateDigits.parse(digits).orElseThrow(() -> notConvertible(value, BslType.DATE));
    }

    /** The date that a calculation gives. What the platform does beyond the years 1 to 9999 is not on record. */
    public static LocalDateTime checked(LocalDateTime date) {
        if (date.getYear() < 1 || date.getYear() > 9999) {
            throw Failure.badInput(Message.DATE_OUT_OF_RANGE.of(date));
        }
        return date;
    }

    /** What ValueIsFilled gives. A Boolean is always filled, and a string of spaces is not. */
    public static boolean isFilled(Object value) {
        if (value instanceof PlatformObject object) {
            return object.isFilled();
        }
        if (value instanceof String text) {
            return !text.chars().allMatch(Conversions::isSpace);
        }
        if (value instanceof Value.Ref reference) {
            return !reference.isEmpty();
        }
        if (value instanceof BigDecimal number) {
            return number.signum() != 0;
        }
        return !(value instanceof Value || value.equals(Value.EMPTY_DATE) || value.equals(Value.EMPTY_ID));
    }

    public static boolean isSpace(int character) {
        return Character.isWhitespace(character) || character == '\u00A0';
    }

    private static ScriptException notConvertible(Object value, BslType wanted) {
        return new ScriptException(RunMessage.NOT_CONVERTIBLE.of(BslType.of(value), wanted));
    }
}
