package dev.sito.internal.print;

import static java.util.stream.Collectors.joining;

import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
import dev.sito.internal.plan.Op;
import dev.sito.internal.plan.Part;
import dev.sito.internal.plan.Relation;
import dev.sito.internal.plan.Scalar;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.UUID;

/** PostgreSQL 13 and later. Collations are always named, so that the database's own locale changes no result. */
final class PostgresDialect extends Dialect {
    private static final Set<String> SYSTEM_COLUMNS = Set.of("tableoid", "xmin", "cmin", "xmax", "cmax", "ctid");

    @Override
    public boolean reservesColumn(String name) {
        return SYSTEM_COLUMNS.contains(name);
    }

    @Override
    public String type(Part part) {
        return switch (part) {
            case TAG, TYPE -> "bigint";
            case BOOLEAN -> "boolean";
            case NUMBER -> "numeric";
            case DATE -> "timestamp";
            case STRING -> "text";
            case ID -> "uuid";
            case BINARY -> "bytea";
        };
    }

    @Override
    String argument(String placeholder, Scalar.Argument argument) {
        return "CAST(" + placeholder + " AS " + type(argument.part()) + ")";
    }

    @Override
    String amongIds(List<UUID> ids) {
        return ids.size() == 1 ? " = uuid '" + ids.get(0) + "'" : " = ANY(" + array(ids, "uuid") + ")";
    }

    @Override
    public boolean hasMasks() {
        return true;
    }

    @Override
    String mask(String id, Scalar.Mask mask) {
        List<Value> sorted = mask.byId().keySet().stream()
                .sorted(Comparator.comparing(Values::text))
                .toList();
        String ids =
                array(sorted.stream().map(value -> ((Value.Id) value).value()).toList(), "uuid");
        String listed = "(" + array(sorted.stream().map(mask.byId()::get).toList(), "bigint") + ")[WIDTH_BUCKET(" + id
                + ", " + ids + ")]";
        return mask.otherwise() == 0
                ? listed
                : "CASE WHEN " + id + " = ANY(" + ids + ") THEN " + listed + " ELSE CAST(" + mask.otherwise()
                        + " AS bigint) END";
    }

    private static String array(List<?> items, String type) {
        return items.stream().map(String::valueOf).collect(joining(",", "CAST('{", "}' AS " + type + "[])"));
    }

    @Override
    String amongItems(String placeholder, Part part) {
        return part == Part.STRING
                ? super.amongItems(placeholder, part)
                : " = ANY(CAST(" + placeholder + " AS " + type(part) + "[]))";
    }

    @Override
    String extreme(boolean least, String value, Part part) {
        String function = least ? "MIN" : "MAX";
        return switch (part) {
            case BOOLEAN -> (least ? "BOOL_AND(" : "BOOL_OR(") + value + ")";
            case STRING -> function + "(" + value + " COLLATE \"C\")";
            case ID -> "CAST(" + function + "(CAST(" + value + " AS text) COLLATE \"C\") AS uuid)";
            case BINARY -> "DECODE(" + function + "(ENCODE(" + value + ", 'hex') COLLATE \"C\"), 'hex')";
            default -> function + "(" + value + ")";
        };
    }

    @Override
    String first(String value, List<String> sortKeys, Scalar.Reduction reduction) {
        String direction = reduction == Scalar.Reduction.LAST ? " DESC" : "";
        return "(ARRAY_AGG(" + value + " ORDER BY (" + value + " IS NULL)"
                + sortKeys.stream().map(key -> ", " + key + direction).collect(joining()) + "))[1]";
    }

    @Override
    String tiedTo(String table, String value) {
        return "CASE WHEN " + table + ".* IS NULL OR TRUE THEN " + value + " END";
    }

    @Override
    String byCode(String value, Part part) {
        return part == Part.STRING ? value + " COLLATE \"C\"" : value;
    }

    @Override
    String barrier() {
        return " OFFSET 0";
    }

    @Override
    Relation plannable(Relation relation) {
        return PostgresPlanning.bounded(relation);
    }

    @Override
    boolean allowsCorrelatedTables() {
        return true;
    }

    @Override
    boolean numbersPlaceholders() {
        return false;
    }

    @Override
    boolean confusesLongKeys() {
        return false;
    }

    @Override
    public boolean stagesLargeLists() {
        return false;
    }

    @Override
    String exact(String approximate) {
        return "CAST(" + approximate + " AS numeric)";
    }

    @Override
    String pattern(Op op) {
        return switch (op) {
            case DIVIDE -> "ROUND(CAST({0} AS NUMERIC(140,40)) / {1}, " + Op.QUOTIENT_DIGITS + ")";
            case REPLACE_ANY_CASE ->
                "(REGEXP_REPLACE({0} COLLATE \"und-x-icu\", {1} COLLATE \"und-x-icu\", REPLACE({2}, CHR(92), CHR(92) || CHR(92)) COLLATE \"und-x-icu\", 'gi') COLLATE \"C\")";
            case UPPER, LOWER -> "(" + op + "({0} COLLATE \"und-x-icu\") COLLATE \"C\")";
            case MATCHES -> "({0} ~ ('^(' || {1} || ')$'))";
            case REPLACE -> "REGEXP_REPLACE({0}, {1}, REPLACE({2}, '$', CHR(92)), 'g')";
            // GREATEST and LEAST would pass over a NULL.
            case GREATEST -> "NUMERIC_LARGER({0}, {1})";
            case LEAST -> "NUMERIC_SMALLER({0}, {1})";
            // PostgreSQL counts no year 0. The calendar repeats every 400 years.
            case YEAR -> "CAST(EXTRACT(YEAR FROM {0} + INTERVAL '4800 years') - 4800 AS NUMERIC(20))";
            case START_OF_WEEK -> "DATE_TRUNC('WEEK', {0})";
            case ADD_SECONDS -> "({0} + CAST({1} AS float8) * INTERVAL '1 second')";
            case ADD_MONTHS -> "({0} + CAST({1} AS integer) * INTERVAL '1 month')";
            default -> super.pattern(op);
        };
    }
}
