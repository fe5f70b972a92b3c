package dev.sito.internal.bsl.syntax;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A statement of a module. {@code at} is an offset in the module's text. */
public sealed interface Statement {
    int at();

    /** The expressions of this statement itself, without those of its {@link #blocks}. */
    default List<Expression> expressions() {
        return List.of();
    }

    /** The lists of statements directly inside this one. */
    default List<List<Statement>> blocks() {
        return List.of();
    }

    /** {@code target} is an identifier, a property or an index. */
    record Assign(Expression target, Expression value, int at) implements Statement {
        @Override
        public List<Expression> expressions() {
            return List.of(target, value);
        }
    }

    /** A call, or an Await, whose value is not used. */
    record Invoke(Expression call, int at) implements Statement {
        @Override
        public List<Expression> expressions() {
            return List.of(call);
        }
    }

    record Branch(Expression condition, List<Statement> body) {}

    record If(List<Branch> branches, List<Statement> otherwise, int at) implements Statement {
        @Override
        public List<Expression> expressions() {
            return branches.stream().map(Branch::condition).toList();
        }

        @Override
        public List<List<Statement>> blocks() {
            return Stream.concat(branches.stream().map(Branch::body), Stream.of(otherwise))
                    .toList();
        }
    }

    sealed interface Loop extends Statement {
        List<Statement> body();

        @Override
        default List<List<Statement>> blocks() {
            return List.of(body());
        }
    }

    record While(Expression condition, List<Statement> body, int at) implements Loop {
        @Override
        public List<Expression> expressions() {
            return List.of(condition);
        }
    }

    record For(Name counter, Expression first, Expression last, List<Statement> body, int at) implements Loop {
        @Override
        public List<Expression> expressions() {
            return List.of(first, last);
        }
    }

    record ForEach(Name item, Expression collection, List<Statement> body, int at) implements Loop {
        @Override
        public List<Expression> expressions() {
            return List.of(collection);
        }
    }

    record Try(List<Statement> body, List<Statement> handler, int at) implements Statement {
        @Override
        public List<List<Statement>> blocks() {
            return List.of(body, handler);
        }
    }

    /** With no arguments it raises again the exception that is being handled. The first argument is the text. */
    record Raise(List<Expression> arguments, int at) implements Statement {
        @Override
        public List<Expression> expressions() {
            return arguments;
        }
    }

    record Return(@Nullable Expression value, int at) implements Statement {
        @Override
        public List<Expression> expressions() {
            return Stream.ofNullable(value).toList();
        }
    }

    record Execute(Expression code, int at) implements Statement {
        @Override
        public List<Expression> expressions() {
            return List.of(code);
        }
    }

    /** AddHandler or RemoveHandler, as {@code keyword} says. */
    record Handler(Name keyword, Expression event, Expression handler, int at) implements Statement {
        @Override
        public List<Expression> expressions() {
            return List.of(event, handler);
        }
    }

    record Break(int at) implements Statement {}

    record Continue(int at) implements Statement {}

    record Goto(Name label, int at) implements Statement {}

    record Label(Name name, int at) implements Statement {}
}
