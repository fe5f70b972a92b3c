package dev.sito.internal.infobase;

import java.util.function.Consumer;

/** One of the platform's tables, such as {@code _Reference12}. */
public interface StoredTable {
    /** The place of a column, by its name in any case, or -1. */
    int column(String name);

    /** Gives every row, or fails. */
    void scan(Consumer<StoredRow> reader);
}
