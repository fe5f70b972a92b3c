package dev.sito.internal.bsl.value;

import dev.sito.internal.text.Language;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;

/** Writes a number as a format string says. */
final class NumberFormat {
    private NumberFormat() {}

    static String format(BigDecimal written, FormatString format) {
        BigDecimal number = Numbers.of(written.scaleByPowerOfTen(-format.number("NS", 0)));
        int digits = Math.max(0, format.number("ND", 0));
        int scale = Math.max(0, format.number("NFD", digits > 0 ? 0 : number.scale()));
        String plain = number.abs().setScale(scale, RoundingMode.HALF_UP).toPlainString();
        String whole = plain.substring(0, plain.length() - (scale == 0 ? 0 : scale + 1));
        String fraction = plain.substring(plain.length() - scale);
        int room = Math.max(1, digits - scale);
        if (digits > 0 && whole.length() > room) {
            whole = "9".repeat(room);
            fraction = "9".repeat(scale);
        } else if (digits > 0 && format.option("NLZ").isPresent()) {
            whole = "0".repeat(room - whole.length()) + whole;
        }
        String point = format.option("NDS")
                .filter(given -> !given.isEmpty())
                .orElse(format.language() == Language.EN ? "." : ",");
        Meter.characters(point.length());
        String text = grouped(whole, format) + (scale == 0 ? "" : point + fraction);
        return number.signum() < 0 ? negative(text, format) : text;
    }

    /** NG has the size of the last group, and then that of the others, where 0 repeats the first. */
    private static String grouped(String whole, FormatString format) {
        List<Integer> sizes = Arrays.stream(format.option("NG").orElse("3,0").split(",", 3))
                .map(size -> size.isBlank() ? 0 : Numbers.whole(Conversions.toNumber(size)))
                .toList();
        int last = sizes.get(0);
        if (last <= 0) {
            return whole;
        }
        int others = sizes.size() == 1 ? whole.length() : sizes.get(1) <= 0 ? last : sizes.get(1);
        String separator = format.option("NGS")
                .filter(given -> !given.isEmpty())
                .orElse(format.language() == Language.EN ? "," : "\u00A0");
        StringBuilder text = new StringBuilder(whole);
        for (int at = whole.length() - last; at > 0; at -= others) {
            Meter.characters(separator.length());
            text.insert(at, separator);
        }
        return text.toString();
    }

    private static String negative(String text, FormatString format) {
        return switch (format.number("NN", 1)) {
            case 0 -> "(" + text + ")";
            case 2 -> "- " + text;
            case 3 -> text + "-";
            case 4 -> text + " -";
            default -> "-" + text;
        };
    }
}
