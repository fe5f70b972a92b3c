package dev.sito.internal.text;

/** The messages about batches, virtual tables, totals and the other clauses of a whole statement. */
public enum QueryMessage implements Phrase {
    INTO_COMES_FIRST("INTO stands in the first SELECT of a statement, and takes all its rows"),
    INDEX_NEEDS_INTO("INDEX BY is for a statement with INTO"),
    NOT_IN_TEMPORARY("a temporary table cannot have {0}"),
    NOT_IN_SUBQUERY("a subquery cannot have {0}"),
    UNKNOWN_TEMPORARY("temporary table \"{0}\" not found"),
    TEMPORARY_EXISTS("there is a temporary table \"{0}\" already. DROP it first"),
    ADDED_WIDTH("the temporary table \"{0}\" has {1} column(s), and these rows have {2}"),
    NOT_UNIQUE("two rows of the temporary table agree in an index that is UNIQUE"),
    TOO_MANY_ROWS("a table in memory has more rows than the limit of {0}"),
    NOT_A_VALUE_TABLE("the parameter &{0} stands in FROM, so it must be a value table"),
    AUTONUMBER_MISPLACED("the function {0} can only be a whole column of a statement with INTO"),
    NOT_VIRTUAL("only a virtual table takes arguments, and {0} is not one"),
    VIRTUAL_ARGUMENTS("the table {0} takes no more arguments than these: ({1})"),
    EXPECTED_ONE_OF("expected one of these, with no quotes: {0}"),
    NO_PERFORMER("say whose tasks these are: {0} has no session parameter for the current performer"),
    TOO_MANY_EXT_DIMENSIONS("an account of {0} has at most {1} extra dimension(s)"),
    HIERARCHY_SEEDS("only a parameter or VALUE can stand here, since it has to be known before the query runs"),
    HIERARCHY_IN_SUBQUERY("ordering by hierarchy in a subquery"),
    SECTION_ONLY_IN_RESULT(
            "a tabular section can be a whole column of a statement's result, or stand with a field in WHERE or ON"),
    NOT_A_SECTION("\"{0}\" is not a tabular section"),
    SECTION_OF_MANY("several of the reference's types have the section {0}. CAST it first"),
    UNION_OF_SECTIONS(
            "the branches of a union must have their tabular sections in the same places. EMPTYTABLE.(…) stands for none"),
    TOTAL_HAS_NO_COLUMN("a total goes into one of the selected columns. Name it with AS"),
    NOT_A_GROUP_KEY("the function {0} takes a key of GROUP BY, and stands after it"),
    LOCKS_UNREAD("FOR UPDATE names {0}, which is in no FROM of the statement"),
    POINT_IS_NOT_DATE("PointInTime compares only with another. For a date, use Date or Period"),
    ITEM_WITHOUT_RECORD("the predefined item {0}.{1} has no record in the infobase, or has more than one");

    private final String english;

    QueryMessage(String english) {
        this.english = english;
    }

    @Override
    public String english() {
        return english;
    }
}
