package dev.sito.internal.importing;

import dev.sito.internal.access.References;
import dev.sito.internal.data.Draft;
import dev.sito.internal.data.ValueReader;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Primitive;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Type;
import dev.sito.internal.model.Types;
import dev.sito.internal.model.Value;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Names;
import dev.sito.internal.text.Place;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A sheet's rows as records of one table. */
final class SheetInput implements Input {
    private static final Pattern NUMBER = Pattern.compile("[-+−]?(0|[1-9][\\d\\p{Z}]*+)([.,]\\d++)*+");
    private static final Pattern DATE =
            Pattern.compile("\\d{4}-\\d\\d-\\d\\d(\\D.*)?|\\d\\d\\.\\d\\d\\.\\d{4}(\\D.*)?");

    private static final Set<String> TOTALS =
            Set.of("total", "totals", "grand total", "sum", "итого", "всего", "разом", "усього", "всього", "підсумок");

    private static final int LONGEST_TOTAL = 12;

    /** Each check reads the sheet again. */
    private static final int MOST_CHECKED = 20;

    private final Header header;
    private final Table table;
    private final ValueReader reader;
    private final Notation notation;
    private final BitSet named = new BitSet();
    private final Map<String, Type> types = new HashMap<>();
    private int checkedTotals;

    SheetInput(Metadata metadata, Header header) {
        this.header = header;
        this.table = header.table();
        this.reader = new ValueReader(metadata);
        this.notation = new Notation(header.sheet().likelyDecimal());
        IntStream.range(0, header.row().cells().size())
                .filter(index -> !header.row().cells().get(index).isBlank())
                .forEach(named::set);
    }

    @Override
    public void read(References references, Sink sink) {
        sink.table(table);
        checkedTotals = 0;
        FieldValues values = new FieldValues(reader, references);
        header.sheet().read(row -> {
            // Files that have been joined end to end repeat their header.
            if (row.number() > header.row().number()
                    && !row.cells().equals(header.row().cells())) {
                try {
                    refuseTotal(row);
                    sink.record(draft(row, values));
                } catch (Failure failure) {
                    throw failure.isOfDatabase()
                            ? failure
                            : failure.at(header.sheet().place(ImportMessage.ROW.of(row.number())));
                }
            }
            return true;
        });
        notation.settle();
    }

    /** A report ends in one. A record may have such a name too, so its numbers must add up. */
    private void refuseTotal(Sheet.Row total) {
        int first = 0;
        while (total.cells().get(first).isBlank()) {
            first++;
        }
        String word = total.cells().get(first).trimmed();
        if (word.length() > LONGEST_TOTAL || !TOTALS.contains(Names.fold(word).replace(":", ""))) {
            return;
        }

        for (Header.Column column : header.columns()) {
            BigDecimal wanted = column.field().types().equals(Types.NUMBER)
                    ? number(total, column).orElse(BigDecimal.ZERO)
                    : BigDecimal.ZERO;
            if (wanted.signum() != 0
                    && checkedTotals++ < MOST_CHECKED
                    && wanted.compareTo(sumAbove(total, column)) == 0) {
                throw Failure.badInput(ImportMessage.TOTAL_ROW.of());
            }
        }
    }

    private BigDecimal sumAbove(Sheet.Row total, Header.Column column) {
        BigDecimal[] sum = {BigDecimal.ZERO};
        header.sheet().read(row -> {
            if (row.number() < total.number()) {
                sum[0] = sum[0].add(number(row, column).orElse(BigDecimal.ZERO));
            }
            return row.number() < total.number();
        });
        return sum[0];
    }

    private Optional<BigDecimal> number(Sheet.Row row, Header.Column column) {
        Sheet.Cell cell = cell(row, column.at());
        return Optional.of(
                        cell.sort() == Sheet.Cell.Sort.TEXT
                                ? notation.plain(Primitive.NUMBER, cell.trimmed())
                                : cell.text())
                .filter(text -> text.matches("[-+]?\\d{1,38}(\\.\\d{1,38})?"))
                .map(BigDecimal::new);
    }

    private Draft draft(Sheet.Row row, FieldValues values) {
        for (int index = named.nextClearBit(0); index < row.cells().size(); index = named.nextClearBit(index + 1)) {
            if (!row.cells().get(index).isBlank()) {
                Failure failure = place(row, index)
                        .failure(ImportMessage.NO_COLUMN.of(
                                row.cells().get(index).text()));
                throw header.sheet().writesEmptyCells() ? failure.advising(ImportMessage.QUOTE_IT.of()) : failure;
            }
        }
        if (header.sheet().writesEmptyCells() && row.cells().size() < named.length()) {
            throw place(row, row.cells().size())
                    .failure(ImportMessage.FEWER_CELLS.of(row.cells().size(), named.length()));
        }
        Draft draft = new Draft(table, new HashMap<>(), new HashMap<>());
        for (Header.Column column : header.columns()) {
            Sheet.Cell cell = cell(row, column.at());
            if (!cell.isBlank() || !FieldValues.isAutomatic(column.field())) {
                try {
                    draft.values()
                            .put(
                                    column.field(),
                                    value(
                                            column.field(),
                                            cell,
                                            cell(row, column.typeAt()).trimmed(),
                                            values));
                } catch (Failure failure) {
                    throw failure.at(place(row, column.at()));
                }
            }
        }
        return draft;
    }

    private Value value(Field field, Sheet.Cell cell, String stated, FieldValues values) {
        if (cell.sort() == Sheet.Cell.Sort.ERROR) {
            throw Failure.badInput(ImportMessage.ERROR_CELL.of(cell.text()));
        }
        if (!stated.isEmpty() || field.types().isSingle()) {
            return typed(
                    field,
                    stated.isEmpty() ? field.types().single() : types.computeIfAbsent(stated, reader::type),
                    cell,
                    values);
        }
        if (cell.isBlank()) {
            return Value.UNDEFINED;
        }
        List<ObjectName> referred = field.types().references();
        if (referred.isEmpty()) {
            return typed(field, byLooks(field, cell), cell, values);
        }
        return values.anyReference(field, cell.trimmed())
                .orElseThrow(() -> Failure.badInput(ImportMessage.TYPE_NEEDED.of(cell.text(), field))
                        .advising(ImportMessage.ADD_TYPE_COLUMN.of(field, referred.get(0))));
    }

    private Value typed(Field field, Type type, Sheet.Cell cell, FieldValues values) {
        String text = type == Primitive.STRING ? cell.text() : cell.trimmed();
        return values.read(
                table,
                field,
                type,
                cell.sort() == Sheet.Cell.Sort.TEXT && type instanceof Primitive primitive
                        ? notation.plain(primitive, text)
                        : text);
    }

    /** As in Sito's own files, {@code 007} is a string. */
    private Type byLooks(Field field, Sheet.Cell cell) {
        String text = cell.trimmed();
        Types allowed = field.types();
        if (allowed.has(Primitive.NUMBER)
                && (cell.sort() == Sheet.Cell.Sort.NUMBER
                        || (NUMBER.matcher(text).matches()
                                && !DATE.matcher(text).matches()))) {
            return Primitive.NUMBER;
        }
        // Words are more likely a string, where the field takes one.
        if (allowed.has(Primitive.DATE)
                && (DATE.matcher(text).matches()
                        || (!allowed.has(Primitive.STRING)
                                && NamedDates.inDigits(text).isPresent()))) {
            return Primitive.DATE;
        }
        if (allowed.has(Primitive.BOOLEAN)
                && text.length() > 1
                && notation.plain(Primitive.BOOLEAN, text).matches("true|false")) {
            return Primitive.BOOLEAN;
        }
        return allowed.has(Primitive.STRING)
                ? Primitive.STRING
                : allowed.sorted().get(allowed.all().size() - 1);
    }

    private static Sheet.Cell cell(Sheet.Row row, int index) {
        return index >= 0 && index < row.cells().size() ? row.cells().get(index) : Sheet.Cell.EMPTY;
    }

    private Place place(Sheet.Row row, int index) {
        return header.sheet().place(ImportMessage.CELL.of(row.number(), header.title(index)));
    }
}
