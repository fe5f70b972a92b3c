package dev.sito.internal.exporting;

import dev.sito.internal.importing.WorkbookFile;
import dev.sito.internal.model.Value;
import dev.sito.internal.text.Failure;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.RichText;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** An xlsx workbook. Text goes into cells of text, which are never run. */
final class XlsxBook implements SheetOutput.Book {
    private static final int LONGEST_TEXT = 32_767;
    private static final int LONGEST_NAME = 31;
    private static final int PORTION = 2_000;
    private static final int COLUMN_WIDTH = 20;

    /** Spreadsheets disagree on the days before it. */
    private static final LocalDateTime FIRST_DATE = LocalDateTime.of(1900, 3, 1, 0, 0);

    /** What XML cannot hold or would change, and what would be taken for such an escape. */
    private static final Pattern ESCAPED = Pattern.compile("[\\p{Cc}\\uFFFE\\uFFFF&&[^\\n\\t]]|_(?=x\\p{XDigit}{4})");

    private static final Pattern LOOSE_SPACE = Pattern.compile("^ | $|  |[\\t\\n]");

    private final OutputStream out;
    private final Workbook workbook;
    private int opened;
    private int closed;

    XlsxBook(Path file) throws IOException {
        this.out = new BufferedOutputStream(Files.newOutputStream(file));
        this.workbook = new Workbook(out, "Sito", null);
    }

    @Override
    public SheetOutput.Page open(String table, List<String> header) {
        return new Page(table, header);
    }

    @Override
    public void close() throws IOException {
        try (out) {
            if (opened == 0) {
                workbook.newWorksheet("Sito");
            }
            workbook.finish();
        }
    }

    private final class Page implements SheetOutput.Page {
        private final String table;
        private final Worksheet sheet;
        private final int index = opened++;
        private int rows;

        Page(String table, List<String> header) {
            this.table = table;
            // A name that a sheet cannot have in full goes into a title.
            boolean fits = table.length() <= LONGEST_NAME;
            String tail = table.substring(table.indexOf('.') + 1).replace('\'', '’');
            this.sheet = workbook.newWorksheet(
                    fits
                            ? table
                            : opened + " "
                                    + tail.substring(
                                            Math.max(0, tail.length() - LONGEST_NAME + (opened + " ").length())));
            if (!fits) {
                sheet.inlineString(rows++, 0, table);
            }
            for (int column = 0; column < header.size(); column++) {
                sheet.inlineString(rows, column, header.get(column));
                sheet.style(rows, column).bold().set();
                sheet.width(column, COLUMN_WIDTH);
            }
            sheet.freezePane(0, ++rows);
        }

        @Override
        public void add(List<SheetOutput.Cell> row) throws IOException {
            if (rows == Worksheet.MAX_ROWS) {
                throw Failure.badInput(ExportMessage.TOO_MANY_ROWS.of(table))
                        .advising(ExportMessage.USE_FORMAT.of("CSV"));
            }
            for (int column = 0; column < row.size(); column++) {
                set(column, row.get(column));
            }
            // Only one sheet at a time can go to the file.
            if (++rows % PORTION == 0 && index == closed) {
                sheet.flush();
            }
        }

        @Override
        public void close() throws IOException {
            sheet.finish();
            closed++;
        }

        private void set(int column, SheetOutput.Cell cell) {
            if (cell.value() instanceof Value.Num number && number.value().precision() <= WorkbookFile.DIGITS) {
                sheet.value(rows, column, number.value());
            } else if (cell.value() instanceof Value.Bool bool) {
                sheet.value(rows, column, bool.value());
            } else if (cell.value() instanceof Value.Date date && !date.value().isBefore(FIRST_DATE)) {
                sheet.value(
                        rows, column, Duration.between(FIRST_DATE, date.value()).toSeconds() / 86_400.0 + 61);
                sheet.style(rows, column).format("yyyy-mm-dd hh:mm:ss").set();
            } else if (cell.text().length() > LONGEST_TEXT) {
                throw Failure.badInput(ExportMessage.TEXT_TOO_LONG.of(table))
                        .advising(ExportMessage.USE_FORMAT.of("CSV"));
            } else if (!cell.text().isEmpty()) {
                setText(
                        column,
                        ESCAPED.matcher(cell.text())
                                .replaceAll(match ->
                                        "_x%04X_".formatted((int) match.group().charAt(0))));
            }
        }

        /** Without xml:space a spreadsheet drops such spaces, and the library writes that attribute only for rich text. */
        private void setText(int column, String text) {
            if (LOOSE_SPACE.matcher(text).find()) {
                sheet.inlineString(
                        rows, column, RichText.builder().run(text).end().build());
            } else {
                sheet.inlineString(rows, column, text);
            }
        }
    }
}
