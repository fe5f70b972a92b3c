package dev.sito.internal.print;

import static java.util.stream.Collectors.joining;

import dev.sito.internal.model.Value;
import dev.sito.internal.plan.Op;
import dev.sito.internal.plan.Part;
import dev.sito.internal.plan.Relation;
import dev.sito.internal.plan.Scalar;
import dev.sito.internal.text.Limits;
import java.util.List;
import java.util.UUID;

/** H2 2.x. */
final class H2Dialect extends Dialect {
    @Override
    public String type(Part part) {
        return switch (part) {
            case TAG, TYPE -> "BIGINT";
            case BOOLEAN -> "BOOLEAN";
            // H2's NUMERIC with no size has no fraction.
            case NUMBER ->
                "NUMERIC(" + (Limits.INTEGER_DIGITS + Limits.FRACTION_DIGITS) + "," + Limits.FRACTION_DIGITS + ")";
            case DATE -> "TIMESTAMP(0)";
            case STRING -> "VARCHAR";
            case ID -> "UUID";
            case BINARY -> "VARBINARY";
        };
    }

    @Override
    String argument(String placeholder, Scalar.Argument argument) {
        if (argument instanceof Scalar.Literal literal && literal.value() instanceof Value.Num number) {
            int scale = Math.max(0, number.value().scale());
            return "CAST(" + placeholder + " AS NUMERIC(" + (Limits.INTEGER_DIGITS + scale) + "," + scale + "))";
        }
        return "CAST(" + placeholder + " AS " + type(argument.part()) + ")";
    }

    @Override
    String amongIds(List<UUID> ids) {
        return ids.stream().map(id -> "UUID '" + id + "'").collect(joining(", ", " IN (", ")"));
    }

    @Override
    String extreme(boolean least, String value, Part part) {
        return (least ? "MIN(" : "MAX(") + value + ")";
    }

    /** By comparing rows, since an array of H2 cannot hold a group of more than 65,536 values. */
    @Override
    String first(String value, List<String> sortKeys, Scalar.Reduction reduction) {
        boolean last = reduction == Scalar.Reduction.LAST;
        return "(" + (last ? "MAX" : "MIN") + "(ROW(" + value + (last ? " IS NOT NULL" : " IS NULL")
                + sortKeys.stream().map(key -> ", " + key).collect(joining()) + ", " + value + "))).C"
                + (sortKeys.size() + 2);
    }

    /** H2 never merges a derived table into its query. It passes in only values to compare columns with. */
    @Override
    String barrier() {
        return "";
    }

    @Override
    Relation plannable(Relation relation) {
        return H2Planning.bounded(relation);
    }

    @Override
    boolean allowsCorrelatedTables() {
        return false;
    }

    @Override
    boolean numbersPlaceholders() {
        return true;
    }

    /**
     * H2 would look up each id of a restriction's list for every joined row, rather than the one that the join names. And
     * it fails on an index of several columns if the subquery after IN repeats a row.
     */
    @Override
    String withoutMisleadingIndex(String value) {
        return "COALESCE(" + value + ", NULL)";
    }

    /**
     * If the outer query has groups too, H2 takes the column for a value of its latest one: it then fails, or reads that of an
     * earlier row. It does not look into an aggregate. MIN would not do, since H2 would answer that from the outer table's index.
     */
    @Override
    String outsideGroups(String column) {
        return "(SELECT ANY_VALUE(" + column + "))";
    }

    @Override
    boolean confusesLongKeys() {
        return true;
    }

    @Override
    public boolean stagesLargeLists() {
        return true;
    }

    @Override
    String exact(String approximate) {
        return "CAST(" + approximate + " AS DECFLOAT(15))";
    }

    @Override
    String pattern(Op op) {
        return switch (op) {
            case DIVIDE ->
                "CAST(CAST({0} AS NUMERIC(140,40)) / CAST({1} AS NUMERIC(200,100)) AS NUMERIC(160," + Op.QUOTIENT_DIGITS
                        + "))";
            case UPPER, LOWER -> op + "({0})";
            case REPLACE_ANY_CASE ->
                "REGEXP_REPLACE({0}, {1}, REPLACE(REPLACE({2}, CHR(92), CHR(92) || CHR(92)), '$', CHR(92) || '$'), 'i')";
            case GREATEST, LEAST -> op + "({0}, {1}) RESPECT NULLS";
            case START_OF_WEEK -> "DATE_TRUNC(ISO_WEEK, {0})";
            // Java would try every way to share the text among the gaps. The first match of each piece is enough.
            case MATCHES ->
                "REGEXP_LIKE({0}, '^(' || REGEXP_REPLACE({1}, '\\.\\*(.*?)(?=\\.\\*)', '(?>.*?$1)', 'n') || ')\\z', 'n')";
            case REPLACE -> "REGEXP_REPLACE({0}, {1}, {2}, 'n')";
            // DATEADD takes no more seconds than an int holds.
            case ADD_SECONDS -> "CAST({0} + INTERVAL '1' SECOND * {1} AS TIMESTAMP(0))";
            case ADD_MONTHS -> "DATEADD(MONTH, CAST({1} AS INTEGER), {0})";
            default -> super.pattern(op);
        };
    }
}
