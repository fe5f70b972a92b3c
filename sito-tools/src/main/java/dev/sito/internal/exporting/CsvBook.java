package dev.sito.internal.exporting;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import dev.sito.internal.importing.Formulas;
import dev.sito.internal.model.Value;
import dev.sito.internal.text.TextFiles;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** A folder of CSV files. */
record CsvBook(Path folder) implements SheetOutput.Book {
    /** A load trims what is not in quotes, and tries other separators than the comma. */
    private static final Pattern NEEDS_QUOTES = Pattern.compile("^[\\p{Z}\\p{Cc}]|[\\p{Z}\\p{Cc}]\\z|[;\\t|\\x1F]");

    private static final QuoteStrategy QUOTES = new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int column, String value) {
            return NEEDS_QUOTES.matcher(value).find();
        }
    };

    @Override
    public SheetOutput.Page open(String table, List<String> header) throws IOException {
        Writer text = Files.newBufferedWriter(TextFiles.resolve(folder, table + ".csv"));
        // Without the mark, Excel takes the file for one in the system's code page.
        text.write('\uFEFF');
        CsvWriter csv = CsvWriter.builder()
                .lineDelimiter(LineDelimiter.LF)
                .quoteStrategy(QUOTES)
                .build(text);
        csv.writeRecord(header);
        return new SheetOutput.Page() {
            @Override
            public void add(List<SheetOutput.Cell> row) {
                csv.writeRecord(row.stream()
                        .map(cell -> cell.value() instanceof Value.Num ? cell.text() : Formulas.guarded(cell.text()))
                        .toList());
            }

            @Override
            public void close() throws IOException {
                csv.close();
            }
        };
    }

    @Override
    public void close() {}
}
