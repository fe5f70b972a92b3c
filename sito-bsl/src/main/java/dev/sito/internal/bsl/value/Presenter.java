package dev.sito.internal.bsl.value;

import dev.sito.internal.model.Value;
import dev.sito.internal.model.Wording;
import dev.sito.internal.text.Language;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.UUID;
import java.util.function.Function;

/**
 * Turns values into strings. The platform goes by a session's regional settings, and this goes by the language of the
 * configuration.
 */
public record Presenter(Language language, Function<Value.Ref, String> references) {
    public String text(Object value) {
        if (value instanceof String text) {
            return text;
        }
        if (value instanceof PlatformObject object) {
            return object.text(this);
        }
        if (value instanceof Value.Ref reference) {
            return reference.isEmpty() ? "" : references.apply(reference);
        }
        if (value instanceof Boolean flag) {
            return Wording.of(Value.of(flag), language);
        }
        if (value instanceof BigDecimal number) {
            return NumberFormat.format(number, FormatString.plain(language));
        }
        if (value instanceof LocalDateTime date) {
            return DateFormat.format(date, FormatString.plain(language));
        }
        return value instanceof UUID id ? id.toString() : "";
    }

    /** What Format gives. Zero and the empty date are empty strings, unless the format says otherwise. */
    public String format(Object value, String formatString) {
        FormatString format = FormatString.parse(formatString, language);
        if (value instanceof BigDecimal number) {
            String zero = format.option("NZ").orElse(null);
            if (number.signum() == 0 && !"".equals(zero)) {
                return zero == null ? "" : zero;
            }
            return NumberFormat.format(number, format);
        }
        if (value instanceof LocalDateTime date) {
            String empty = format.option("DE").orElse(null);
            if (date.equals(Value.EMPTY_DATE) && !"".equals(empty)) {
                return empty == null ? "" : empty;
            }
            return DateFormat.format(date, format);
        }
        if (value instanceof Boolean flag) {
            return format.option(flag ? "BT" : "BF").orElse(Wording.of(Value.of(flag), format.language()));
        }
        return text(value);
    }
}
