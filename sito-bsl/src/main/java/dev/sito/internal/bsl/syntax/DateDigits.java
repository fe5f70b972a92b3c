package dev.sito.internal.bsl.syntax;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.util.Optional;
import java.util.regex.Pattern;

/** Dates written as YYYYMMDD, YYYYMMDDhhmm or YYYYMMDDhhmmss. */
public final class DateDigits {
    private static final Pattern FORM = Pattern.compile("\\d{8}(\\d{4}(\\d\\d)?)?");

    private DateDigits() {}

    /** Zeros in place of the day give a time on the empty date. */
    public static Optional<LocalDateTime> parse(String digits) {
        if (!FORM.matcher(digits).matches()) {
            return Optional.empty();
        }
        String whole = (digits.startsWith("00000000") ? "00010101" + digits.substring(8) : digits) + "000000";
        try {
            LocalDateTime date = LocalDateTime.of(
                    Integer.parseInt(whole, 0, 4, 10),
                    pair(whole, 4),
                    pair(whole, 6),
                    pair(whole, 8),
                    pair(whole, 10),
                    pair(whole, 12));
            return Optional.of(date).filter(parsed -> parsed.getYear() > 0);
        } catch (DateTimeException noSuchDate) {
            return Optional.empty();
        }
    }

    private static int pair(String digits, int at) {
        return Integer.parseInt(digits, at, at + 2, 10);
    }
}
