package dev.sito.property;

import static dev.sito.property.Schema.DATE;
import static dev.sito.property.Schema.NUMBER;
import static dev.sito.property.Schema.STRING;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;

/**
 * Puts into a query one operation that fails on a secret value, and on no other. Ordinary worlds hold no secret, so there
 * the query passes. With one trap only, the engine must know that very operation as one that can fail.
 */
final class Traps {
    static final Map<String, Object> SECRETS =
            Map.of(NUMBER, Logic.number(77_777), STRING, "secret", DATE, LocalDateTime.of(7777, 7, 7, 0, 0));

    private static final String DAY = "DATETIME(2024, 1, 1)";
    private static final String HUGE = "9" + "0".repeat(37);

    /** Each has its text, an operand on which it may fail, one on which it does not, and its value for the latter. */
    enum Operation {
        DIVISION("(1 / %s)", "0", "2", "0.5"),
        CAST("CAST(%s AS NUMBER(3, 1))", "100", "1.25", "1.3"),
        SQRT("SQRT(%s)", "-1", "4", "2"),
        LOG("LOG(%s)", "0", "1", "0"),
        LOG10("LOG10(%s)", "-1", "100", "2"),
        ACOS("ACOS(%s)", "2", "1", "0"),
        EXP("EXP(%s)", "1000", "0", "1"),
        POW("POW(2, %s)", "2000", "1", "2"),
        ADDITION("(%s + " + HUGE + " - " + HUGE + ")", HUGE, "1", "1"),
        PRODUCT_AS_TEXT("STRINGLENGTH(STRING(%s * 100))", HUGE, "1", "3"),
        MANY_YEARS("MONTH(DATEADD(" + DAY + ", YEAR, %s))", "99999999999", "1", "1"),
        MANY_SECONDS("SECOND(DATEADD(" + DAY + ", SECOND, %s))", HUGE, "2", "2"),
        AFTER_THE_LAST_YEAR("MONTH(DATEADD(%s, YEAR, 1))", "DATETIME(9999, 1, 1)", DAY, "1"),
        BEFORE_THE_FIRST_YEAR("MONTH(DATEADD(%s, DAY, -1))", "DATETIME(1, 1, 1)", DAY, "12"),
        FAR_SUBSTRING("STRINGLENGTH(SUBSTRING(\"abc\", %s, 2))", "99999999999", "1", "2"),
        BAD_PATTERN("CASE WHEN \"a\" LIKE %s THEN 1 ELSE 0 END", "\"[z-a]\"", "\"a\"", "1");

        private final String pattern;
        private final String failing;
        private final String passing;
        private final BigDecimal value;

        Operation(String pattern, String failing, String passing, String value) {
            this.pattern = pattern;
            this.failing = failing;
            this.passing = passing;
            this.value = new BigDecimal(value);
        }
    }

    record Trap(Scope.Clause clause, Operation operation) {}

    private final Choices choices;
    private final Paths paths;
    private final Scope.Clause clause;
    private Trap placed;

    /** With a null clause, none is placed. */
    Traps(Choices choices, Paths paths, Scope.Clause clause) {
        this.choices = choices;
        this.paths = paths;
        this.clause = clause;
    }

    Trap placed() {
        return placed;
    }

    /** A number, or null where no trap goes. */
    Term perhaps(Scope scope) {
        if (placed != null || scope.clause() != clause || !choices.oneIn(2)) {
            return null;
        }
        Term field = paths.ofType(scope.tables(), List.of(NUMBER, STRING, DATE));
        if (field == null) {
            return null;
        }
        Operation operation = choices.pick(List.of(Operation.values()));
        placed = new Trap(clause, operation);
        return on(
                field,
                choices.pick(field.types().stream().filter(SECRETS::containsKey).toList()),
                operation);
    }

    /** The operation, made to fail where the field holds the secret of that type. */
    static Term on(Term field, String type, Operation operation) {
        Term isSecret = Term.equal(field, Term.literal(SECRETS.get(type)));
        String operand =
                "CASE WHEN " + isSecret.text() + " THEN " + operation.failing + " ELSE " + operation.passing + " END";
        return new Term(operation.pattern.replace("%s", operand), List.of(NUMBER), env -> {
            if (Logic.holds(isSecret.in(env))) {
                throw new Undecided("the query may fail");
            }
            return operation.value;
        });
    }
}
