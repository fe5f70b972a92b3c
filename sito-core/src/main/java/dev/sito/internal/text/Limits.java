package dev.sito.internal.text;

/** What Sito refuses to read. The manual lists these. */
public final class Limits {
    public static final int QUERY_CHARACTERS = 1_000_000;
    /** More than the longest query takes in any encoding. */
    public static final int QUERY_BYTES = 8 << 20;
    /** Counts all the text that a restriction's templates bring in, before branches are dropped. */
    public static final int EXPANSION_CHARACTERS = 8_000_000;

    public static final int TEMPLATE_DEPTH = 16;
    /** Brackets, chained operators and joins, together. */
    public static final int NESTING = 200;

    public static final int SUBQUERY_DEPTH = 16;
    public static final int UNION_BRANCHES = 256;
    public static final int COLUMNS = 1_000;
    /** Those that dots lead to count too. */
    public static final int TABLES = 1_000;

    public static final int EXT_DIMENSIONS = 50;

    /** They are kept in memory. */
    public static final int TEMPORARY_ROWS = 2_000_000;

    public static final int PLAN_NODES = 300_000;

    /** One function of the language can take several levels. */
    public static final int PLAN_DEPTH = 600;

    /** Up to this length, the memory that a string takes in a query is of no account. Nothing longer is refused. */
    public static final int SHORT_STRING = 2_000;

    /** Of a LIKE pattern that becomes a regular expression. */
    public static final int PATTERN_CHARACTERS = 2_000;
    /** Below the 65,535 that PostgreSQL's protocol can carry. */
    public static final int SQL_PARAMETERS = 60_000;

    public static final int FILE_BYTES = 128 << 20;
    public static final int FILE_NESTING = 64;
    public static final int YAML_NODES = 5_000_000;
    public static final int INTEGER_DIGITS = 38;
    public static final int FRACTION_DIGITS = 32;

    private Limits() {}
}
