package dev.sito.internal.parse;

import dev.sito.internal.parse.QuerySyntax.From;
import dev.sito.internal.parse.QuerySyntax.JoinType;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Language;
import dev.sito.internal.text.Limits;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.Source;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Parses queries and restrictions. Expressions are left to {@link ExpressionParser}. */
public final class Parser {
    private static final Set<Keyword> ENDS_ITEM = EnumSet.of(
            Keyword.INNER,
            Keyword.LEFT,
            Keyword.RIGHT,
            Keyword.FULL,
            Keyword.GROUP,
            Keyword.ORDER,
            Keyword.TOTALS,
            Keyword.AUTOORDER,
            Keyword.END);

    private final Tokens tokens;
    private final ExpressionParser expressions;
    private final boolean restriction;
    private int subqueries;

    private Parser(Source source, Language language, boolean restriction) {
        this.tokens = new Tokens(source, language, restriction);
        this.expressions = new ExpressionParser(tokens, this);
        this.restriction = restriction;
    }

    public static QuerySyntax query(Source source, Language language) {
        Parser parser = new Parser(source, language, false);
        QuerySyntax query = parser.query();
        if (parser.tokens.accept(";") && !parser.tokens.atEnd()) {
            throw parser.unsupported(Message.BATCHES.of());
        }
        parser.tokens.expectEnd();
        return query;
    }

    public static QuerySyntax.Restriction restriction(Source source, Language language) {
        return new Parser(source, language, true).restriction();
    }

    /** The condition of a preprocessor directive. */
    public static Syntax condition(Source source, Language language) {
        Parser parser = new Parser(source, language, true);
        Syntax condition = parser.expressions.expression();
        parser.tokens.expectEnd();
        return condition;
    }

    private QuerySyntax.Restriction restriction() {
        if (tokens.atEnd()) {
            return new QuerySyntax.Restriction(List.of(), null, null);
        }
        List<Syntax.Name> alias = tokens.peek().isName() ? tokens.dottedName() : List.of();
        From from = tokens.accept(Keyword.FROM) ? from() : null;
        if (from == null && !tokens.peek().is(Keyword.WHERE)) {
            throw tokens.unexpected(Message.WHERE_OR_FROM.of());
        }
        Syntax where = tokens.accept(Keyword.WHERE) ? expressions.expression() : null;
        refuseTotals();
        tokens.expectEnd();
        return new QuerySyntax.Restriction(alias, from, where);
    }

    QuerySyntax subquery() {
        if (++subqueries > Limits.SUBQUERY_DEPTH) {
            throw tokens.failure(Message.SUBQUERIES_TOO_DEEP.of(Limits.SUBQUERY_DEPTH));
        }
        QuerySyntax query = query();
        subqueries--;
        return query;
    }

    Failure unsupported(Object construct) {
        return tokens.failure(
                restriction ? Message.NOT_IN_RESTRICTION.of(construct) : Message.UNSUPPORTED.of(construct));
    }

    private QuerySyntax query() {
        tokens.expect(Keyword.SELECT);
        boolean allowed = subqueries == 0 && tokens.accept(Keyword.ALLOWED);
        List<QuerySyntax.Select> branches = new ArrayList<>(List.of(select()));
        int distinctBranches = 0;
        while (tokens.accept(Keyword.UNION)) {
            if (branches.size() == Limits.UNION_BRANCHES) {
                throw tokens.failure(Message.TOO_MANY_BRANCHES.of(Limits.UNION_BRANCHES));
            }
            if (!tokens.accept(Keyword.ALL)) {
                distinctBranches = branches.size() + 1;
            }
            tokens.expect(Keyword.SELECT);
            branches.add(select());
        }
        List<QuerySyntax.Order> orderBy = clause(Keyword.ORDER) ? tokens.separated(this::order) : List.of();
        if (tokens.peek().is(Keyword.AUTOORDER)) {
            throw unsupported(tokens.peek().text());
        }
        refuseTotals();
        return new QuerySyntax(allowed, branches, distinctBranches, orderBy);
    }

    private QuerySyntax.Select select() {
        int at = tokens.peek(-1).start();
        boolean distinct = tokens.accept(Keyword.DISTINCT);
        Long top = null;
        if (tokens.peek().is(Keyword.TOP)
                && (tokens.peek(1).sort() == Token.Sort.NUMBER || tokens.peek(1).sort() == Token.Sort.PARAMETER)) {
            tokens.next();
            top = tokens.wholeNumber(0, 999_999_999_999_999_999L);
            distinct |= tokens.accept(Keyword.DISTINCT);
        }
        if (tokens.peek().is(Keyword.ALLOWED)
                && !tokens.peek(1).is(",")
                && !tokens.peek(1).is(".")
                && !tokens.peek(1).is(Keyword.FROM)) {
            throw tokens.failure(Message.ALLOWED_COMES_FIRST.of());
        }
        List<QuerySyntax.Item> items = tokens.separated(this::item);
        if (tokens.peek().is(Keyword.INTO)) {
            throw unsupported(Message.TEMPORARY_TABLES.of());
        }
        int depth = tokens.depth();
        From from = tokens.accept(Keyword.FROM) ? from() : null;
        Syntax where = tokens.accept(Keyword.WHERE) ? expressions.expression() : null;
        List<Syntax> groupBy = clause(Keyword.GROUP) ? tokens.separated(expressions::expression) : List.of();
        Syntax having = tokens.accept(Keyword.HAVING) ? expressions.expression() : null;
        return tokens.backAt(depth, new QuerySyntax.Select(distinct, top, items, from, where, groupBy, having, at));
    }

    private QuerySyntax.Item item() {
        int at = tokens.peek().start();
        int ahead = 0;
        while (tokens.peek(ahead).isWord() && tokens.peek(ahead + 1).is(".")) {
            ahead += 2;
        }
        if (tokens.peek(ahead).is("*")) {
            List<Syntax.Name> qualifier = ahead == 0 ? List.of() : tokens.dottedName();
            tokens.accept(".");
            tokens.expect("*");
            return new QuerySyntax.Star(qualifier, at);
        }
        int mark = tokens.mark();
        Syntax value = expressions.expression();
        String signature = tokens.signature(mark);
        return new QuerySyntax.Output(value, alias(), signature);
    }

    private QuerySyntax.Order order() {
        int mark = tokens.mark();
        Syntax value = expressions.expression();
        String signature = tokens.signature(mark);
        if (tokens.peek().is(Keyword.HIERARCHY)) {
            throw unsupported(Message.HIERARCHY_ORDER.of());
        }
        return new QuerySyntax.Order(value, !tokens.accept(Keyword.ASC) && tokens.accept(Keyword.DESC), signature);
    }

    private From from() {
        From from = joins();
        while (tokens.accept(",")) {
            from = afterComma(from, joins());
        }
        return from;
    }

    /** Puts what stands before a comma first among the joins after it, where that changes nothing, so that ON can see it. */
    private static From afterComma(From before, From after) {
        if (after instanceof QuerySyntax.Joined join
                && (join.type() == JoinType.INNER || join.type() == JoinType.LEFT)) {
            return new QuerySyntax.Joined(join.type(), afterComma(before, join.left()), join.right(), join.on());
        }
        return new QuerySyntax.Joined(JoinType.INNER, before, after, null);
    }

    /** In {@code A JOIN B JOIN C ON x ON y}, B and C are joined first. */
    private From joins() {
        tokens.descend();
        From from = source();
        for (JoinType type = joinType(); type != null; type = joinType()) {
            From right = joins();
            tokens.expect(Keyword.ON);
            from = new QuerySyntax.Joined(type, from, right, expressions.expression());
        }
        return from;
    }

    private @Nullable JoinType joinType() {
        if (tokens.accept(Keyword.JOIN)) {
            return JoinType.INNER;
        }
        for (JoinType type : JoinType.values()) {
            if (tokens.accept(Keyword.valueOf(type.name()))) {
                if (type != JoinType.INNER) {
                    tokens.accept(Keyword.OUTER);
                }
                tokens.expect(Keyword.JOIN);
                return type;
            }
        }
        return null;
    }

    private From source() {
        int at = tokens.peek().start();
        if (tokens.accept("(")) {
            if (!tokens.peek().is(Keyword.SELECT)) {
                From joined = joins();
                tokens.expect(")");
                return joined;
            }
            QuerySyntax query = subquery();
            tokens.expect(")");
            return new QuerySyntax.Nested(query, alias(), at);
        }
        if (!tokens.peek().isName()) {
            throw tokens.unexpected(Message.A_TABLE.of());
        }
        List<Syntax.Name> names = tokens.dottedName();
        if (tokens.peek().is("(")) {
            throw unsupported(Message.VIRTUAL_TABLES.of());
        }
        return new QuerySyntax.Named(names, alias());
    }

    private Syntax.@Nullable Name alias() {
        if (tokens.accept(Keyword.AS)
                || (tokens.peek().isName()
                        && Collections.disjoint(ENDS_ITEM, tokens.peek().keywords()))) {
            return tokens.word();
        }
        return null;
    }

    private boolean clause(Keyword first) {
        if (!tokens.accept(first)) {
            return false;
        }
        tokens.expect(Keyword.BY);
        return true;
    }

    private void refuseTotals() {
        if (tokens.peek().is(Keyword.TOTALS)) {
            throw unsupported("TOTALS");
        }
    }
}
