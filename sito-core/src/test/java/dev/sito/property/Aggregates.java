package dev.sito.property;

import static dev.sito.property.Logic.number;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/** Generates and evaluates aggregates. */
final class Aggregates {
    static final Term COUNT_OF_ROWS = new Term(
            "COUNT(*)", List.of(Schema.NUMBER), env -> number(env.group().size()));

    private Aggregates() {}

    static Term any(Choices choices, Queries queries, Scope scope) {
        return choices.part("aggregate", () -> {
            if (choices.below(4) == 0) {
                return COUNT_OF_ROWS;
            }
            Term argument = queries.expressions.value(scope, 1);
            return switch (choices.below(argument.types().contains(Schema.NUMBER) ? 10 : 4)) {
                case 0 -> numeric("COUNT(%s)", argument, values -> number(values.size()));
                case 1 ->
                    numeric(
                            "COUNT(DISTINCT %s)",
                            argument,
                            values -> number(
                                    Logic.keys(values).stream().distinct().count()));
                case 2 -> of("MAX(%s)", argument, argument.types(), values -> greatest(values, Logic::compare));
                case 3 ->
                    of(
                            "MIN(%s)",
                            argument, argument.types(), values -> greatest(values, (x, y) -> Logic.compare(y, x)));
                case 4, 5 -> numeric("AVG(%s)", argument, Aggregates::average);
                default -> numeric("SUM(%s)", argument, Aggregates::sum);
            };
        });
    }

    /** Values of other types count as NULL. */
    static BigDecimal sum(List<Object> values) {
        return numbers(values).stream()
                .reduce(BigDecimal::add)
                .map(Logic::number)
                .orElse(null);
    }

    private static BigDecimal average(List<Object> values) {
        int count = numbers(values).size();
        return count == 0 ? null : Logic.quotient(sum(values), number(count));
    }

    private static List<BigDecimal> numbers(List<Object> values) {
        return values.stream()
                .filter(BigDecimal.class::isInstance)
                .map(BigDecimal.class::cast)
                .toList();
    }

    private static Object greatest(List<Object> values, Comparator<Object> order) {
        Object greatest = values.stream().max(order).orElse(null);
        if (values.stream().anyMatch(other -> Logic.equal(other, greatest) && Logic.differInSpaces(other, greatest))) {
            throw new Undecided("MIN or MAX may pick either of two spellings");
        }
        return greatest;
    }

    private static Term numeric(String pattern, Term argument, Function<List<Object>, Object> function) {
        return of(pattern, argument, List.of(Schema.NUMBER), function);
    }

    private static Term of(String pattern, Term argument, List<String> types, Function<List<Object>, Object> function) {
        return new Term(
                pattern.replace("%s", argument.text()),
                types,
                env -> function.apply(env.group().stream()
                        .map(argument::in)
                        .filter(Objects::nonNull)
                        .toList()));
    }
}
