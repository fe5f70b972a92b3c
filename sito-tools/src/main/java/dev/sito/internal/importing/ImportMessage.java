package dev.sito.internal.importing;

import dev.sito.internal.text.Phrase;

/** The messages about files of data. */
public enum ImportMessage implements Phrase {
    ROW("row {0}"),
    CELL("row {0}, column {1}"),
    SHEET("sheet \"{0}\", {1}"),
    FIELD("field {0}"),
    NO_TABLE("\"{0}\" does not name a table"),
    NAME_THE_TABLE(
            "Name the file or the sheet as in Catalog.Goods, or write that name above the header. A sheet whose name starts with # is skipped."),
    NO_HEADER("none of the first {0} rows names a field of {1}"),
    FIELDS_ARE("The header takes these: {0}."),
    SECTION_APART("the rows of {0} need a file or a sheet of their own, with that name"),
    NEEDS_OWNER("a row of {0} needs the Ref of its object"),
    NO_OWNER("there is no object {1} of {0} for this row"),
    NO_COLUMN("the value \"{0}\" is in a column with no header"),
    QUOTE_IT("Put a value that holds the separator in quotes."),
    FEWER_CELLS("the row has {0} cell(s), and the header has {1}"),
    BROKEN_CSV("broken CSV: {0}"),
    BROKEN_WORKBOOK("the file cannot be read as an xlsx workbook: {0}"),
    SAVE_AS_XLSX("Save it as .xlsx with no password, or as .csv."),
    ERROR_CELL("the cell holds an error, or a formula that was never worked out: {0}"),
    IGNORE_COLUMNS("To load the rest without it, run sito with --ignore-unknown-columns."),
    PUBLISH_TYPE("Publish that type and fetch the file again, or load its objects too."),
    WORKBOOK_TOO_PACKED("the workbook would unpack to more than {0} times its size, which is the limit"),
    PART_DAMAGED("its part \"{0}\" is damaged"),
    BAD_ADDRESS("the cell {0} is out of order, or past the last column"),
    CSV_IS_STREAMED("Data in CSV files may be of any size."),
    TOO_MANY_CELLS("the row has more than the limit of {0} cells. Check the ends of the lines"),
    VALUE_TOO_LONG("a value is longer than the limit of {0} million characters. Look for a quote that is not closed"),
    LOAD_OUT_OF_MEMORY(
            "there is not enough memory to load the data: Java has {0} MB. Give it more, as in SITO_JAVA_OPTS=-Xmx4g, or store the data in a database with \"sito load --db\""),
    STRING_MISSING("a cell refers to the string {0}, which the workbook does not have"),
    PART_MISSING("its part \"{0}\" is missing"),
    LEFT_EMPTY("Left a field empty: {0}. {1}"),
    UNPUBLISHED_TYPE(
            "the field {0} of {1} refers to an unknown object, of a type that the OData service does not publish ({2})"),
    COLUMN_IGNORED("Ignored the column \"{0}\": {1} has no such field."),
    DOUBTFUL_NUMBER(
            "\"{0}\" is ambiguous: nothing in the file shows whether its separator is a decimal one or stands for thousands"),
    WRITE_NUMBER("Write it as {0} or as {1}."),
    DOUBTFUL_DATE("\"{0}\" is ambiguous: nothing in the file shows whether the day or the month comes first"),
    SHORT_YEAR("\"{0}\" is ambiguous: its year has two digits"),
    WRITE_DATE("Write dates as 2024-12-31 or 31.12.2024."),
    TYPE_NEEDED("\"{0}\" is ambiguous: {1} can be of several types, and the file does not state one"),
    ADD_TYPE_COLUMN("Add the column {0}.Type, with a type such as {1}."),
    NOT_FOUND("no object of {1} has the UUID, code or description \"{0}\""),
    LOAD_TOGETHER("Load the file that has it first, or in the same command."),
    AMBIGUOUS("\"{0}\" is ambiguous: it names {1} objects: {2}"),
    GIVE_UUID("Give a code that only one has, or a UUID."),
    UNKNOWN_ELEMENT("<{0}> is not an object, a record set or a constant"),
    NESTED_VALUE("{0} holds a structure, and Sito reads only a plain value there"),
    BROKEN_JSON("broken JSON: {0}"),
    ODATA_ERROR("the file holds an error of the OData service, and no data"),
    NO_DATA_FILES("the folder {0} holds no data files"),
    TOTAL_ROW("the row is a total of those above it, and not a record. Remove it"),
    EMPTY_FILE("the file is empty: it has not even a header");

    private final String english;

    ImportMessage(String english) {
        this.english = english;
    }

    @Override
    public String english() {
        return english;
    }
}
