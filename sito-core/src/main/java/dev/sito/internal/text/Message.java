package dev.sito.internal.text;

/** The engine's messages. A problem starts in lower case and has no full stop; advice is a whole sentence. */
public enum Message implements Phrase {
    // Advice
    DID_YOU_MEAN("Did you mean \"{0}\"?"),
    KNOWN_NAMES("There are: {0}."),
    WRITE_IT_AS("Write it like this: {0}."),

    // Files
    FILE_NOT_FOUND("file {0} not found"),
    FILE_IS_FOLDER("cannot read {0}: it is a folder"),
    FILE_UNWRITABLE("cannot write {0}: {1}"),
    FILE_FORBIDDEN("permission is denied"),
    FILE_IN_THE_WAY("the file {0} is in the way"),
    FILE_UNREADABLE("cannot read {0}: {1}"),
    FILE_TOO_LARGE("file {0} is larger than the limit of {1} MB. Check that it is the right file, or split it"),
    FILE_ENCODING(
            "the file is not in UTF-8, in UTF-16 with a byte-order mark, or plainly in Windows-1251. Save it as UTF-8"),
    FILE_NAME_UNUSABLE(
            "cannot use the file name \"{0}\". If it is not in Latin letters, start Java with LC_ALL=C.UTF-8"),
    BROKEN_XML("broken XML: {0}"),
    DUMP_AGAIN("Restore the file, or dump the configuration to files again."),
    ELEMENT_MISSING("element <{0}> has no <{1}>"),
    BROKEN_YAML("broken YAML: {0}"),
    YAML_ADVICE("Check the indentation and brackets, and quote text that holds \": \" or starts with a sign."),
    NO_BREAK_SPACE("Line {0} has a no-break space, which YAML does not take for a space."),
    SECOND_YAML_DOCUMENT("the file holds more than one YAML document"),
    UNKNOWN_ANCHOR("no anchor \"{0}\" ends before this alias"),
    YAML_TAG("YAML tags are not read. Quote text that starts with \"!\""),
    TOO_MANY_NODES("the file holds more than the limit of {0} values, with its aliases written out. Split it"),
    KEY_MISSING("key \"{0}\" is missing"),
    UNKNOWN_KEY("unknown key \"{0}\""),
    UNKNOWN_CHOICE("\"{0}\" is not one of the choices here"),
    GIVEN_TWICE("\"{0}\" is given twice"),
    EXPECTED_BOOLEAN("expected true or false"),
    EXPECTED_TEXT("expected a text"),
    EXPECTED_MAPPING("expected keys with values, such as {name: value}"),
    EXPECTED_LIST("expected a list, such as [a, b]"),

    // Configurations
    NO_CONFIGURATION("no configuration at {0}"),
    IS_EXTENSION("this is the dump of an extension, not of a configuration"),
    NOT_A_NAME("\"{0}\" is not a name: use letters, digits and _, and start with a letter"),
    MEMBER_TWICE("table {0} has \"{1}\" twice, counting its standard fields"),
    UNKNOWN_OBJECT("table \"{0}\" not found"),
    UNKNOWN_ROLE("role \"{0}\" not found"),
    UNKNOWN_RIGHT("unknown right \"{0}\""),
    UNKNOWN_TYPE("unknown type \"{0}\""),
    TYPE_ADVICE(
            "A type is String, String(n), Number(p,s) up to 38 digits, Boolean, Date, a table's full name, or a list of those. Inside braces, quote it: \"Number(15,2)\"."),
    LIST_FIELD("only a session parameter can be a List"),
    WRONG_KIND("\"{0}\" is of the wrong kind: expected {1}"),
    NOT_A_JOURNAL_ATTRIBUTE(
            "\"{0}\" is not an attribute of the journal's documents ({1}), written as Document.Name.Attribute"),
    ENUM_HAS_NO_RIGHTS("enumerations have no rights: everyone reads them"),
    RIGHT_TAKES_NO_RESTRICTION(
            "the right {0} is true or false: only Read, Insert, Update and Delete take a restriction"),
    FIELD_LISTS_FOR_READ("only Read takes a list of restrictions, and the list cannot be empty"),
    RESTRICTION_MISSING("expected true, false or a restriction's text"),
    RESTRICTION_CUT("YAML takes the rest of this text for a comment"),
    COMMENT_IN_FOLDED_TEXT(
            "YAML joins these lines into one, so a // comment would hide those after it. Use a block after \"|\""),
    QUOTE_HASH("Put text that holds # in quotes, or in a block after \"|\"."),

    // Values and data
    WRONG_VALUE("the value \"{0}\" does not fit {1}, which is {2}"),
    STATE_THE_TYPE("State its type, as in {{0}: {1}}."),
    EXPECTED_REFERENCE("expected a value with its type, such as {Catalog.Name: key}"),
    UNKNOWN_NAMED_VALUE("\"{0}\" is not a value or a predefined item of {1}"),
    HAS_NO_REFERENCES("there are no references to {0}"),
    NUMBER_TOO_LONG("a number can have {0} digits before its point and {1} after it"),
    STRING_NOT_TEXT("a string cannot hold a zero character or half of a surrogate pair"),
    DATE_OUT_OF_RANGE("there is no date {0} between the years 1 and 9999"),
    LIST_IN_LIST("a list or a table cannot hold another"),
    UNKNOWN_CLASS("a query has no value for {0}"),
    FIELD_OF_ITEMS("a folder cannot have {0}: only items do"),
    FIELD_OF_FOLDERS("an item cannot have {0}: only folders do"),
    TAKES_NO_DATA(
            "table {0} takes no data: an enumeration comes from the configuration, and a journal from its documents"),
    EMPTY_KEY("a record's {0} cannot be empty"),
    ROW_IS_NUMBERED("a row's Ref and LineNumber come from its place in the list. Leave them out"),
    SAME_KEY("an earlier record of {0} has the same key ({1})"),

    // Syntax
    EXPECTED("expected {0}, but found {1}"),
    END_OF_TEXT("the end of the text"),
    A_NAME("a name"),
    A_TABLE("a table"),
    AN_EXPRESSION("an expression"),
    A_WHOLE_NUMBER("a whole number from {0} to {1}"),
    WHERE_OR_FROM("WHERE or FROM"),
    UNCLOSED_STRING("this string has no closing quote"),
    USE_DOUBLE_QUOTES("Strings go in double quotes."),
    UKRAINIAN_IS_OFF("Ukrainian words work only where sito.yaml says \"language: uk\"."),
    ALLOWED_COMES_FIRST("ALLOWED stands right after the first SELECT of a statement, and covers all of it"),
    SUBQUERY_AS_VALUE("a subquery can stand only after IN or in FROM"),
    UNSUPPORTED("Sito does not support {0}"),
    NOT_IN_RESTRICTION(
            "a restriction cannot use {0}: it must be a plain condition on one record, and the platform refuses this too"),
    TEMPORARY_TABLES("temporary tables"),
    VIRTUAL_TABLES("virtual tables"),
    SECTIONS_IN_RESULT("a tabular section outside WHERE and ON, or without its field"),
    JOIN_THE_SECTION("Read {0} as a table."),
    DOT_ACROSS_JOIN("a dot in ON after a value made from both sides of the join"),

    // Limits
    FILE_REFUSED("the system refuses to use {0}"),
    FILE_IO_ERROR("an error of input or output"),
    ALIASES_TOO_LARGE(
            "with its aliases written out, the file would be larger than the limit of {0} MB. Use fewer aliases, or split the file"),
    TOO_MANY_TABLE_CELLS(
            "a table of {0} rows and {1} columns has more than the limit of {2} cells. Check that its rows name the same columns"),
    FILE_OUT_OF_MEMORY(
            "there is not enough memory to read {0}: Java has {1} MB. Give it more, as in SITO_JAVA_OPTS=-Xmx4g or java -Xmx4g"),
    FILE_CUT_SHORT("it ends too early"),
    TEXT_TOO_LONG("the text is longer than the limit of {0} characters"),
    TOO_DEEP("nesting is deeper than the limit of {0}"),
    SUBQUERIES_TOO_DEEP("subqueries are nested deeper than the limit of {0}"),
    TOO_MANY_BRANCHES("the union has more branches than the limit of {0}"),
    TOO_MANY_TABLES("the text reads more tables than the limit of {0}. CAST a reference of many types before its dot"),
    TOO_MANY_COLUMNS("the query has more columns than the limit of {0}"),
    TOO_COMPLEX_FOR_H2(
            "H2 would take too long to prepare this text: it is past the limit on joins and nested queries. Split it with temporary tables, or use PostgreSQL"),
    TOO_COMPLEX(
            "the SQL for this text would pass the limit on its size. Simplify the text, or pass long lists as parameters"),

    // Names and types in a query
    UNKNOWN_FIELD("field \"{0}\" not found"),
    UNKNOWN_FIELD_OF("field \"{0}\" not found in {1}"),
    UNKNOWN_SECTION("tabular section \"{0}\" not found in {1}"),
    UNKNOWN_FUNCTION("function \"{0}\" not found"),
    AMBIGUOUS_FIELD("\"{0}\" is in more than one table. Put the table's alias before it"),
    OUTSIDE_JOIN("table \"{0}\" is outside the join that this condition belongs to"),
    NOT_A_REFERENCE("cannot read \"{0}\": the value before the dot is {1}, not a reference to a table"),
    STAR_WITHOUT_TABLE("there is no table for this *"),
    WRONG_TYPE("expected a value of type {0}, but this is {1}"),
    CAST_DOES_NOT_CONVERT("CAST picks one of a value's types, and cannot turn {0} into {1}"),
    BAD_SIZES("the type {0} cannot have the size ({1})"),
    PATTERN_TOO_LONG("a LIKE pattern with a [set] or several % is longer than the limit of {0} characters"),
    BAD_ESCAPE("ESCAPE takes a string of one character"),
    ARGUMENT_COUNT("the function {0} takes {1} argument(s), not {2}"),
    TAKES_A_NAME("the function {0} takes one name, without quotes"),
    NOT_A_VALUE("\"{0}\" is not a value. Write it like Enum.Name.Value or Catalog.Name.EmptyRef"),
    NOT_A_DATE("the function {0} takes the numbers of a real date: year, month, day, and perhaps hour, minute, second"),
    NOT_A_PERIOD("expected a period: {0}"),
    LIST_OUTSIDE_IN("a list can stand only inside IN (…), and a value table there or in FROM"),
    TUPLE_OUTSIDE_IN("several values in brackets can stand only before IN, with one subquery or one value table"),
    IN_WIDTH("the subquery has {0} column(s), and IN compares {1}"),
    UNION_WIDTH("this branch of the union has {0} column(s), and the first has {1}"),
    ONLY_COUNT("only an aggregate takes DISTINCT, and only COUNT takes *, without it"),
    AGGREGATE_MISPLACED(
            "the aggregate {0} can stand only in the selection list, HAVING or ORDER BY, and not inside another"),
    AGGREGATE_OF_OUTER("the aggregate {0} must use a field of its own query"),
    DOT_AFTER_AGGREGATE("a dot cannot follow an aggregate. Put the grouping in a subquery"),
    NOT_GROUPED("field \"{0}\" must be in GROUP BY or inside an aggregate"),
    NOT_SELECTED("with DISTINCT, field \"{0}\" must be selected to sort by it"),
    ORDER_BY_CONSTANT("ORDER BY takes a field, an expression or a column's name, not a constant"),
    ARGUMENT_NOT_SET("the query's parameter &{0} has no value"),

    // Restrictions and templates
    IN_RESTRICTION("Role {0}, {1} on {2}"),
    RECORD_NOT_IN_FROM("FROM must hold the restricted table once under the restriction's alias: {1} FROM {0} AS {1}"),
    UNKNOWN_LISTED_FIELD("field \"{0}\" of the restriction's field list not found"),
    ONLY_DIMENSIONS(
            "a restriction on an accumulation register can use only dimensions, since balances keep nothing else, and {0} is not one"),
    ONLY_BALANCE_DIMENSIONS(
            "a restriction on an accounting register can use only balance dimensions, which both sides of an entry share, and {0} is not one"),
    UNKNOWN_TEMPLATE("template \"#{0}\" not found in the role"),
    BAD_TEMPLATE_CALL("expected the arguments of #{0} in double quotes, with commas between them and \")\" after them"),
    BAD_PARAMETER_NUMBER("expected a number from 1, as in #{0}(1)"),
    ARGUMENT_MISSING("argument {0} is used, but the call has {1}"),
    TEMPLATES_TOO_DEEP("template #{0} is called deeper than the limit of {1}. It may be calling itself"),
    ARGUMENT_OF("argument {0} of #{1}"),
    TEMPLATE_LINE("line {1} of template #{0}"),
    AS_EXPANDED("as expanded"),
    TEMPLATE_PROSE("Templates report misuse by leaving words in the text: read the line below."),
    IF_NOT_CLOSED("this #If has no #EndIf"),
    DIRECTIVE_IN_STRING("this string holds a part of an #If. Close its quote, or write ## for a # that is text"),
    THEN_MISSING("this condition has no #Then"),
    DIRECTIVE_MISPLACED("the directive {0} cannot stand here"),
    NOT_IN_CONDITION(
            "a directive's condition can use only literals, &parameters, AND, OR, NOT, comparisons, + on strings, StrContains and VALUE"),

    // Sessions and access
    UNKNOWN_USER("user \"{0}\" not found"),
    USERS_COME_FROM_DATA("Users come from a data file, under \"users\", or from \"sito users add\"."),
    UNKNOWN_SETTING("no session parameter or functional option is named \"{0}\""),
    OPTION_IS_NOT_PARAMETER("\"{0}\" is a functional option, not a session parameter. Set its constant"),
    OPTION_HAS_PARAMETERS("the functional option {0} is not kept in a constant, so it has no one value"),
    PARAMETER_NOT_SET("the session parameter {0} has no value"),
    SET_THE_PARAMETER("Set it under \"parameters\" in a data file, or with -s {0}=VALUE."),
    NOT_ONE_VALUE("the query for {0} gives {1} values, not one"),
    INITIALIZER_CYCLE("the initializers of these session parameters need each other: {0}"),
    INITIALIZER_NEEDS_USER(
            "the session parameter {0} has no value: its init query needs a user, and the session has none"),
    NO_RIGHT("access denied: no {0} right on {1}"),
    NO_ROLES("The session has no roles: give it a user or a role."),
    ROLES_ARE("The session's roles: {0}."),
    FORBIDDEN_RECORD("access denied: the result depends on a record of {1} that the restriction on {0} hides"),
    USE_ALLOWED("Write SELECT ALLOWED to leave such records out."),
    PRIVILEGED_NEEDS_ADMINISTRATION(
            "access denied: a privileged session needs the Administration right, and {0} does not have it"),

    // The database
    UNKNOWN_DATABASE("Sito runs on H2 and PostgreSQL, and \"{0}\" is neither"),
    DATABASE_UNREACHABLE("cannot connect to {0}: {1}"),
    DATABASE_ADVICE("Give the path of an H2 file, or a running server as jdbc:postgresql://HOST:5432/NAME?user=USER."),
    DATABASE_FAILED("the database has failed: {0}"),
    POSTGRES_NEEDS_ICU("the PostgreSQL database must have the UTF8 encoding, on a server built with ICU"),
    H2_NEEDS_EXACT_STRINGS("the H2 database must compare strings exactly: no IGNORECASE, collation or Oracle mode"),
    UNKNOWN_STORED_TYPE("a stored value has a type that the configuration does not allow there"),
    DIVISION_BY_ZERO("division by zero"),
    BAD_PATTERN("a LIKE pattern is too long, or has a range that runs backwards"),
    VALUE_OUT_OF_RANGE("a number or a date is out of range"),
    NOT_A_TARGET(
            "\"{0}\" is not a name that rights are given on. Write it like Catalog.Name, Catalog.Name.Attribute.Name or Configuration"),
    UNKNOWN_TARGET("object \"{0}\" not found"),
    RIGHT_OF_OTHER_KIND("there is no {0} right on {1}"),
    FORBIDDEN_BY_RESTRICTION("access denied: the restriction on {0} forbids a record of {1}"),
    BAD_USER_NAME("a user's name has 1 to 256 characters, none of them invisible, and no space at either end");

    private final String english;

    Message(String english) {
        this.english = english;
    }

    @Override
    public String english() {
        return english;
    }
}
