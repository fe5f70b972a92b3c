package dev.sito.internal.parse;

import dev.sito.internal.text.Names;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Rewrites and compares expressions as they were written. Neither looks into a subquery. */
public final class Syntaxes {
    private Syntaxes() {}

    /** Replaces the outermost parts that {@code replacement} has something for. */
    public static Syntax replace(Syntax syntax, Function<Syntax, Optional<Syntax>> replacement) {
        return replacement
                .apply(syntax)
                .orElseGet(() -> rebuild(syntax, operand -> replace(operand, replacement), syntax.at()));
    }

    /** Equal for two expressions that differ only in their places and the case of their names. */
    public static Syntax canonical(Syntax syntax) {
        Syntax plain = rebuild(syntax, Syntaxes::canonical, 0);
        if (plain instanceof Syntax.Path path) {
            return new Syntax.Path(path.base(), canonical(path.names()), 0);
        }
        if (plain instanceof Syntax.Call call) {
            return new Syntax.Call(Names.fold(call.function()), call.distinct(), call.star(), call.operands(), 0);
        }
        if (plain instanceof Syntax.Cast cast) {
            return new Syntax.Cast(
                    cast.value(),
                    new Syntax.TypeName(
                            canonical(cast.type().names()), cast.type().sizes()),
                    0);
        }
        if (plain instanceof Syntax.Refs refs) {
            return new Syntax.Refs(refs.value(), canonical(refs.table()), 0);
        }
        return plain instanceof Syntax.Parameter parameter
                ? new Syntax.Parameter(Names.fold(parameter.name()), 0)
                : plain;
    }

    public static Syntax.Path path(String name, int at) {
        return new Syntax.Path(null, List.of(new Syntax.Name(name, at)), at);
    }

    private static List<Syntax.Name> canonical(List<Syntax.Name> names) {
        return names.stream()
                .map(name -> new Syntax.Name(Names.fold(name.text()), 0))
                .toList();
    }

    private static Syntax rebuild(Syntax syntax, UnaryOperator<Syntax> change, int at) {
        List<Syntax> operands = syntax instanceof Syntax.Case
                ? List.of()
                : syntax.operands().stream().map(change).toList();
        if (syntax instanceof Syntax.Path path) {
            return new Syntax.Path(operands.isEmpty() ? null : operands.get(0), path.names(), at);
        }
        if (syntax instanceof Syntax.Operation operation) {
            return new Syntax.Operation(operation.operator(), operands, at);
        }
        if (syntax instanceof Syntax.Call call) {
            return new Syntax.Call(call.function(), call.distinct(), call.star(), operands, at);
        }
        if (syntax instanceof Syntax.Case choice) {
            return new Syntax.Case(
                    choice.subject() == null ? null : change.apply(choice.subject()),
                    choice.branches().stream()
                            .map(when -> new Syntax.When(change.apply(when.condition()), change.apply(when.result())))
                            .toList(),
                    choice.otherwise() == null ? null : change.apply(choice.otherwise()),
                    at);
        }
        if (syntax instanceof Syntax.Cast cast) {
            return new Syntax.Cast(operands.get(0), cast.type(), at);
        }
        if (syntax instanceof Syntax.Refs refs) {
            return new Syntax.Refs(operands.get(0), refs.table(), at);
        }
        if (syntax instanceof Syntax.InQuery in) {
            return new Syntax.InQuery(operands, in.query(), at);
        }
        if (syntax instanceof Syntax.InHierarchy in) {
            return new Syntax.InHierarchy(operands.get(0), in.seeds(), in.query(), at);
        }
        return syntax instanceof Syntax.Literal literal
                ? new Syntax.Literal(literal.value(), at)
                : new Syntax.Parameter(((Syntax.Parameter) syntax).name(), at);
    }
}
