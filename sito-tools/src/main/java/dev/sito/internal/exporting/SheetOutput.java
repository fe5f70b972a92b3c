package dev.sito.internal.exporting;

import dev.sito.internal.data.Entry;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Value;
import dev.sito.internal.text.Failure;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A sheet for each table and each of its tabular sections. */
final class SheetOutput implements Output {
    /** A number, a date or a Boolean has its value too. */
    record Cell(String text, Value value) {
        static Cell of(String text) {
            return new Cell(text, Value.of(text));
        }
    }

    interface Page extends Closeable {
        void add(List<Cell> row) throws IOException;
    }

    interface Book extends Closeable {
        /** Pages are closed in the order in which they are opened. */
        Page open(String table, List<String> header) throws IOException;
    }

    private final Spelling spelling;
    private final Book book;
    private final Map<Table, Page> pages = new LinkedHashMap<>();

    SheetOutput(Metadata metadata, Book book) {
        this.spelling = new Spelling(metadata);
        this.book = book;
    }

    @Override
    public int add(Entry entry) throws IOException {
        if (!pages.containsKey(entry.table())) {
            closePages();
            // An empty sheet of a section says that the objects have no rows in it.
            for (Table table : entry.table().withSections()) {
                pages.put(
                        table,
                        book.open(
                                spelling.name(table),
                                Spelling.fields(table).stream()
                                        .flatMap(field -> field.types().isMany()
                                                ? Stream.of(spelling.name(field), spelling.name(field) + ".Type")
                                                : Stream.of(spelling.name(field)))
                                        .toList()));
            }
        }
        int rows = 0;
        for (Map.Entry<Table, Page> page : pages.entrySet()) {
            for (Entry row : page.getKey().isSection() ? entry.rows(page.getKey()) : List.of(entry)) {
                page.getValue().add(row(row));
                rows++;
            }
        }
        return rows;
    }

    @Override
    public void close() throws IOException {
        try (book) {
            closePages();
        }
    }

    private List<Cell> row(Entry entry) {
        List<Cell> row = cells(entry, false);
        if (row.stream().allMatch(cell -> cell.text().isBlank())) {
            row = cells(entry, true);
            if (row.stream().allMatch(cell -> cell.text().isBlank())
                    && entry.table().object().kind() != Kind.CONSTANT) {
                throw Failure.badInput(ExportMessage.BLANK_RECORD.of(entry.table()))
                        .advising(ExportMessage.USE_FORMAT.of("YAML"));
            }
        }
        return row;
    }

    /** A blank row is skipped by a load, so its empty values must be {@code spelledOut}. */
    private List<Cell> cells(Entry entry, boolean spelledOut) {
        List<Cell> cells = new ArrayList<>();
        for (Field field : Spelling.fields(entry.table())) {
            Value value = entry.get(field);
            if (value instanceof Value.Ref reference && spelledOut) {
                cells.add(Cell.of(reference.id().toString()));
            } else {
                cells.add(
                        value instanceof Value.Date date && date.value().equals(Value.EMPTY_DATE) && !spelledOut
                                ? Cell.of("")
                                : new Cell(spelling.text(value), value));
            }
            if (field.types().isMany()) {
                cells.add(Cell.of(
                        value instanceof Value.Null || (value.equals(Value.UNDEFINED) && !spelledOut)
                                ? ""
                                : Spelling.type(value)));
            }
        }
        return cells;
    }

    private void closePages() throws IOException {
        for (Page page : pages.values()) {
            page.close();
        }
        pages.clear();
    }
}
