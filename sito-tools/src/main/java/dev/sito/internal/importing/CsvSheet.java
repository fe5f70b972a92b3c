package dev.sito.internal.importing;

import static java.util.Objects.requireNonNull;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Place;
import dev.sito.internal.text.Text;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A CSV file, read with one separator. */
record CsvSheet(TextFile file, String name, char separator) implements Sheet {
    private static final String SEPARATORS = ",;\t|";
    private static final int HEAD = 1 << 16;
    private static final int LONGEST_VALUE = 16 << 20;

    /** The file under each separator that its start has. Its header tells which is the one. */
    static List<Sheet> readings(DataPath path) {
        TextFile file = new TextFile(path.path());
        String head = head(file);
        List<Sheet> readings = SEPARATORS
                .chars()
                .filter(separator -> head.indexOf(separator) >= 0)
                .<Sheet>mapToObj(separator -> new CsvSheet(file, path.stem(), (char) separator))
                .toList();
        // A file of one column has no separator, whatever its values hold.
        return Stream.concat(Stream.of(new CsvSheet(file, path.stem(), '\u001F')), readings.stream())
                .toList();
    }

    @Override
    public List<String> names() {
        return List.of(name);
    }

    @Override
    public void read(Predicate<Row> reader) {
        String head = head(file);
        Rows rows = new Rows(head.indexOf('\n') > 0 && head.charAt(head.indexOf('\n') - 1) == '\r');
        try (CsvReader<Row> csv = CsvReader.builder()
                .fieldSeparator(separator)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .allowUnclosedQuote(false)
                .maxBufferSize(LONGEST_VALUE)
                .trimWhitespacesAroundQuotes(padsQuotes(head))
                .build(rows, file.open())) {
            for (Row row : csv) {
                if (!row.isBlank() && !reader.test(row)) {
                    return;
                }
            }
        } catch (CsvParseException exception) {
            throw broken(Objects.requireNonNullElse(exception.getCause(), exception))
                    .at(place(ImportMessage.ROW.of(rows.line)));
        } catch (UncheckedIOException exception) {
            throw file.unreadable(requireNonNull(exception.getCause()));
        } catch (IOException exception) {
            throw file.unreadable(exception);
        }
    }

    @Override
    public Place place(Text where) {
        return Place.of(file.toString(), 0).noting(where);
    }

    @Override
    public char likelyDecimal() {
        return separator == ';' ? ',' : '.';
    }

    @Override
    public boolean writesEmptyCells() {
        return true;
    }

    /** The library wraps whatever is thrown while it reads a row. */
    private static Failure broken(Throwable cause) {
        if (cause instanceof OutOfMemoryError error) {
            throw error;
        }
        String problem = String.valueOf(cause.getMessage());
        return cause instanceof Failure failure
                ? failure
                : Failure.badInput(
                        problem.contains("maximum buffer size")
                                ? ImportMessage.VALUE_TOO_LONG.of(LONGEST_VALUE >> 20)
                                : ImportMessage.BROKEN_CSV.of(problem));
    }

    /** Only such a file gets the lenient parser, which is slower. */
    private boolean padsQuotes(String head) {
        String mark = Pattern.quote(String.valueOf(separator));
        String unquoted = head.replaceAll("(?<=^|[\\r\\n]|" + mark + ")\"(?:[^\"]++|\"\")*+(\"|$)", "\0");
        return separator != '\t'
                && Pattern.compile(mark + " +\"|\0 +(" + mark + "|[\\r\\n])")
                        .matcher(unquoted)
                        .find();
    }

    private static String head(TextFile file) {
        try (Reader reader = file.open()) {
            char[] head = new char[HEAD];
            return new String(head, 0, Math.max(0, reader.read(head)));
        } catch (IOException exception) {
            throw file.unreadable(exception);
        }
    }

    /** Only a cell in quotes keeps the spaces around it. */
    private static final class Rows extends AbstractBaseCsvCallbackHandler<Row> {
        private final boolean fromWindows;
        private List<Cell> cells = new ArrayList<>();
        private long line = 1;

        Rows(boolean fromWindows) {
            this.fromWindows = fromWindows;
        }

        @Override
        protected void handleBegin(long startingLine) {
            line = startingLine;
            cells = new ArrayList<>(cells.size());
        }

        @Override
        protected void handleField(int index, char[] buffer, int offset, int length, boolean quoted) {
            if (index == MOST_COLUMNS) {
                throw Failure.badInput(ImportMessage.TOO_MANY_CELLS.of(MOST_COLUMNS));
            }
            String text = new String(buffer, offset, length);
            cells.add(new Cell(
                    Cell.Sort.TEXT,
                    Formulas.unguarded(!quoted ? Cell.trim(text) : fromWindows ? text.replace("\r\n", "\n") : text)));
        }

        @Override
        protected Row buildRecord() {
            return new Row(line, cells);
        }
    }
}
