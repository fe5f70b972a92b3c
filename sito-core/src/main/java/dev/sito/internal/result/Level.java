package dev.sito.internal.result;

/**
 * Where a row stands in a result with TOTALS.
 *
 * @param depth how many totals it lies under
 * @param column the one that a total groups by; -1 for the overall total and for a row of the query
 */
public record Level(int depth, Sort sort, int column) {
    public static final Level PLAIN = new Level(0, Sort.DETAIL, -1);

    public enum Sort {
        DETAIL,
        GROUP,
        /** The total of a folder, in a grouping with HIERARCHY. */
        FOLDER,
        OVERALL
    }

    public boolean total() {
        return sort != Sort.DETAIL;
    }
}
