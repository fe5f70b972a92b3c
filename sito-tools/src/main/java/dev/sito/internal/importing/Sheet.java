package dev.sito.internal.importing;

import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Place;
import dev.sito.internal.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Rows of cells, from a CSV file or a workbook. */
interface Sheet {
    /** A header is looked for in this many rows. */
    int HEAD_ROWS = 50;

    /** As many as a spreadsheet has. */
    int MOST_COLUMNS = 16_384;

    /** {@code text} is as Sito's own files write it, unless the cell is TEXT. */
    record Cell(Sort sort, String text) {
        static final Cell EMPTY = new Cell(Sort.TEXT, "");

        enum Sort {
            TEXT,
            NUMBER,
            DATE,
            BOOLEAN,
            ERROR
        }

        boolean isBlank() {
            return trimmed().isEmpty();
        }

        String trimmed() {
            return trim(text);
        }

        /** Spaces that do not break go too. */
        static String trim(String text) {
            int from = 0;
            int to = text.length();
            while (from < to && isSpace(text.charAt(from))) {
                from++;
            }
            while (from < to && isSpace(text.charAt(to - 1))) {
                to--;
            }
            return text.substring(from, to);
        }

        private static boolean isSpace(char letter) {
            return Character.isWhitespace(letter) || Character.isSpaceChar(letter);
        }
    }

    record Row(long number, List<Cell> cells) {
        boolean isBlank() {
            return cells.stream().allMatch(Cell::isBlank);
        }
    }

    /** What may name its table, apart from a title. */
    List<String> names();

    /** Passes each row that is not blank, while {@code reader} returns true. */
    void read(Predicate<Row> reader);

    Place place(Text where);

    /** The decimal separator to take where the sheet shows none. Only a CSV file's own separator can tell. */
    default char likelyDecimal() {
        return '.';
    }

    /** Whether a row has a cell for each column, so that a short one is broken. */
    default boolean writesEmptyCells() {
        return false;
    }

    /** Its first rows. One that is broken ends them, and is told of when it is loaded: it may be so only under a wrong separator. */
    default List<Row> head() {
        List<Row> rows = new ArrayList<>();
        try {
            read(row -> rows.add(row) && rows.size() < HEAD_ROWS);
        } catch (Failure failure) {
            if (rows.isEmpty()) {
                throw failure;
            }
        }
        return rows;
    }
}
