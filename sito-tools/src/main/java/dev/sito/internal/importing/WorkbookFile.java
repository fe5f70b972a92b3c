package dev.sito.internal.importing;

import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.FileFailures;
import dev.sito.internal.text.Place;
import dev.sito.internal.text.Text;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.jspecify.annotations.Nullable;

/** An xlsx workbook. Its sheets can be read until it is closed. */
public final class WorkbookFile implements AutoCloseable {
    /** What a spreadsheet keeps of a number. The file may have more digits, which are the noise of binary fractions. */
    public static final int DIGITS = 15;

    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
    private static final Pattern QUOTED_IN_FORMAT = Pattern.compile("\"[^\"]*+\"|\\[[^]]*+]|[\\\\_*].");
    private static final Pattern DATE_IN_FORMAT = Pattern.compile("(?i)[dyh]|mm");
    private static final double DAY_SECONDS = 86_400;

    private final DataPath path;
    private final ReadableWorkbook workbook;
    private final Map<String, Boolean> dateFormats = new HashMap<>();

    WorkbookFile(DataPath path) {
        this.path = path;
        try {
            // The library's own error would not say that the file is missing.
            Files.size(path.path());
        } catch (IOException exception) {
            throw FileFailures.unreadable(path.path().toString(), exception);
        }
        this.workbook = reading(() -> new ReadableWorkbook(path.path().toFile(), new ReadingOptions(true, true)));
    }

    List<Sheet> sheets() {
        List<org.dhatim.fastexcel.reader.Sheet> all = workbook.getSheets().toList();
        List<org.dhatim.fastexcel.reader.Sheet> filled = all.stream()
                .filter(sheet -> !sheet.getName().startsWith("#")
                        && !new Page(sheet, false).head().isEmpty())
                .toList();
        return filled.stream()
                .<Sheet>map(sheet -> new Page(sheet, filled.size() == 1))
                .toList();
    }

    @Override
    public void close() {
        try {
            workbook.close();
        } catch (IOException exception) {
            throw FileFailures.unreadable(path.path().toString(), exception);
        }
    }

    /** The library reports a broken file with exceptions of any class. */
    private <T> T reading(Callable<T> work) {
        try {
            return work.call();
        } catch (Exception exception) {
            throw Failure.badInput(
                            ImportMessage.BROKEN_WORKBOOK.of(String.valueOf(exception.getMessage())
                                    .lines()
                                    .findFirst()
                                    .orElse("")),
                            exception)
                    .at(Place.of(path.path().toString(), 0))
                    .advising(ImportMessage.SAVE_AS_XLSX.of());
        }
    }

    private Sheet.Cell cell(org.dhatim.fastexcel.reader.@Nullable Cell cell) {
        Object value = cell == null ? null : cell.getValue();
        if (cell != null
                && (cell.getType() == CellType.ERROR || (cell.getType() == CellType.FORMULA && value == null))) {
            return new Sheet.Cell(
                    Sheet.Cell.Sort.ERROR,
                    cell.getFormula() == null
                            ? "#" + Objects.toString(cell.getRawValue(), "").replace("#", "")
                            : "=" + cell.getFormula());
        }
        if (cell != null && value instanceof BigDecimal number) {
            return isDate(cell)
                    ? new Sheet.Cell(Sheet.Cell.Sort.DATE, Values.text(new Value.Date(date(number))))
                    : new Sheet.Cell(
                            Sheet.Cell.Sort.NUMBER,
                            new Value.Num(number.round(new MathContext(DIGITS)))
                                    .value()
                                    .toString());
        }
        if (value instanceof Boolean) {
            return new Sheet.Cell(Sheet.Cell.Sort.BOOLEAN, value.toString());
        }
        return value == null
                ? Sheet.Cell.EMPTY
                : new Sheet.Cell(
                        Sheet.Cell.Sort.TEXT,
                        ESCAPE.matcher(value.toString())
                                .replaceAll(code -> Matcher.quoteReplacement(
                                        Character.toString(Integer.parseInt(code.group(1), 16)))));
    }

    /** A date is a number with a date's format. The built-in ones are known only by their ids. */
    private boolean isDate(org.dhatim.fastexcel.reader.Cell cell) {
        int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        return (id >= 14 && id <= 22)
                || dateFormats.computeIfAbsent(
                        Objects.toString(cell.getDataFormatString(), ""),
                        format -> DATE_IN_FORMAT
                                .matcher(QUOTED_IN_FORMAT.matcher(format).replaceAll(""))
                                .find());
    }

    /** The usual calendar has a 29 February 1900, as its day 60. */
    private LocalDateTime date(BigDecimal days) {
        LocalDate start = workbook.isDate1904()
                ? LocalDate.of(1904, 1, 1)
                : LocalDate.of(1899, 12, days.doubleValue() < 60 ? 31 : 30);
        return start.atStartOfDay().plusSeconds(Math.round(days.doubleValue() * DAY_SECONDS));
    }

    private final class Page implements Sheet {
        private final org.dhatim.fastexcel.reader.Sheet sheet;
        private final boolean alone;

        Page(org.dhatim.fastexcel.reader.Sheet sheet, boolean alone) {
            this.sheet = sheet;
            this.alone = alone;
        }

        @Override
        public List<String> names() {
            return alone ? List.of(sheet.getName(), path.stem()) : List.of(sheet.getName());
        }

        @Override
        public void read(Predicate<Row> reader) {
            try (Stream<org.dhatim.fastexcel.reader.Row> stream = reading(sheet::openStream)) {
                Iterator<Row> rows = stream.map(row -> new Row(
                                row.getRowNum(),
                                row.stream().map(WorkbookFile.this::cell).toList()))
                        .iterator();
                while (reading(rows::hasNext)) {
                    Row row = rows.next();
                    if (!row.isBlank() && !reader.test(row)) {
                        return;
                    }
                }
            }
        }

        @Override
        public Place place(Text where) {
            return Place.of(path.path().toString(), 0).noting(ImportMessage.SHEET.of(sheet.getName(), where));
        }
    }
}
