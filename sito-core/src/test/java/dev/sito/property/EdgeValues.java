package dev.sito.property;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Values at the edges of what a database or Sito can hold. One stored record has a field for each. */
final class EdgeValues {
    static final String TABLE = "Catalog.Edges";

    private static final String NUMBERS =
            "1 0 -1 2 3 10 -2 0.5 -0.5 1.5 2.5 -2.5 0.1 0.999999999999999999 1.000000000000000001"
                    + " 0.00000000000000005 1E-32 -1E-32 31 32 33 -38 -39 87 88 365 709 710 -745 -746 2000 -2000 9999 120000"
                    + " 3.14159265358979323846 1.57079632679489661923 123456789.987654321 2147483647 2147483648 -2147483648"
                    + " -2147483649 315537897599 999999999999999.5 9223372036854775807 9223372036854775808 1E+19 1E+37 "
                    + "9".repeat(38) + " -" + "9".repeat(38);
    private static final String DATES = "2024-01-01T00:00 0001-01-01T00:00 0001-01-01T00:00:01 0001-12-31T23:59:59"
            + " 0004-02-29T00:00 0999-06-15T01:02:03 1582-10-10T00:00 1900-02-28T00:00 1969-12-31T23:59:59 2023-01-01T00:00"
            + " 2024-01-31T12:00 2024-02-29T23:59:59 2024-03-31T03:30 2024-12-30T00:00 2038-01-19T03:14:08"
            + " 9999-01-01T00:00 9999-12-27T00:00 9999-12-31T23:59:59";
    /** None has a character beyond U+FFFF, where the manual says that the databases differ. */
    private static final List<String> STRINGS = List.of(
            "a",
            "",
            " ",
            "A ",
            "  a b  ",
            "abcabc",
            "aaa",
            "b",
            "d",
            "-",
            "]",
            "^",
            "%",
            "_",
            "\\",
            "$1",
            ".*",
            "'\"",
            "007",
            "1e3",
            "a\nb",
            "\ta\t",
            "\u00a0",
            "Ґанок їжака",
            "ЁЖ",
            "ёж",
            "і",
            "Straße",
            "İi",
            "ıI",
            "ΟΔΟΣ",
            "σς",
            "ǅ",
            "é",
            "e\u0301",
            "ſ",
            "\u212a",
            "k",
            "~");

    static final List<Object> ALL = Stream.<Stream<?>>of(
                    Arrays.stream(NUMBERS.split(" ", -1)).map(BigDecimal::new).map(Logic::number),
                    Arrays.stream(DATES.split(" ", -1)).map(LocalDateTime::parse),
                    STRINGS.stream(),
                    Stream.of(true, false))
            .<Object>flatMap(values -> values)
            .toList();

    private EdgeValues() {}

    /** That of the field, and of the parameter, that holds a value. */
    static String name(Object value) {
        return "V" + ALL.indexOf(value);
    }

    static List<Object> of(String type) {
        return ALL.stream().filter(value -> Logic.typeOf(value).equals(type)).toList();
    }

    static String configuration() {
        return "catalogs: {Edges: {attributes: {" + fields(EdgeValues::declaration) + "}}}\n";
    }

    static String data() {
        return TABLE + ": [{Ref: one, Description: Edge, " + fields(EdgeValues::written) + "}]\n";
    }

    private static String fields(Function<Object, String> text) {
        return ALL.stream().map(value -> name(value) + ": " + text.apply(value)).collect(joining(", "));
    }

    private static String declaration(Object value) {
        return value instanceof BigDecimal number
                ? "'Number(" + Math.max(number.precision(), number.scale() + 1) + "," + number.scale() + ")'"
                : Logic.typeOf(value);
    }

    private static String written(Object value) {
        return value instanceof String text
                ? text.chars()
                        .mapToObj(letter -> String.format("\\u%04x", letter))
                        .collect(joining("", "\"", "\""))
                : DataFiles.yaml(value);
    }
}
