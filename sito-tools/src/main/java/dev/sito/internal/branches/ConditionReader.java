package dev.sito.internal.branches;

import dev.sito.internal.logic.Formula;
import dev.sito.internal.model.Type;
import dev.sito.internal.model.Value;
import dev.sito.internal.parse.Parser;
import dev.sito.internal.parse.Syntax;
import dev.sito.internal.preprocess.Conditions;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the condition of an {@code #If} as a formula. The preprocessor itself works out each part that reads no unknown. */
final class ConditionReader {
    private final Unknowns unknowns;
    private final Source source;
    private final Conditions known;

    ConditionReader(Unknowns unknowns, Source source) {
        this.unknowns = unknowns;
        this.source = source;
        this.known = sampled(0);
    }

    Formula read() {
        return formula(Parser.condition(source, unknowns.metadata().language()));
    }

    private Formula formula(Syntax syntax) {
        if (open(syntax).isEmpty()) {
            return Formula.of(known.holds(syntax));
        }
        Syntax.Operator operator = syntax instanceof Syntax.Operation operation ? operation.operator() : null;
        if (operator == Syntax.Operator.NOT) {
            return Formula.not(formula(syntax.operands().get(0)));
        }
        if (operator == Syntax.Operator.AND || operator == Syntax.Operator.OR) {
            boolean and = operator == Syntax.Operator.AND;
            List<Formula> operands = new ArrayList<>();
            for (Syntax operand : syntax.operands()) {
                operands.add(formula(operand));
                if (operands.get(operands.size() - 1).equals(Formula.of(!and))) {
                    break;
                }
            }
            return and ? Formula.all(operands) : Formula.any(operands);
        }
        requireSomeTypeFits(syntax);
        if (syntax instanceof Syntax.Parameter parameter) {
            return equal(parameter, Value.TRUE);
        }
        return againstConstant(syntax, operator).orElseGet(() -> Formula.opaque(spelled(syntax)));
    }

    private Optional<Formula> againstConstant(Syntax syntax, Syntax.@Nullable Operator operator) {
        List<Syntax> operands = syntax.operands();
        int side = operands.size() == 2 && open(operands.get(0)).isEmpty() ? 1 : 0;
        if (operands.size() != 2
                || !(operands.get(side) instanceof Syntax.Parameter parameter)
                || !open(operands.get(1 - side)).isEmpty()) {
            return Optional.empty();
        }
        Value written = known.value(operands.get(1 - side));
        Value value = written instanceof Value.Str text ? Value.of(text.value().toLowerCase(Locale.ROOT)) : written;
        String subject = unknowns.subject(parameter.name());
        if (operator == null) {
            return known.isSearch(syntax) && side == 0
                    ? Optional.of(
                            value.equals(Value.of(""))
                                    ? Formula.TRUE
                                    : new Formula.Fact(subject, Formula.Test.CONTAINS, value))
                    : Optional.empty();
        }
        Formula less = new Formula.Fact(subject, side == 0 ? Formula.Test.LESS : Formula.Test.GREATER, value);
        Formula greater = new Formula.Fact(subject, side == 0 ? Formula.Test.GREATER : Formula.Test.LESS, value);
        if (operator == Syntax.Operator.EQUAL || operator == Syntax.Operator.NOT_EQUAL) {
            return Optional.of(
                    operator == Syntax.Operator.EQUAL ? equal(parameter, value) : Formula.not(equal(parameter, value)));
        }
        return Optional.ofNullable(
                        switch (operator) {
                            case LESS -> less;
                            case GREATER -> greater;
                            case LESS_OR_EQUAL -> Formula.not(greater);
                            case GREATER_OR_EQUAL -> Formula.not(less);
                            default -> null;
                        })
                .filter(formula -> Formula.isOrdered(value));
    }

    private Formula equal(Syntax.Parameter parameter, Value value) {
        List<Type> types = unknowns.types(parameter.name());
        if (!types.contains(value.type())) {
            return Formula.FALSE;
        }
        return value.equals(Value.FALSE) && types.size() == 1
                ? Formula.not(equal(parameter, Value.TRUE))
                : Formula.equal(unknowns.subject(parameter.name()), value);
    }

    /** Fails as every session would. */
    private void requireSomeTypeFits(Syntax syntax) {
        int most = open(syntax).stream()
                .mapToInt(parameter -> source.locating(parameter.at(), () -> unknowns.types(parameter.name()))
                        .size())
                .max()
                .orElse(1);
        for (int sample = 0; ; sample++) {
            try {
                sampled(sample).holds(syntax);
                return;
            } catch (Failure failure) {
                if (sample == most - 1) {
                    throw failure;
                }
            }
        }
    }

    private Conditions sampled(int sample) {
        return new Conditions(
                unknowns.metadata(),
                source,
                name -> unknowns.given(name).orElseGet(() -> {
                    List<Type> types = unknowns.types(name);
                    return Value.emptyOf(types.get(sample % types.size()));
                }),
                (setting, sought) -> {});
    }

    private List<Syntax.Parameter> open(Syntax syntax) {
        if (syntax instanceof Syntax.Parameter parameter) {
            return source.locating(parameter.at(), () -> unknowns.given(parameter.name()))
                            .isPresent()
                    ? List.of()
                    : List.of(parameter);
        }
        return syntax.operands().stream()
                .flatMap(operand -> open(operand).stream())
                .toList();
    }

    private String spelled(Syntax syntax) {
        if (open(syntax).isEmpty()) {
            String value = known.value(syntax).toString();
            return value.length() + "'" + value;
        }
        if (syntax instanceof Syntax.Parameter parameter) {
            return unknowns.subject(parameter.name());
        }
        return (syntax instanceof Syntax.Operation operation
                        ? operation.operator().name()
                        : "search")
                + syntax.operands().stream().map(this::spelled).toList();
    }
}
