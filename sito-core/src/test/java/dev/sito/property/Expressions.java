package dev.sito.property;

import static dev.sito.property.Logic.number;
import static dev.sito.property.Schema.DATE;
import static dev.sito.property.Schema.NUMBER;
import static dev.sito.property.Schema.STRING;
import static dev.sito.property.Term.literal;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** Generates values. None of these fails on any record: {@link Traps} adds those that do. */
final class Expressions {
    private final Choices choices;
    private final Queries queries;

    Expressions(Choices choices, Queries queries) {
        this.choices = choices;
        this.queries = queries;
    }

    /** It always reads a table of the scope. */
    Term value(Scope scope, int depth) {
        return choices.part("value", () -> {
            Term trap = queries.traps.perhaps(scope);
            if (trap != null) {
                return trap;
            }
            Term date = depth > 0 && choices.oneIn(30, Construct.OF_DATES)
                    ? queries.paths.ofType(scope.tables(), List.of(DATE))
                    : null;
            if (date != null) {
                return ofDate(date, scope);
            }
            if (depth == 0 || !choices.oneIn(3)) {
                return queries.paths.any(scope.tables());
            }
            Term operand = value(scope, depth - 1);
            String type = choices.pick(operand.types());
            return switch (type + choices.below(6)) {
                case NUMBER + 2, NUMBER + 3, NUMBER + 4, NUMBER + 5 -> ofNumber(operand, scope);
                case STRING + 2, STRING + 3, STRING + 4, STRING + 5 -> ofString(operand, scope);
                case DATE + 1, DATE + 2, DATE + 3, DATE + 4, DATE + 5 -> ofDate(operand, scope);
                default -> ofAny(operand, scope, depth - 1);
            };
        });
    }

    /** Of just that type. */
    Term typed(Scope scope, String type) {
        Term path = choices.oneIn(2) ? queries.paths.ofType(scope.tables(), List.of(type)) : null;
        return path == null ? constant(type) : narrowed(path, type);
    }

    Term constant(String type) {
        if (List.of(NUMBER, DATE, STRING).contains(type) && choices.oneIn(4)) {
            return Term.setting(type.equals(NUMBER) ? "Limit" : type.equals(DATE) ? "Day" : "Person", type);
        }
        Object value = type.contains(".") ? World.Ref.of(type, 0) : new Worlds(choices).value(type);
        if (value instanceof BigDecimal number && number.scale() > 0) {
            choices.note(Construct.FRACTION);
        }
        return literal(value);
    }

    Term narrowed(Term value, String type) {
        return value.is(type) ? value : choices.noting(Construct.CAST_TO_TYPE, value.cast(type));
    }

    private Term ofAny(Term operand, Scope scope, int depth) {
        return switch (choices.below(3)) {
            case 0 -> Term.coalesce(operand, value(scope, depth));
            case 1 -> choices.noting(Construct.CAST_TO_TYPE, operand.cast(choices.pick(operand.types())));
            default -> {
                Term condition = queries.conditions.condition(scope, choices.oneIn(4) ? depth : 0);
                Term other = choices.oneIn(2) ? value(scope, depth) : constant(choices.pick(operand.types()));
                yield choices.noting(Construct.CASE, Term.choice(condition, operand, other));
            }
        };
    }

    private Term ofNumber(Term operand, Scope scope) {
        int kind = choices.below(10);
        if (kind < 5) {
            choices.note(Construct.ARITHMETIC);
            return arithmetic(narrowed(operand, NUMBER), "+-*//".charAt(kind), typed(scope, NUMBER));
        }
        choices.note(kind < 7 ? Construct.CAST_TO_SIZE : Construct.ROUNDING);
        int digits = choices.below(3);
        Function<BigDecimal, Object> rounded = value -> number(value.setScale(digits, RoundingMode.HALF_UP));
        return switch (kind) {
            case 5, 6 -> operand.map("CAST(%s AS NUMBER(38, " + digits + "))", BigDecimal.class, NUMBER, rounded);
            case 7 -> operand.map("ROUND(%s, " + digits + ")", BigDecimal.class, NUMBER, rounded);
            case 8 ->
                operand.map("INT(%s)", BigDecimal.class, NUMBER, value -> number(value.setScale(0, RoundingMode.DOWN)));
            default -> operand.map("(-%s)", BigDecimal.class, NUMBER, value -> number(value.negate()));
        };
    }

    private Term arithmetic(Term left, char sign, Term right) {
        Term result = left.combine("(%s " + sign + " %s)", right, BigDecimal.class, NUMBER, (x, y) -> switch (sign) {
            case '+' -> number(x.add(y));
            case '-' -> number(x.subtract(y));
            case '*' -> number(x.multiply(y));
            default -> Logic.quotient(x, y);
        });
        return sign == '/'
                ? choices.noting(Construct.DIVISION, Term.choice(Term.equal(right, literal(0)), literal(0), result))
                : result;
    }

    private Term ofString(Term operand, Scope scope) {
        int kind = choices.below(10);
        int count = 1 + choices.below(3);
        choices.note(kind < 2 ? Construct.CAST_TO_SIZE : Construct.STRING_FUNCTION);
        return switch (kind) {
            case 0, 1 -> text(operand, "CAST(%s AS STRING(" + count + "))", text -> slice(text, 0, count));
            case 2 -> text(operand, "SUBSTRING(%s, 2, " + count + ")", text -> slice(text, 1, count));
            case 3 ->
                text(operand, "RIGHT(%s, " + count + ")", text -> text.substring(Math.max(0, text.length() - count)));
            case 4 -> text(operand, "UPPER(%s)", text -> text.toUpperCase(Locale.ROOT));
            case 5 -> text(operand, "TRIMALL(%s)", String::strip);
            case 6 -> text(operand, "STRREPLACE(%s, \"b\", \"$1\")", text -> text.replaceAll("[bB]", "\\$1"));
            case 7 -> operand.map("STRINGLENGTH(%s)", String.class, NUMBER, text -> number(text.length()));
            case 8 ->
                operand.map(
                        "STRFIND(%s, \"Н\")",
                        String.class,
                        NUMBER,
                        text -> number(text.toLowerCase(Locale.ROOT).indexOf('н') + 1L));
            default ->
                narrowed(operand, STRING)
                        .combine("(%s + %s)", typed(scope, STRING), String.class, STRING, String::concat);
        };
    }

    private Term ofDate(Term operand, Scope scope) {
        String unit = choices.pick(Dates.UNITS);
        switch (choices.below(5)) {
            case 0 -> {
                String part = choices.pick(Dates.PARTS);
                choices.note(Construct.DATE_PART);
                return operand.map(part + "(%s)", LocalDateTime.class, NUMBER, date -> number(Dates.part(part, date)));
            }
            case 1 -> {
                choices.note(Construct.PERIOD_BOUNDARY);
                return date(operand, "BEGINOFPERIOD(%s, " + unit + ")", date -> Dates.begin(date, unit));
            }
            case 2 -> {
                choices.note(Construct.PERIOD_BOUNDARY);
                return date(operand, "ENDOFPERIOD(%s, " + unit + ")", date -> Dates.end(date, unit));
            }
            case 3 -> {
                int count = choices.pick(List.of(1, 2, 13));
                choices.note(Construct.DATE_ADD);
                return date(operand, "DATEADD(%s, " + unit + ", " + count + ")", date -> Dates.add(date, unit, count));
            }
            default -> {
                choices.note(Construct.DATE_DIFFERENCE);
                return operand.combine(
                        "DATEDIFF(%s, %s, " + unit + ")",
                        typed(scope, DATE),
                        LocalDateTime.class,
                        NUMBER,
                        (from, to) -> number(Dates.difference(from, to, unit)));
            }
        }
    }

    private static Term text(Term operand, String pattern, Function<String, Object> function) {
        return operand.map(pattern, String.class, STRING, function);
    }

    private static Term date(Term operand, String pattern, Function<LocalDateTime, Object> function) {
        return operand.map(pattern, LocalDateTime.class, DATE, function);
    }

    private static String slice(String text, int from, int length) {
        return text.substring(Math.min(from, text.length()), Math.min(from + length, text.length()));
    }
}
