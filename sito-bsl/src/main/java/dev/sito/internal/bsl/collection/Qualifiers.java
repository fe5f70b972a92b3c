package dev.sito.internal.bsl.collection;

import dev.sito.internal.bsl.syntax.Name;
import dev.sito.internal.bsl.value.Arguments;
import dev.sito.internal.bsl.value.BslType;
import dev.sito.internal.bsl.value.Meter;
import dev.sito.internal.bsl.value.Numbers;
import dev.sito.internal.bsl.value.ValueObject;
import dev.sito.internal.bsl.value.Vocabulary;
import dev.sito.internal.model.Value;
import dev.sito.internal.text.Limits;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * NumberQualifiers, StringQualifiers or DateQualifiers.
 *
 * <p>{@code size} is the digits of a number or the length of a string, and 0 for any. {@code choice} is the English name
 * of its AllowedSign, AllowedLength or DateFractions.
 */
public final class Qualifiers extends ValueObject {
    static final Qualifiers ANY_NUMBER = new Qualifiers("NumberQualifiers", 0, 0, "Any");
    static final Qualifiers ANY_STRING = new Qualifiers("StringQualifiers", 0, 0, "Variable");
    static final Qualifiers ANY_DATE = new Qualifiers("DateQualifiers", 0, 0, "DateTime");

    private final String type;
    private final int size;
    private final int scale;
    private final String choice;

    Qualifiers(String type, int size, int scale, String choice) {
        this.type = type;
        this.size = size;
        this.scale = scale;
        this.choice = choice;
    }

    public static Qualifiers ofDates(String fractions) {
        return new Qualifiers(ANY_DATE.type, 0, 0, fractions);
    }

    public static Qualifiers create(String type, Arguments arguments) {
        if (type.equals(ANY_DATE.type)) {
            return ofDates(arguments.choice(0, "DateFractions", "DateTime"));
        }
        int size = arguments.integer(0, 0);
        if (size < 0) {
            throw arguments.wrong(0);
        }
        if (type.equals(ANY_STRING.type)) {
            return new Qualifiers(type, size, 0, arguments.choice(1, "AllowedLength", "Variable"));
        }
        int scale = arguments.integer(1, 0);
        if (size > Limits.INTEGER_DIGITS || scale < 0 || scale > size) {
            throw arguments.unsupported(size > Limits.INTEGER_DIGITS ? 0 : 1);
        }
        return new Qualifiers(type, size, scale, arguments.choice(2, "AllowedSign", "Any"));
    }

    /** A number that is too large becomes the largest that fits. */
    BigDecimal fit(BigDecimal number) {
        BigDecimal signed = choice.equals("Nonnegative") ? number.max(BigDecimal.ZERO) : number;
        if (size == 0) {
            return signed;
        }
        BigDecimal largest = BigDecimal.TEN.pow(size).subtract(BigDecimal.ONE).movePointLeft(scale);
        return Numbers.of(
                Numbers.round(signed, scale, RoundingMode.HALF_UP).min(largest).max(largest.negate()));
    }

    String fit(String text) {
        if (size == 0 || (text.length() <= size && !choice.equals("Fixed"))) {
            return text;
        }
        Meter.characters(size);
        return text.length() > size ? text.substring(0, size) : text + " ".repeat(size - text.length());
    }

    public LocalDateTime fit(LocalDateTime date) {
        return switch (choice) {
            case "Date" -> date.toLocalDate().atStartOfDay();
            case "Time" -> Value.EMPTY_DATE.toLocalDate().atTime(date.toLocalTime());
            default -> date;
        };
    }

    @Override
    public BslType type() {
        return BslType.named(type);
    }

    /** The choice is not told, because the model does not keep it for a configuration's fields. */
    @Override
    public @Nullable Object property(Name name) {
        return switch (type + "." + Vocabulary.english(name)) {
            case "NumberQualifiers.Digits", "StringQualifiers.Length" -> size;
            case "NumberQualifiers.FractionDigits" -> scale;
            default -> null;
        };
    }

    @Override
    protected Object content() {
        return List.of(type, size, scale, choice);
    }
}
