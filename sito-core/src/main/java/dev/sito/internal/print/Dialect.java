package dev.sito.internal.print;

import dev.sito.internal.model.Values;
import dev.sito.internal.plan.Op;
import dev.sito.internal.plan.Part;
import dev.sito.internal.plan.Relation;
import dev.sito.internal.plan.Scalar;
import dev.sito.internal.text.Limits;
import java.util.List;
import java.util.UUID;

/** What differs between the databases' SQL. In a pattern, {0} stands for the first operand. */
public abstract sealed class Dialect permits H2Dialect, PostgresDialect {
    public static Dialect h2() {
        return new H2Dialect();
    }

    public static Dialect postgres() {
        return new PostgresDialect();
    }

    public abstract String type(Part part);

    /** Whether a table cannot have a column of this name, even in quotes. */
    public boolean reservesColumn(String name) {
        return false;
    }

    /** A string without case and trailing spaces. */
    public String fold(String string) {
        return "TRIM(TRAILING ' ' FROM " + pattern(Op.LOWER).replace("{0}", string) + ")";
    }

    abstract String argument(String placeholder, Scalar.Argument argument);

    /** Whether {@link Scalar.Mask} can be printed. It takes a binary search in an array. */
    public boolean hasMasks() {
        return false;
    }

    String mask(String id, Scalar.Mask mask) {
        throw new IllegalArgumentException("this database has no masks");
    }

    /** What follows a value to test that it is one of these. */
    abstract String amongIds(List<UUID> ids);

    /** The same for a bound array. A string is folded already, and the array's are not. */
    String amongItems(String placeholder, Part part) {
        return " IN (SELECT " + (part == Part.STRING ? fold("item") : "item") + " FROM UNNEST(CAST(" + placeholder
                + " AS " + type(part) + " ARRAY)) items(item))";
    }

    /** MIN or MAX. */
    abstract String extreme(boolean least, String value, Part part);

    /** {@link Scalar.Reduction#FIRST} or {@link Scalar.Reduction#LAST}. */
    abstract String first(String value, List<String> sortKeys, Scalar.Reduction reduction);

    /** The restriction of an outer-joined table, or a value before IN and a subquery with a TOP or a UNION. */
    String withoutMisleadingIndex(String value) {
        return value;
    }

    /** A column of an outer query, where a subquery reads it for its groups. */
    String outsideGroups(String column) {
        return column;
    }

    /** The same value, in words that name a table. H2 needs none: there an aggregate belongs to the query that it stands in. */
    String tiedTo(String table, String value) {
        return value;
    }

    /** A value that sorts by code point if it is a string. */
    String byCode(String value, Part part) {
        return value;
    }

    /** What keeps the database from moving conditions into a derived table. */
    abstract String barrier();

    /** The same rows, in a shape that the database plans in a time that grows with its size. Fails where there is none. */
    abstract Relation plannable(Relation relation);

    abstract boolean allowsCorrelatedTables();

    abstract boolean numbersPlaceholders();

    abstract boolean confusesLongKeys();

    /** Whether a large list has to be put in a table before the statement runs. */
    public abstract boolean stagesLargeLists();

    /** A floating-point number, cut to the 15 digits that every machine agrees on. */
    abstract String exact(String approximate);

    String pattern(Op op) {
        return switch (op) {
            case NOT -> "(NOT {0})";
            case IS_NULL -> "({0} IS NULL)";
            case UNLESS_NULL -> "CASE WHEN {0} IS NOT NULL THEN {1} END";
            case UNINDEXED -> withoutMisleadingIndex("{0}");
            case EQUAL -> "({0} = {1})";
            case ADD -> "({0} + {1})";
            case SUBTRACT -> "({0} - {1})";
            case MULTIPLY -> "({0} * {1})";
            case FLOOR -> "FLOOR({0})";
            case TRUNCATE -> "TRUNC({0})";
            case CONCAT -> "({0} || {1})";
            case SUBSTRING -> "SUBSTRING({0} FROM CAST({1} AS INTEGER) FOR CAST({2} AS INTEGER))";
            case RIGHT -> "RIGHT({0}, CAST({1} AS INTEGER))";
            case LENGTH -> counted("CHAR_LENGTH({0})");
            case BYTES -> counted("OCTET_LENGTH({0})");
            case POSITION -> counted("POSITION({1} IN {0})");
            case TRIM_LEFT -> "TRIM(LEADING ' ' FROM {0})";
            case TRIM_RIGHT -> "TRIM(TRAILING ' ' FROM {0})";
            case ROUND_TO -> "ROUND({0}, CAST({1} AS INTEGER))";
            case ACOS, ASIN, ATAN, COS, SIN, TAN, EXP, LN, LOG10, SQRT ->
                sized(exact(op + "(" + approximate("{0}") + ")"));
            case POWER -> sized(exact("POWER(" + approximate("{0}") + ", " + approximate("{1}") + ")"));
            case POWER_VANISHES ->
                "(" + approximate("{1}") + " * LOG10(ABS(" + approximate("{0}") + ") + 1E-200) < -100)";
            case TEXT_OF_NUMBER ->
                "TRIM(TRAILING '.' FROM TRIM(TRAILING '0' FROM CAST(" + sized("{0}") + " AS VARCHAR)))";
            case TEXT_OF_DATE -> "TO_CHAR({0}, 'DD.MM.YYYY HH24:MI:SS')";
            case SORTABLE_DATE -> "(TO_CHAR({0}, 'YYYY-MM-DD HH24:MI:SS') || ' ')";
            case TEXT_OF_ID -> "CAST({0} AS VARCHAR)";
            case FOLD -> fold("{0}");
            case ALPHABETICAL -> "TRANSLATE({0}, '" + Values.ALPHABET + "', '" + Values.ALPHABET_BY_CODE + "')";
            case LIKE -> "({0} LIKE {1})";
            case YEAR, QUARTER, MONTH, DAY, HOUR, MINUTE, SECOND, EPOCH -> extract(op.name());
            case DAY_OF_YEAR -> extract("DOY");
            case WEEKDAY -> extract("ISODOW");
            case START_OF_MINUTE, START_OF_HOUR, START_OF_DAY, START_OF_MONTH, START_OF_QUARTER, START_OF_YEAR ->
                "DATE_TRUNC('" + op.name().substring("START_OF_".length()) + "', {0})";
            case AND,
                    OR,
                    COALESCE,
                    LESS,
                    LESS_OR_EQUAL,
                    SHARE_A_BIT,
                    ROUND,
                    GREATEST,
                    LEAST,
                    START_OF_WEEK,
                    DIVIDE,
                    UPPER,
                    LOWER,
                    MATCHES,
                    REPLACE,
                    REPLACE_ANY_CASE,
                    ADD_SECONDS,
                    ADD_MONTHS -> throw new IllegalArgumentException(op + " has no common pattern");
        };
    }

    private static String extract(String field) {
        return counted("EXTRACT(" + field + " FROM {0})");
    }

    private static String counted(String integer) {
        return "CAST(" + integer + " AS NUMERIC(20))";
    }

    /** The databases disagree on numbers that floating point cannot hold, so neither is given one. */
    private static String approximate(String number) {
        return "CAST(CAST(" + number + " AS NUMERIC(200,100)) AS DOUBLE PRECISION)";
    }

    private static String sized(String number) {
        return "CAST(" + number + " AS NUMERIC(" + (Limits.INTEGER_DIGITS + Limits.FRACTION_DIGITS) + ","
                + Limits.FRACTION_DIGITS + "))";
    }
}
