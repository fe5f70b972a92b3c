package dev.sito.property;

import java.util.EnumSet;
import java.util.List;

/** What the generator must reach. Unless it is for queries only, it must do so in restrictions too. */
enum Construct {
    DOT,
    ARITHMETIC,
    DIVISION,
    FRACTION,
    ROUNDING,
    CAST_TO_TYPE,
    CAST_TO_SIZE,
    DATE_PART,
    PERIOD_BOUNDARY,
    DATE_ADD,
    DATE_DIFFERENCE,
    STRING_FUNCTION,
    CASE,
    LIKE,
    BETWEEN,
    REFS,
    IN_LIST,
    IN_SUBQUERY,
    EXISTS,
    EIGHT_ALTERNATIVES,
    INNER_JOIN,
    OUTER_JOIN,
    FULL_JOIN,
    TWO_FULL_JOINS,
    THREE_TABLES,
    NESTED_QUERY,
    CORRELATED_NESTED_QUERY,
    DEEP_NESTING,
    NO_FROM,
    GROUP_BY,
    HAVING,
    DISTINCT,
    TOP,
    UNION,
    LARGE_SET,
    // The language allows the rest in queries only.
    SLICE,
    BALANCE,
    TURNOVERS,
    BALANCE_AND_TURNOVERS,
    IN_HIERARCHY,
    TOTALS,
    TOTALS_BY_HIERARCHY,
    TEMPORARY_TABLE,
    LARGE_TEMPORARY_TABLE;

    /** Those that a restriction can have only inside a query in FROM. */
    static final Construct[] NESTED = {
        NESTED_QUERY, CORRELATED_NESTED_QUERY, DEEP_NESTING, NO_FROM, GROUP_BY, HAVING, UNION
    };

    /** The rarest of those that need a FROM clause. */
    static final Construct[] IN_FROM = {FULL_JOIN, TWO_FULL_JOINS, DEEP_NESTING, GROUP_BY, HAVING, UNION};

    static final Construct[] OF_DATES = {DATE_PART, PERIOD_BOUNDARY, DATE_ADD, DATE_DIFFERENCE};

    /**
     * One for a generator to aim at. Left to chance, those that need others around them would be rare. Two come more often,
     * since the engine has several ways for each: H2 has no correlated nested queries, and balances have stored totals.
     */
    static Construct target(Choices choices, List<Construct> among) {
        Construct favoured = choices.pick(List.of(CORRELATED_NESTED_QUERY, BALANCE));
        return choices.oneIn(5) && among.contains(favoured) ? favoured : choices.pick(among);
    }

    /** Roughly how many tables the constructs add to the SQL. The time that H2 takes to plan it grows fast with that. */
    static int weight(List<Construct> constructs) {
        return constructs.stream()
                .mapToInt(construct -> switch (construct) {
                    case DOT, INNER_JOIN, OUTER_JOIN, IN_SUBQUERY, EXISTS, UNION, NESTED_QUERY -> 1;
                    case CORRELATED_NESTED_QUERY, TURNOVERS -> 2;
                    case FULL_JOIN, DEEP_NESTING, SLICE, BALANCE, BALANCE_AND_TURNOVERS -> 3;
                    case LARGE_TEMPORARY_TABLE -> 4;
                    default -> 0;
                })
                .sum();
    }

    static List<Construct> ofRestrictions() {
        return List.copyOf(EnumSet.range(DOT, LARGE_SET));
    }
}
