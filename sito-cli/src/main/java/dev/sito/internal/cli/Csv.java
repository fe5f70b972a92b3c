package dev.sito.internal.cli;

import de.siegmar.fastcsv.writer.CsvWriter;
import dev.sito.internal.importing.Formulas;
import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes CSV in which text stays text: a spreadsheet would run a cell that starts like a formula. */
final class Csv {

    private final CsvWriter writer;

    Csv(PrintWriter out, List<String> header) {
        writer = CsvWriter.builder().build(out);
        write(header);
    }

    /** A cell is null, a number, or text. */
    void write(List<? extends @Nullable Object> cells) {
        writer.writeRecord(cells.stream().map(Csv::text).toList());
    }

    void flush() throws IOException {
        writer.flush();
    }

    private static String text(@Nullable Object cell) {
        if (cell instanceof BigDecimal number) {
            return number.toPlainString();
        }
        return Formulas.guarded(Objects.toString(cell, ""));
    }
}
