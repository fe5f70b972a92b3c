package dev.sito.internal.parse;

import dev.sito.internal.model.Value;
import dev.sito.internal.text.QueryMessage;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses the clauses that belong to a whole statement, wherever in it they stand. */
final class StatementParser {
    private final Tokens tokens;
    private final Parser queries;
    private final ExpressionParser expressions;
    private final List<Statement.Index> indexes = new ArrayList<>();
    private Syntax.@Nullable Name into;
    private boolean adds;
    private boolean autoOrder;
    private Statement.@Nullable Totals totals;
    private @Nullable List<List<Syntax.Name>> locked;

    StatementParser(Tokens tokens, Parser queries, ExpressionParser expressions) {
        this.tokens = tokens;
        this.queries = queries;
        this.expressions = expressions;
    }

    /** Whether one of these clauses begins here, and not an alias that is spelled like its first word. */
    static boolean beginsClause(Tokens tokens) {
        return (tokens.peek().is(Keyword.INDEX) && tokens.peek(1).is(Keyword.BY))
                || (tokens.peek().is(Keyword.FOR) && tokens.peek(1).is(Keyword.UPDATE))
                || (tokens.peek().is(Keyword.ADD) && tokens.peek(1).isName());
    }

    Statement statement() {
        if (tokens.accept(Keyword.DROP)) {
            return new Statement.Drop(tokens.word());
        }
        QuerySyntax query = queries.query();
        while (true) {
            afterSelect();
            if (query.orderBy().isEmpty() && tokens.peek().is(Keyword.ORDER)) {
                query = new QuerySyntax(query.allowed(), query.branches(), query.distinctBranches(), queries.orderBy());
            } else if (!autoOrder && tokens.accept(Keyword.AUTOORDER)) {
                autoOrder = true;
            } else if (totals == null && tokens.peek().is(Keyword.TOTALS)) {
                totals = totals();
            } else {
                return new Statement.Query(
                        query,
                        into == null ? null : new Statement.Into(into, adds, indexes),
                        autoOrder,
                        totals,
                        locked);
            }
        }
    }

    /** {@code first} tells the statement's own first SELECT from any other. */
    void afterItems(boolean first) {
        if (tokens.peek().is(Keyword.INTO)
                || (tokens.peek().is(Keyword.ADD) && tokens.peek(1).isName())) {
            if (!first) {
                throw tokens.failure(QueryMessage.INTO_COMES_FIRST.of());
            }
            adds = tokens.next().is(Keyword.ADD);
            into = tokens.word();
        }
    }

    void afterSelect() {
        while (tokens.peek().is(Keyword.FOR) || tokens.peek().is(Keyword.INDEX)) {
            if (tokens.accept(Keyword.FOR)) {
                tokens.expect(Keyword.UPDATE);
                tokens.accept(Keyword.OF);
                locked = locked == null ? new ArrayList<>() : locked;
                locked.addAll(
                        tokens.peek().isName() && tokens.peek(1).is(".")
                                ? tokens.separated(tokens::dottedName)
                                : List.of());
            } else {
                indexes();
            }
        }
    }

    private void indexes() {
        if (into == null) {
            throw tokens.failure(QueryMessage.INDEX_NEEDS_INTO.of());
        }
        tokens.next();
        tokens.expect(Keyword.BY);
        if (tokens.peek(1).is("(") && tokens.accept(Keyword.SETS)) {
            indexes.addAll(tokens.bracketed(() ->
                    new Statement.Index(tokens.bracketed(expressions::expression), tokens.accept(Keyword.UNIQUE))));
        } else {
            indexes.add(new Statement.Index(tokens.separated(expressions::expression), tokens.accept(Keyword.UNIQUE)));
        }
    }

    private Statement.Totals totals() {
        if (into != null) {
            throw tokens.failure(QueryMessage.NOT_IN_TEMPORARY.of("TOTALS"));
        }
        tokens.next();
        List<QuerySyntax.Output> values = tokens.peek().is(Keyword.BY) ? List.of() : tokens.separated(this::total);
        tokens.expect(Keyword.BY);
        boolean overall = tokens.accept(Keyword.OVERALL);
        return new Statement.Totals(
                values, overall, overall && !tokens.accept(",") ? List.of() : tokens.separated(this::grouping));
    }

    private QuerySyntax.Output total() {
        Syntax value = expressions.expression();
        return new QuerySyntax.Output(value, tokens.peek().is(Keyword.BY) ? null : queries.alias(), "");
    }

    private Statement.Grouping grouping() {
        Syntax value = expressions.expression();
        boolean only = tokens.peek(1).is(Keyword.HIERARCHY) && tokens.accept(Keyword.ONLY);
        Statement.Levels levels = !tokens.accept(Keyword.HIERARCHY)
                ? Statement.Levels.ITEMS
                : only ? Statement.Levels.ONLY_HIERARCHY : Statement.Levels.HIERARCHY;
        List<Syntax> periods = !tokens.accept(Keyword.PERIODS)
                ? List.of()
                : tokens.bracketed(() -> tokens.peek().is(",") || tokens.peek().is(")")
                        ? new Syntax.Literal(Value.NULL, tokens.peek().start())
                        : expressions.expression());
        // The platform names a grouping for its own result tree. Here its rows are told by their level.
        queries.alias();
        return new Statement.Grouping(value, levels, periods);
    }
}
