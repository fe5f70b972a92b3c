package dev.sito.internal.bsl.syntax;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Parses the statements of one body. */
final class StatementParser {
    private static final Set<Keyword> BLOCK_ENDS =
            EnumSet.of(Keyword.ELSIF, Keyword.ELSE, Keyword.END_IF, Keyword.END_DO, Keyword.EXCEPT, Keyword.END_TRY);

    private final Tokens tokens;
    private final ExpressionParser expressions;
    private final Set<String> assigned = new HashSet<>();
    private int loops;

    private StatementParser(Tokens tokens) {
        this.tokens = tokens;
        this.expressions = new ExpressionParser(tokens);
    }

    /** Takes all the tokens that are left. */
    static Body body(Tokens tokens) {
        List<Name> declared = new ArrayList<>();
        while (tokens.accept(";") || tokens.is(Keyword.VAR)) {
            if (tokens.is(Keyword.VAR)) {
                declared.addAll(variables(tokens));
            }
        }
        StatementParser parser = new StatementParser(tokens);
        List<Statement> statements = parser.block();
        tokens.expectEnd(SyntaxMessage.A_STATEMENT.of());
        return new Body(List.copyOf(declared), statements, Set.copyOf(parser.assigned));
    }

    static List<Name> variables(Tokens tokens) {
        List<Name> names = new ArrayList<>();
        tokens.expect(Keyword.VAR);
        do {
            names.add(tokens.name());
            tokens.accept(Keyword.EXPORT);
        } while (tokens.accept(","));
        return names;
    }

    private List<Statement> block() {
        tokens.descend();
        List<Statement> statements = new ArrayList<>();
        while (!endsBlock()) {
            int at = tokens.at();
            if (tokens.accept("~")) {
                statements.add(new Statement.Label(tokens.word(), at));
                tokens.expect(":");
            } else if (!tokens.accept(";")) {
                statements.add(statement());
                if (!endsBlock()) {
                    tokens.expect(";");
                }
            }
        }
        tokens.ascend(1);
        return List.copyOf(statements);
    }

    private boolean endsBlock() {
        return tokens.isEnd() || BLOCK_ENDS.contains(tokens.current().keyword());
    }

    private boolean endsStatement() {
        return endsBlock() || tokens.is(";");
    }

    private Statement statement() {
        int at = tokens.at();
        Keyword keyword = tokens.current().keyword();
        if (keyword == null || (!keyword.isReserved() && isUsedAsName(keyword))) {
            return assignmentOrCall();
        }
        return switch (keyword) {
            case IF -> conditional();
            case WHILE -> whileLoop();
            case FOR -> forLoop();
            case TRY -> attempt();
            case RAISE -> raise();
            case BREAK, CONTINUE -> leaveIteration();
            case RETURN -> {
                tokens.take();
                yield new Statement.Return(endsStatement() ? null : expressions.expression(), at);
            }
            case GOTO -> {
                tokens.take();
                tokens.expect("~");
                yield new Statement.Goto(tokens.word(), at);
            }
            case EXECUTE -> {
                tokens.take();
                yield new Statement.Execute(expressions.expression(), at);
            }
            case ADD_HANDLER, REMOVE_HANDLER -> {
                Name word = tokens.word();
                Expression event = expressions.expression();
                tokens.expect(",");
                yield new Statement.Handler(word, event, expressions.expression(), at);
            }
            case AWAIT -> new Statement.Invoke(expressions.expression(), at);
            default -> throw tokens.expected(SyntaxMessage.A_STATEMENT.of());
        };
    }

    private boolean isUsedAsName(Keyword keyword) {
        Token next = tokens.following();
        return next.is("=") || next.is(".") || next.is("[") || (next.is("(") && keyword != Keyword.EXECUTE);
    }

    private Statement assignmentOrCall() {
        int at = tokens.at();
        if (!tokens.isName() && !tokens.is("?")) {
            throw tokens.expected(SyntaxMessage.A_STATEMENT.of());
        }
        Expression target = expressions.postfix();
        if (target instanceof Expression.Call) {
            return new Statement.Invoke(target, at);
        }
        if (target instanceof Expression.Conditional || target instanceof Expression.Await) {
            throw tokens.expected("'.'");
        }
        tokens.expect("=");
        if (target instanceof Expression.Identifier variable) {
            assigned.add(variable.name().key());
        }
        return new Statement.Assign(target, expressions.expression(), at);
    }

    private Statement conditional() {
        int at = tokens.take().start();
        List<Statement.Branch> branches = new ArrayList<>();
        do {
            Expression condition = expressions.expression();
            tokens.expect(Keyword.THEN);
            branches.add(new Statement.Branch(condition, block()));
        } while (tokens.accept(Keyword.ELSIF));
        List<Statement> otherwise = tokens.accept(Keyword.ELSE) ? block() : List.of();
        tokens.expect(Keyword.END_IF);
        return new Statement.If(List.copyOf(branches), otherwise, at);
    }

    private Statement whileLoop() {
        int at = tokens.take().start();
        return new Statement.While(expressions.expression(), loopBody(), at);
    }

    private Statement forLoop() {
        int at = tokens.take().start();
        boolean each = tokens.accept(Keyword.EACH);
        Name variable = tokens.name();
        assigned.add(variable.key());
        if (each) {
            tokens.expect(Keyword.IN);
            return new Statement.ForEach(variable, expressions.expression(), loopBody(), at);
        }
        tokens.expect("=");
        Expression first = expressions.expression();
        tokens.expect(Keyword.TO);
        return new Statement.For(variable, first, expressions.expression(), loopBody(), at);
    }

    private List<Statement> loopBody() {
        tokens.expect(Keyword.DO);
        loops++;
        List<Statement> body = block();
        loops--;
        tokens.expect(Keyword.END_DO);
        return body;
    }

    private Statement leaveIteration() {
        if (loops == 0) {
            throw tokens.failure(
                    SyntaxMessage.NOT_IN_LOOP.of(requireNonNull(tokens.current().keyword())));
        }
        Token word = tokens.take();
        return word.keyword() == Keyword.BREAK
                ? new Statement.Break(word.start())
                : new Statement.Continue(word.start());
    }

    private Statement attempt() {
        int at = tokens.take().start();
        List<Statement> body = block();
        tokens.expect(Keyword.EXCEPT);
        List<Statement> handler = block();
        tokens.expect(Keyword.END_TRY);
        return new Statement.Try(body, handler, at);
    }

    /** Brackets after Raise hold either its arguments or only the start of its text: {@code Raise ("a") + "b"}. */
    private Statement raise() {
        int at = tokens.take().start();
        if (endsStatement()) {
            return new Statement.Raise(List.of(), at);
        }
        if (!tokens.is("(")) {
            return new Statement.Raise(List.of(expressions.expression()), at);
        }
        List<Expression> arguments = expressions.arguments();
        return new Statement.Raise(
                arguments.size() == 1 ? List.of(expressions.continuing(arguments.get(0))) : arguments, at);
    }
}
