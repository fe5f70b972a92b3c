package dev.sito.internal.store;

import dev.sito.internal.layout.Layout;
import dev.sito.internal.model.Table;
import dev.sito.internal.plan.Part;
import dev.sito.internal.text.Failure;
import java.util.Comparator;
import java.util.List;

/** PostgreSQL keeps a row in one page, and moves only long values out of it. So a table can be too wide to hold any row. */
final class PostgresRows {
    private static final int MOST_COLUMNS = 1_600;

    /** A page of the default size, less its own header and the row's. */
    private static final int MOST_BYTES = 8_136;

    private static final int ALIGNMENT = 8;

    private PostgresRows() {}

    /** The columns in the order to create them in. Fails if even a row of empty values would not fit. */
    static List<Layout.Column> fitted(Table table, List<Layout.Column> columns) {
        if (columns.size() > MOST_COLUMNS) {
            throw tooWide(table, columns);
        }
        if (emptyRowBytes(columns) <= MOST_BYTES / 2) {
            return columns;
        }
        // With the aligned columns first, the row needs no padding.
        List<Layout.Column> packed = columns.stream()
                .sorted(Comparator.comparing(column -> !isAligned(column.part())))
                .toList();
        if (emptyRowBytes(packed) > MOST_BYTES) {
            throw tooWide(table, columns);
        }
        return packed;
    }

    private static Failure tooWide(Table table, List<Layout.Column> columns) {
        return Failure.badInput(StoreMessage.TABLE_TOO_WIDE.of(table, columns.size(), MOST_COLUMNS, MOST_BYTES))
                .advising(StoreMessage.NARROW_THE_TABLE.of());
    }

    private static int emptyRowBytes(List<Layout.Column> columns) {
        int bytes = 0;
        for (Layout.Column column : columns) {
            int padding = isAligned(column.part()) ? Math.floorMod(-bytes, ALIGNMENT) : 0;
            bytes += padding + emptyBytes(column.part());
        }
        return bytes;
    }

    private static boolean isAligned(Part part) {
        return part == Part.TAG || part == Part.TYPE || part == Part.DATE;
    }

    private static int emptyBytes(Part part) {
        return switch (part) {
            case BOOLEAN, STRING, BINARY -> 1;
            case NUMBER -> 3;
            case TAG, TYPE, DATE -> 8;
            case ID -> 16;
        };
    }
}
