package dev.sito.property;

import dev.sito.AccessDeniedException;
import dev.sito.InvalidInputException;
import dev.sito.Query;
import dev.sito.Reference;
import dev.sito.Row;
import dev.sito.Undefined;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** All that a user gets from a query: its rows in the evaluator's values, or else an error. */
record Outcome(List<List<Object>> rows, String error) {
    static final String DENIED = "access denied";

    /** A failure of the database is no outcome, and is thrown. */
    static Outcome of(Query query) {
        try {
            return of(query.list().stream().map(Outcome::values).toList());
        } catch (AccessDeniedException refusal) {
            return new Outcome(List.of(), DENIED);
        } catch (InvalidInputException refusal) {
            return new Outcome(List.of(), refusal.getMessage());
        }
    }

    static Outcome of(List<List<Object>> rows) {
        return new Outcome(rows, null);
    }

    void mustEqual(Outcome expected, boolean ordered, String what) {
        Outcome wanted = expected.comparable(ordered);
        if (!comparable(ordered).equals(wanted)) {
            String kind = error == null ? (expected.error == null ? "other rows" : "no error") : "an error";
            throw new AssertionError(
                    what + ", " + kind + ":\nexpected " + wanted + "\n but got " + comparable(ordered));
        }
    }

    /** Without what the language leaves open: the order of an unordered query, and which of equal spellings comes first. */
    private Outcome comparable(boolean ordered) {
        Outcome folded = new Outcome(rows.stream().map(Logic::keys).toList(), error);
        return ordered ? folded : folded.sorted();
    }

    Outcome sorted() {
        return new Outcome(
                rows.stream().sorted(Comparator.comparing(String::valueOf)).toList(), error);
    }

    @Override
    public String toString() {
        return error != null ? error : rows.size() > 40 ? rows.subList(0, 40) + "… of " + rows.size() : rows.toString();
    }

    private static List<Object> values(Row row) {
        List<Object> values = new ArrayList<>();
        for (int index = 0; index < row.columns().size(); index++) {
            values.add(value(row.get(index)));
        }
        if (row.isTotal() || row.level() > 0) {
            values.add(Totals.place(row.level(), row.isTotal()));
        }
        return values;
    }

    private static Object value(Object value) {
        if (value instanceof List<?> section) {
            return section.stream().map(row -> values((Row) row)).toList();
        }
        if (value instanceof Reference reference) {
            return new World.Ref(reference.type(), reference.id().toString());
        }
        if (value instanceof BigDecimal number) {
            return new BigDecimal(number.stripTrailingZeros().toPlainString());
        }
        return value instanceof Undefined ? World.Special.UNDEFINED : value;
    }
}
