package dev.sito.internal.bsl.syntax;

import dev.sito.internal.model.Value;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An expression of a module. {@code at} is an offset in the module's text. */
public sealed interface Expression {
    int at();

    /** The expressions directly inside this one, in their written order. */
    default List<Expression> operands() {
        return List.of();
    }

    /** {@code end} is the offset after it. A string's value has its lines joined, with no bars or comments. */
    record Literal(Value value, int at, int end) implements Expression {}

    /** An argument that is left out between commas. */
    record Omitted(int at) implements Expression {}

    /** A variable, a module, or a property of the global context. */
    record Identifier(Name name) implements Expression {
        @Override
        public int at() {
            return name.at();
        }
    }

    record Property(Expression owner, Name name) implements Expression {
        @Override
        public int at() {
            return name.at();
        }

        @Override
        public List<Expression> operands() {
            return List.of(owner);
        }
    }

    record Index(Expression owner, Expression index, int at) implements Expression {
        @Override
        public List<Expression> operands() {
            return List.of(owner, index);
        }
    }

    /** With no {@code owner}, it calls a method of the module itself or of the global context. */
    record Call(@Nullable Expression owner, Name name, List<Expression> arguments) implements Expression {
        @Override
        public int at() {
            return name.at();
        }

        @Override
        public List<Expression> operands() {
            return Stream.concat(Stream.ofNullable(owner), arguments.stream()).toList();
        }
    }

    /** With no {@code type}, the first argument is the type and the second is an array of the real arguments. */
    record New(@Nullable Name type, List<Expression> arguments, int at) implements Expression {
        @Override
        public List<Expression> operands() {
            return arguments;
        }
    }

    record Unary(Operator operator, Expression operand, int at) implements Expression {
        @Override
        public List<Expression> operands() {
            return List.of(operand);
        }
    }

    /** Operators of one precedence, applied from left to right. It is flat, so a long sum is not a deep tree. */
    record Chain(Expression first, List<Link> links) implements Expression {
        @Override
        public int at() {
            return first.at();
        }

        @Override
        public List<Expression> operands() {
            return Stream.concat(Stream.of(first), links.stream().map(Link::operand))
                    .toList();
        }
    }

    record Link(Operator operator, Expression operand, int at) {}

    /** {@code ?(condition, then, otherwise)} */
    record Conditional(Expression condition, Expression then, Expression otherwise, int at) implements Expression {
        @Override
        public List<Expression> operands() {
            return List.of(condition, then, otherwise);
        }
    }

    record Await(Expression promise, int at) implements Expression {
        @Override
        public List<Expression> operands() {
            return List.of(promise);
        }
    }
}
