package dev.sito.internal.parse;

import static java.util.stream.Collectors.joining;

import dev.sito.internal.model.Value;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An expression as it was written. {@code at} is an offset in the text, for messages. */
public sealed interface Syntax {
    int at();

    /** The expressions directly inside this one; those of subqueries are not. */
    default List<Syntax> operands() {
        return List.of();
    }

    record Name(String text, int at) {
        public static String joined(List<Name> names) {
            return names.stream().map(Name::text).collect(joining("."));
        }
    }

    /** What CAST converts to. {@code sizes} are a string's length, or a number's digits. */
    record TypeName(List<Name> names, List<Integer> sizes) {}

    record When(Syntax condition, Syntax result) {}

    enum Operator {
        AND("AND"),
        OR("OR"),
        NOT("NOT"),
        NEGATE("-"),
        ADD("+"),
        SUBTRACT("-"),
        MULTIPLY("*"),
        DIVIDE("/"),
        EQUAL("="),
        NOT_EQUAL("<>"),
        LESS("<"),
        LESS_OR_EQUAL("<="),
        GREATER(">"),
        GREATER_OR_EQUAL(">="),
        IS_NULL("IS NULL"),
        BETWEEN("BETWEEN"),
        /** The text, the pattern, and perhaps the escape character. */
        LIKE("LIKE"),
        /** The value, then the list. */
        IN("IN"),
        TUPLE("(,)");

        private final String sign;

        Operator(String sign) {
            this.sign = sign;
        }

        public String sign() {
            return sign;
        }

        public boolean compares() {
            return compareTo(EQUAL) >= 0 && compareTo(GREATER_OR_EQUAL) <= 0;
        }
    }

    record Literal(Value value, int at) implements Syntax {}

    record Parameter(String name, int at) implements Syntax {}

    /** Names joined by dots, after another expression or on their own. */
    record Path(@Nullable Syntax base, List<Name> names, int at) implements Syntax {
        @Override
        public List<Syntax> operands() {
            return base == null ? List.of() : List.of(base);
        }
    }

    record Operation(Operator operator, List<Syntax> operands, int at) implements Syntax {}

    /** A function or an aggregate. {@code COUNT(*)} has {@code star} and no operands. */
    record Call(String function, boolean distinct, boolean star, List<Syntax> operands, int at) implements Syntax {}

    /** With a {@code subject}, each condition is a value to compare it with. */
    record Case(
            @Nullable Syntax subject,
            List<When> branches,
            @Nullable Syntax otherwise,
            int at) implements Syntax {
        @Override
        public List<Syntax> operands() {
            return Stream.of(
                            Stream.ofNullable(subject),
                            branches.stream().flatMap(when -> Stream.of(when.condition(), when.result())),
                            Stream.ofNullable(otherwise))
                    .flatMap(Function.identity())
                    .toList();
        }
    }

    record Cast(Syntax value, TypeName type, int at) implements Syntax {
        @Override
        public List<Syntax> operands() {
            return List.of(value);
        }
    }

    record Refs(Syntax value, List<Name> table, int at) implements Syntax {
        @Override
        public List<Syntax> operands() {
            return List.of(value);
        }
    }

    record InQuery(List<Syntax> operands, QuerySyntax query, int at) implements Syntax {}

    /** It has {@code seeds} or a {@code query}. */
    record InHierarchy(
            Syntax value, List<Syntax> seeds, @Nullable QuerySyntax query, int at) implements Syntax {
        @Override
        public List<Syntax> operands() {
            return List.of(value);
        }
    }
}
