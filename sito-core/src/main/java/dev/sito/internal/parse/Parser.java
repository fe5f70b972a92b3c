package dev.sito.internal.parse;

import dev.sito.internal.parse.QuerySyntax.From;
import dev.sito.internal.parse.QuerySyntax.JoinType;
import dev.sito.internal.text.Language;
import dev.sito.internal.text.Limits;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.QueryMessage;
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
    private StatementParser statement;
    private int subqueries;
    private boolean allowed;

    private Parser(Source source, Language language, boolean restriction) {
        this.tokens = new Tokens(source, language, restriction);
        this.expressions = new ExpressionParser(tokens, this);
        this.restriction = restriction;
        this.statement = new StatementParser(tokens, this, expressions);
    }

    public static Batch batch(Source written, Language language) {
        Source source = unquoted(written);
        Parser parser = new Parser(source, language, false);
        List<Statement> statements = new ArrayList<>();
        boolean separated;
        do {
            parser.statement = new StatementParser(parser.tokens, parser, parser.expressions);
            statements.add(parser.statement.statement());
            separated = parser.tokens.peek().is(";");
            while (parser.tokens.peek().is(";")) {
                parser.tokens.next();
            }
        } while (separated && !parser.tokens.atEnd());
        parser.tokens.expectEnd();
        return new Batch(source, statements);
    }

    /** The text that the offsets of a batch's statements are in. */
    public static Source unquoted(Source written) {
        return written.text().length() > Limits.QUERY_CHARACTERS ? written : ModuleText.query(written);
    }

    /** A query that Sito has written itself. */
    public static QuerySyntax generated(Source source) {
        Parser parser = new Parser(source, Language.EN, false);
        QuerySyntax query = parser.query();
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
        refuseInRestriction(tokens.peek().is(Keyword.TOTALS), "TOTALS");
        tokens.expectEnd();
        return new QuerySyntax.Restriction(alias, from, where);
    }

    QuerySyntax subquery() {
        if (++subqueries > Limits.SUBQUERY_DEPTH) {
            throw tokens.failure(Message.SUBQUERIES_TOO_DEEP.of(Limits.SUBQUERY_DEPTH));
        }
        QuerySyntax query = query();
        if (tokens.peek().is(Keyword.TOTALS) || tokens.peek().is(Keyword.AUTOORDER)) {
            refuseInRestriction(true, tokens.peek().is(Keyword.TOTALS) ? "TOTALS" : "AUTOORDER");
            throw tokens.failure(QueryMessage.NOT_IN_SUBQUERY.of(tokens.peek().text()));
        }
        subqueries--;
        return query;
    }

    void refuseInRestriction(boolean found, Object construct) {
        if (found && restriction) {
            throw tokens.failure(Message.NOT_IN_RESTRICTION.of(construct));
        }
    }

    QuerySyntax query() {
        tokens.expect(Keyword.SELECT);
        allowed = subqueries == 0 ? tokens.accept(Keyword.ALLOWED) : allowed;
        List<QuerySyntax.Select> branches = new ArrayList<>(List.of(select(subqueries == 0)));
        int distinctBranches = 0;
        while (tokens.accept(Keyword.UNION)) {
            if (branches.size() == Limits.UNION_BRANCHES) {
                throw tokens.failure(Message.TOO_MANY_BRANCHES.of(Limits.UNION_BRANCHES));
            }
            if (!tokens.accept(Keyword.ALL)) {
                distinctBranches = branches.size() + 1;
            }
            tokens.expect(Keyword.SELECT);
            branches.add(select(false));
        }
        return new QuerySyntax(allowed && subqueries == 0, branches, distinctBranches, orderBy());
    }

    List<QuerySyntax.Order> orderBy() {
        return clause(Keyword.ORDER) ? tokens.separated(this::order) : List.of();
    }

    private QuerySyntax.Select select(boolean first) {
        int at = tokens.peek(-1).start();
        boolean distinct = tokens.accept(Keyword.DISTINCT);
        acceptAllowed(first);
        Long top = null;
        if (tokens.peek().is(Keyword.TOP)
                && (tokens.peek(1).sort() == Token.Sort.NUMBER || tokens.peek(1).sort() == Token.Sort.PARAMETER)) {
            tokens.next();
            top = tokens.wholeNumber(0, 999_999_999_999_999_999L);
            distinct |= tokens.accept(Keyword.DISTINCT);
        }
        acceptAllowed(first);
        List<QuerySyntax.Item> items = tokens.separated(this::item);
        refuseInRestriction(tokens.peek().is(Keyword.INTO), Message.TEMPORARY_TABLES.of());
        statement.afterItems(first);
        int depth = tokens.depth();
        From from = tokens.accept(Keyword.FROM) ? from() : null;
        Syntax where = tokens.accept(Keyword.WHERE) ? expressions.expression() : null;
        List<List<Syntax>> groupBy = clause(Keyword.GROUP) ? groupingSets() : List.of();
        Syntax having = tokens.accept(Keyword.HAVING) ? expressions.expression() : null;
        refuseInRestriction(tokens.peek().is(Keyword.FOR), "FOR UPDATE");
        statement.afterSelect();
        return tokens.backAt(depth, new QuerySyntax.Select(distinct, top, items, from, where, groupBy, having, at));
    }

    /** Real queries have it after DISTINCT and TOP too. */
    private void acceptAllowed(boolean first) {
        if (tokens.peek().is(Keyword.ALLOWED)
                && !tokens.peek(1).is(",")
                && !tokens.peek(1).is(".")
                && !tokens.peek(1).is(Keyword.FROM)) {
            if (!first || allowed) {
                throw tokens.failure(Message.ALLOWED_COMES_FIRST.of());
            }
            allowed = tokens.accept(Keyword.ALLOWED);
        }
    }

    private List<List<Syntax>> groupingSets() {
        if (!(tokens.peek(1).is(Keyword.SETS) && tokens.accept(Keyword.GROUPING))) {
            return List.of(tokens.separated(expressions::expression));
        }
        tokens.next();
        List<List<Syntax>> sets = tokens.bracketed(() -> {
            if (!tokens.peek().is("(")) {
                return List.of(expressions.expression());
            }
            return tokens.peek(1).is(")") && tokens.accept("(") && tokens.accept(")")
                    ? List.of()
                    : tokens.bracketed(expressions::expression);
        });
        if (sets.size() > Limits.UNION_BRANCHES) {
            throw tokens.failure(Message.TOO_MANY_BRANCHES.of(Limits.UNION_BRANCHES));
        }
        return sets;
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
        if (ahead > 0 && tokens.peek(ahead).is("(")) {
            return section(at);
        }
        int mark = tokens.mark();
        Syntax value = expressions.expression();
        String signature = tokens.signature(mark);
        return new QuerySyntax.Output(value, alias(), signature);
    }

    private QuerySyntax.Item section(int at) {
        int depth = tokens.depth();
        tokens.descend();
        boolean empty = tokens.peek().is(Keyword.EMPTYTABLE) && tokens.peek(2).is("(");
        List<Syntax.Name> path = tokens.dottedName();
        tokens.expect(".");
        return tokens.backAt(
                depth,
                empty
                        ? new QuerySyntax.EmptyTable(tokens.bracketed(this::emptyColumn), alias(), at)
                        : new QuerySyntax.Section(path, tokens.bracketed(this::item), alias(), at));
    }

    /** The platform's query builder leaves out any of a value and a name. */
    private String emptyColumn() {
        String name = "";
        while (tokens.peek().isWord()) {
            name = tokens.next().text();
        }
        return name;
    }

    private QuerySyntax.Order order() {
        int mark = tokens.mark();
        Syntax value = expressions.expression();
        String signature = tokens.signature(mark);
        boolean hierarchy = tokens.accept(Keyword.HIERARCHY);
        return new QuerySyntax.Order(value, descending(), hierarchy, signature);
    }

    private boolean descending() {
        return !tokens.accept(Keyword.ASC) && tokens.accept(Keyword.DESC);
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
        if (tokens.peek().sort() == Token.Sort.PARAMETER && !restriction) {
            return new QuerySyntax.Given(new Syntax.Name(tokens.next().text(), at), alias());
        }
        if (!tokens.peek().isName()) {
            throw tokens.unexpected(Message.A_TABLE.of());
        }
        List<Syntax.Name> names = tokens.dottedName();
        refuseInRestriction(tokens.peek().is("("), Message.VIRTUAL_TABLES.of());
        return new QuerySyntax.Named(names, tokens.peek().is("(") ? tokens.bracketed(this::argument) : null, alias());
    }

    private QuerySyntax.Argument argument() {
        return new QuerySyntax.Argument(
                tokens.peek().is(",") || tokens.peek().is(")") ? null : expressions.expression(), descending());
    }

    Syntax.@Nullable Name alias() {
        if (tokens.accept(Keyword.AS)
                || (tokens.peek().isName()
                        && Collections.disjoint(ENDS_ITEM, tokens.peek().keywords())
                        && !StatementParser.beginsClause(tokens))) {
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
}
