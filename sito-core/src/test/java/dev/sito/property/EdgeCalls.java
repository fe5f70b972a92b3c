package dev.sito.property;

import static dev.sito.property.Schema.BOOLEAN;
import static dev.sito.property.Schema.DATE;
import static dev.sito.property.Schema.NUMBER;
import static dev.sito.property.Schema.STRING;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Generates calls of every function and operator on {@link EdgeValues}: written out, as parameters, and as fields. */
final class EdgeCalls {
    /** In {@code text}, a type in angle brackets stands for an operand. A form with no result type is a whole query. */
    record Form(String text, String result) {}

    private static final Pattern OPERAND = Pattern.compile("<(\\w+)>");
    private static final String FROM = " FROM " + EdgeValues.TABLE + " AS E";
    private static final List<String> PATTERN_PIECES = List.of(
            "a", "%", "_", "[", "]", "^", "-", "c", "e", "[a-c]", "[^a]", "[a-c-e]", "[c-a]", "~", "\\", ".", "ж", "Σ",
            " ");

    static final List<Form> FORMS = Stream.of(
                    forms(NUMBER, "%s(<Number>)", "INT ROUND SQRT EXP LOG LOG10 SIN COS TAN ASIN ACOS ATAN -"),
                    forms(NUMBER, "%s(<Number>, <Number>)", "POW ROUND"),
                    forms(NUMBER, "(<Number> %s <Number>)", "+ - * /"),
                    forms(NUMBER, "CAST(<Number> AS NUMBER(%s))", "1,0 5,2 38,0 38,32"),
                    forms(NUMBER, "%s(<Date>)", String.join(" ", Dates.PARTS)),
                    forms(
                            NUMBER,
                            "%s",
                            "DATEDIFF(<Date>,<Date>,<Unit>) STRINGLENGTH(<String>) STRFIND(<String>,<String>)"),
                    forms(NUMBER, "%s", "STOREDDATASIZE(<Any>)"),
                    forms(DATE, "%s(<Date>, <Unit>)", "BEGINOFPERIOD ENDOFPERIOD"),
                    forms(DATE, "%s", "DATEADD(<Date>,<Unit>,<Number>)"),
                    forms(STRING, "%s(<String>)", "TRIML TRIMR TRIMALL UPPER LOWER"),
                    forms(STRING, "%s(<String>, <Number>)", "LEFT RIGHT"),
                    forms(STRING, "%s", "SUBSTRING(<String>,<Number>,<Number>) STRREPLACE(<String>,<String>,<String>)"),
                    forms(STRING, "(<String> %s <String>)", "+"),
                    forms(STRING, "CAST(<String> AS STRING(%s))", "1 3"),
                    forms(STRING, "(STRING(<%s>) + \"\")", "Number Date Boolean"),
                    forms(BOOLEAN, "(<String> LIKE <%s>)", "Pattern String"),
                    forms(BOOLEAN, "(<String> LIKE <Pattern> ESCAPE \"%s\")", "~ \\"),
                    forms(BOOLEAN, "(<%s> = <%s>)", "Number String Any"),
                    forms(BOOLEAN, "(<%s> < <%s>)", "Number String Any"),
                    forms(BOOLEAN, "(<%s> IN (<%s>, <%s>))", "Number String Any"),
                    forms(BOOLEAN, "(<%s> BETWEEN <%s> AND <%s>)", "Date String"),
                    forms(BOOLEAN, "(VALUETYPE(<Any>) = TYPE(%s))", "Number"),
                    forms("Any", "%s", "ISNULL(<Any>,<Any>) UUID(E.Ref) VALUE(" + EdgeValues.TABLE + ".EmptyRef)"),
                    forms("Any", "CASE WHEN <Boolean> THEN <%s> ELSE <%s> END", "Number Any"),
                    forms(null, "SELECT %s(<Any>), %s(E.Ref)" + FROM, "PRESENTATION REFPRESENTATION STRING"),
                    forms(null, "SELECT %s(X), %s(DISTINCT X) FROM " + three(NUMBER), "SUM AVG"),
                    forms(null, "SELECT %s(X), COUNT(DISTINCT X) FROM " + three("Any"), "MIN MAX"),
                    forms(null, "SELECT DISTINCT X FROM " + three("%s") + " ORDER BY X", "String Number Any"),
                    forms(null, "SELECT X, %s(X) FROM " + three(STRING) + " GROUP BY X ORDER BY X DESC", "GROUPEDBY"),
                    forms(null, "SELECT <%s> AS X, RECORDAUTONUMBER() AS N INTO T" + FROM + "; SELECT * FROM T", "Any"))
            .flatMap(forms -> forms)
            .toList();

    private final Choices choices;

    EdgeCalls(Choices choices) {
        this.choices = choices;
    }

    /** A query of the form, and then some that pass its result on. If one fails, the later ones may fail in any order. */
    List<String> queries(Form first) {
        List<String> queries = new ArrayList<>();
        Form form = first;
        for (int depth = choices.below(3); form != null; depth--) {
            String text = OPERAND.matcher(form.text())
                    .replaceAll(
                            match -> Matcher.quoteReplacement(choices.part("operand", () -> operand(match.group(1)))));
            queries.add(form.result() == null ? text : "SELECT " + text + FROM);
            form = depth == 0 || form.result() == null ? null : around(text, form.result());
        }
        return queries;
    }

    private Form around(String inner, String type) {
        String place = "<" + type + ">";
        Form outer = choices.pick(
                FORMS.stream().filter(form -> form.text().contains(place)).toList());
        return new Form(outer.text().replaceFirst(place, Matcher.quoteReplacement(inner)), outer.result());
    }

    private String operand(String kind) {
        if (kind.equals("Unit")) {
            return choices.oneIn(10) ? "SECOND" : choices.pick(Dates.UNITS);
        }
        if (kind.equals("Pattern")) {
            String pattern = '"'
                    + String.join(
                            "", choices.list("piece", 1 + choices.below(5), index -> choices.pick(PATTERN_PIECES)))
                    + '"';
            // A pattern that is not known before the query runs takes another way.
            return choices.oneIn(2) ? "LEFT(" + pattern + " + E.Code, 99)" : pattern;
        }
        if (kind.equals("Any") && choices.oneIn(6)) {
            return choices.pick(List.of("NULL", "UNDEFINED", "E.Ref"));
        }
        Object value = choices.pick(kind.equals("Any") ? EdgeValues.ALL : EdgeValues.of(kind));
        return switch (choices.below(13) / 4) {
            case 0 -> Term.literal(value).text();
            case 1 -> "&" + EdgeValues.name(value);
            case 2 -> "E." + EdgeValues.name(value);
            default -> "CASE WHEN E.DeletionMark THEN E." + EdgeValues.name(value) + " END";
        };
    }

    private static String three(String type) {
        String branch = "SELECT <" + type + "> AS X" + FROM;
        return "(" + String.join(" UNION ALL ", branch, branch, branch) + ") AS U";
    }

    private static Stream<Form> forms(String result, String pattern, String words) {
        return Arrays.stream(words.split(" ", -1)).map(word -> new Form(pattern.replace("%s", word), result));
    }
}
