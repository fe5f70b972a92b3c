package dev.sito.internal.parse;

import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
import dev.sito.internal.parse.Syntax.Operator;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Limits;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.QueryMessage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Parses expressions. From loosest to tightest: OR, AND, NOT, comparisons, + and -, * and /, a sign, a dot. */
final class ExpressionParser {
    private static final List<Operator> COMPARISONS =
            Arrays.stream(Operator.values()).filter(Operator::compares).toList();
    private static final Map<Keyword, Value> CONSTANTS = Map.of(
            Keyword.TRUE,
            Value.TRUE,
            Keyword.FALSE,
            Value.FALSE,
            Keyword.NULL,
            Value.NULL,
            Keyword.UNDEFINED,
            Value.UNDEFINED);

    private final Tokens tokens;
    private final Parser queries;

    ExpressionParser(Tokens tokens, Parser queries) {
        this.tokens = tokens;
        this.queries = queries;
    }

    Syntax expression() {
        int depth = tokens.depth();
        tokens.descend();
        List<Syntax> alternatives = new ArrayList<>();
        do {
            List<Syntax> conditions = new ArrayList<>();
            do {
                conditions.add(negation());
            } while (tokens.accept(Keyword.AND));
            alternatives.add(connect(Operator.AND, conditions));
        } while (tokens.accept(Keyword.OR));
        return tokens.backAt(depth, connect(Operator.OR, alternatives));
    }

    private static Syntax connect(Operator operator, List<Syntax> operands) {
        return operands.size() == 1
                ? operands.get(0)
                : new Syntax.Operation(operator, operands, operands.get(0).at());
    }

    private Syntax negation() {
        int depth = tokens.depth();
        int at = tokens.peek().start();
        if (tokens.accept(Keyword.NOT)) {
            tokens.descend();
            return tokens.backAt(depth, operation(Operator.NOT, at, negation()));
        }
        int outerPeak = tokens.startChain();
        Syntax result = sum();
        for (Syntax tested = test(result); tested != null; tested = test(result)) {
            tokens.link();
            result = tested;
        }
        return tokens.endChain(outerPeak, result);
    }

    /** The comparison or other test that follows {@code value}, if one does. */
    private @Nullable Syntax test(Syntax value) {
        int at = tokens.peek().start();
        Operator comparison = operator(COMPARISONS);
        if (comparison != null) {
            return operation(comparison, at, value, tokens.peek().is(Keyword.NOT) ? negation() : sum());
        }
        if (tokens.accept(Keyword.IS)) {
            boolean negated = tokens.accept(Keyword.NOT);
            tokens.expect(Keyword.NULL);
            return negatedIf(negated, operation(Operator.IS_NULL, at, value));
        }
        // Ссылка is also an everyday alias, but only REFS has a table's name after it.
        if (tokens.peek().is(Keyword.REFS)
                && tokens.peek(1).isWord()
                && tokens.peek(2).is(".")) {
            tokens.next();
            return new Syntax.Refs(value, tokens.dottedName(), at);
        }
        Token following = tokens.peek(1);
        boolean negated = (following.is(Keyword.IN) || following.is(Keyword.BETWEEN) || following.is(Keyword.LIKE))
                && tokens.accept(Keyword.NOT);
        if (tokens.accept(Keyword.IN)) {
            return negatedIf(negated, membership(value, at));
        }
        if (tokens.accept(Keyword.BETWEEN)) {
            Syntax low = sum();
            tokens.expect(Keyword.AND);
            return negatedIf(negated, operation(Operator.BETWEEN, at, value, low, sum()));
        }
        if (tokens.accept(Keyword.LIKE)) {
            Syntax pattern = sum();
            return negatedIf(
                    negated,
                    tokens.accept(Keyword.ESCAPE)
                            ? operation(Operator.LIKE, at, value, pattern, sum())
                            : operation(Operator.LIKE, at, value, pattern));
        }
        return null;
    }

    private Syntax membership(Syntax value, int at) {
        queries.refuseInRestriction(tokens.peek().is(Keyword.HIERARCHY), "IN HIERARCHY");
        boolean hierarchy = tokens.accept(Keyword.HIERARCHY);
        tokens.expect("(");
        Syntax result;
        if (hierarchy) {
            result = tokens.peek().is(Keyword.SELECT)
                    ? new Syntax.InHierarchy(value, List.of(), queries.subquery(), at)
                    : new Syntax.InHierarchy(value, tokens.separated(this::expression), null, at);
        } else if (tokens.peek().is(Keyword.SELECT)) {
            boolean tuple = value instanceof Syntax.Operation operation && operation.operator() == Operator.TUPLE;
            result = new Syntax.InQuery(tuple ? value.operands() : List.of(value), queries.subquery(), at);
        } else {
            List<Syntax> operands = new ArrayList<>(List.of(value));
            operands.addAll(tokens.separated(this::expression));
            result = new Syntax.Operation(Operator.IN, operands, at);
        }
        tokens.expect(")");
        return result;
    }

    private Syntax sum() {
        return chain(List.of(Operator.ADD, Operator.SUBTRACT), this::product);
    }

    private Syntax product() {
        return chain(List.of(Operator.MULTIPLY, Operator.DIVIDE), this::signed);
    }

    private Syntax chain(List<Operator> operators, Supplier<Syntax> operand) {
        int outerPeak = tokens.startChain();
        Syntax result = operand.get();
        for (Operator operator = operator(operators); operator != null; operator = operator(operators)) {
            tokens.link();
            result = operation(operator, tokens.peek(-1).start(), result, operand.get());
        }
        return tokens.endChain(outerPeak, result);
    }

    private Syntax signed() {
        int at = tokens.peek().start();
        boolean negative = false;
        while (tokens.peek().is("-") || tokens.peek().is("+")) {
            negative ^= tokens.next().is("-");
        }
        Syntax value = primary();
        if (tokens.accept(".")) {
            if (tokens.peek().is("(")) {
                throw tokens.failure(QueryMessage.SECTION_ONLY_IN_RESULT.of());
            }
            value = new Syntax.Path(value, tokens.dottedName(), at);
        }
        if (negative && value instanceof Syntax.Literal literal && literal.value() instanceof Value.Num number) {
            return new Syntax.Literal(new Value.Num(number.value().negate()), at);
        }
        return negative ? operation(Operator.NEGATE, at, value) : value;
    }

    private Syntax primary() {
        Token token = tokens.peek();
        int at = token.start();
        if (token.sort() == Token.Sort.NUMBER || token.sort() == Token.Sort.STRING) {
            return literal();
        }
        if (token.sort() == Token.Sort.PARAMETER) {
            return new Syntax.Parameter(tokens.next().text(), at);
        }
        if (tokens.accept("(")) {
            if (tokens.peek().is(Keyword.SELECT)) {
                throw tokens.failure(Message.SUBQUERY_AS_VALUE.of());
            }
            List<Syntax> values = tokens.separated(this::expression);
            tokens.expect(")");
            return values.size() == 1 ? values.get(0) : new Syntax.Operation(Operator.TUPLE, values, at);
        }
        for (Keyword keyword : token.keywords()) {
            Value constant = CONSTANTS.get(keyword);
            if (constant != null) {
                return new Syntax.Literal(constant, tokens.next().start());
            }
        }
        if (tokens.accept(Keyword.CASE)) {
            return choice(at);
        }
        if (!token.isName()) {
            throw tokens.unexpected(Message.AN_EXPRESSION.of());
        }
        if (tokens.peek(1).is("(")) {
            return tokens.accept(Keyword.CAST) ? cast(at) : call();
        }
        return new Syntax.Path(null, tokens.dottedName(), at);
    }

    private Syntax literal() {
        Token token = tokens.next();
        try {
            return new Syntax.Literal(
                    token.sort() == Token.Sort.NUMBER
                            ? Values.number(token.text())
                            : Values.checked(Value.of(token.text())),
                    token.start());
        } catch (Failure failure) {
            throw failure.at(tokens.source().place(token.start()));
        }
    }

    private Syntax choice(int at) {
        Syntax subject = tokens.peek().is(Keyword.WHEN) ? null : expression();

        List<Syntax.When> branches = new ArrayList<>();
        do {
            tokens.expect(Keyword.WHEN);
            Syntax condition = expression();
            tokens.expect(Keyword.THEN);
            branches.add(new Syntax.When(condition, expression()));
        } while (tokens.peek().is(Keyword.WHEN));
        Syntax otherwise = tokens.accept(Keyword.ELSE) ? expression() : null;
        tokens.expect(Keyword.END);
        return new Syntax.Case(subject, branches, otherwise, at);
    }

    private Syntax cast(int at) {
        tokens.expect("(");
        Syntax value = expression();
        tokens.expect(Keyword.AS);
        List<Syntax.Name> names = tokens.dottedName();
        List<Integer> sizes = List.of();
        if (tokens.accept("(")) {
            sizes = tokens.separated(() -> (int) tokens.wholeNumber(0, Limits.QUERY_CHARACTERS));
            tokens.expect(")");
        }
        tokens.expect(")");
        return new Syntax.Cast(value, new Syntax.TypeName(names, sizes), at);
    }

    private Syntax call() {
        Token name = tokens.next();
        tokens.expect("(");
        boolean distinct = tokens.accept(Keyword.DISTINCT);
        boolean star = tokens.accept("*");
        List<Syntax> arguments = star || tokens.peek().is(")") ? List.of() : tokens.separated(this::expression);
        tokens.expect(")");
        return new Syntax.Call(name.text(), distinct, star, arguments, name.start());
    }

    private @Nullable Operator operator(List<Operator> candidates) {
        if (tokens.peek().sort() == Token.Sort.SYMBOL) {
            for (Operator candidate : candidates) {
                if (tokens.accept(candidate.sign())) {
                    return candidate;
                }
            }
        }
        return null;
    }

    private static Syntax negatedIf(boolean negated, Syntax condition) {
        return negated ? operation(Operator.NOT, condition.at(), condition) : condition;
    }

    private static Syntax operation(Operator operator, int at, Syntax... operands) {
        return new Syntax.Operation(operator, List.of(operands), at);
    }
}
