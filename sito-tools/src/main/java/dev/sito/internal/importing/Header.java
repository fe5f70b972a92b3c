package dev.sito.internal.importing;

import dev.sito.internal.data.FieldLookup;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Table;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.Place;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The row of a sheet that names its columns, and the table that they are of. */
record Header(Sheet sheet, Table table, Sheet.Row row, List<Column> columns) {
    private static final Pattern OF_TYPE = Pattern.compile("(?iu)(.+)\\.(type|тип)");
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");

    /** @param typeAt the column that states each value's type; negative if there is none */
    record Column(Field field, int at, int typeAt) {}

    /** The row that names the most fields, in any of the readings of one sheet. */
    static Header find(Metadata metadata, List<Sheet> readings, FieldLookup fields) {
        Header best = null;
        long most = 0;
        List<Failure> failures = new ArrayList<>();
        for (Sheet sheet : readings) {
            try {
                List<Sheet.Row> head = sheet.head();
                if (head.isEmpty()) {
                    throw sheet.place(ImportMessage.ROW.of(1)).failure(ImportMessage.EMPTY_FILE.of());
                }
                Table table = table(metadata, sheet, head);
                for (Sheet.Row row : head) {
                    long named = row.cells().stream()
                            .filter(cell -> table.field(name(cell)).isPresent())
                            .count();
                    if (named > most) {
                        most = named;
                        best = new Header(sheet, table, row, List.of());
                    }
                }
                failures.add(sheet.place(ImportMessage.ROW.of(head.get(0).number()))
                        .failure(ImportMessage.NO_HEADER.of(Sheet.HEAD_ROWS, table))
                        .advising(ImportMessage.FIELDS_ARE.of(table.fields().stream()
                                .map(field -> field.in(metadata.language()))
                                .toList())));
            } catch (Failure failure) {
                failures.add(failure);
            }
        }
        if (best == null) {
            throw failures.get(failures.size() - 1);
        }
        return best.withColumns(fields);
    }

    String title(int index) {
        return index < row.cells().size() && !row.cells().get(index).isBlank()
                ? row.cells().get(index).trimmed()
                : String.valueOf(index + 1);
    }

    /** A sheet's name has at most 31 letters, so a title may stand for it. */
    private static Table table(Metadata metadata, Sheet sheet, List<Sheet.Row> head) {
        List<String> title = head.get(0).cells().stream()
                .filter(cell -> !cell.isBlank())
                .map(Sheet.Cell::trimmed)
                .toList();
        Place place = sheet.place(ImportMessage.ROW.of(head.get(0).number()));
        try {
            return Stream.concat(
                            title.stream().filter(text -> title.size() == 1 && text.contains(".")),
                            sheet.names().stream())
                    .flatMap(name -> TableNames.dotted(metadata, name).stream())
                    .findFirst()
                    .orElseThrow(
                            () -> TableNames.unknown(metadata, sheet.names().get(0)));
        } catch (Failure failure) {
            throw failure.at(place);
        }
    }

    private Header withColumns(FieldLookup fields) {
        Map<Field, Integer> values = new LinkedHashMap<>();
        Map<Field, Integer> types = new HashMap<>();
        for (int index = 0; index < row.cells().size(); index++) {
            String name = name(row.cells().get(index));
            Matcher ofType = OF_TYPE.matcher(name);
            try {
                if (table.section(name).isPresent()) {
                    throw Failure.badInput(ImportMessage.SECTION_APART.of(table.requiredSection(name)));
                }
                if (name.matches("|№|#.*")) {
                    continue;
                }
                Map<Field, Integer> columns = ofType.matches() ? types : values;
                Optional<Field> field = table.field(ofType.matches() ? ofType.group(1) : name);
                if (field.isEmpty()) {
                    // It is told of as the file has it, with its spaces.
                    field = fields.find(table, title(index));
                }
                if (field.isPresent() && columns.put(field.get(), index) != null) {
                    throw Failure.badInput(Message.GIVEN_TWICE.of(name));
                }
            } catch (Failure failure) {
                throw failure.at(sheet.place(ImportMessage.CELL.of(row.number(), index + 1)));
            }
        }
        types.keySet().stream()
                .filter(field -> !values.containsKey(field))
                .findFirst()
                .ifPresent(field -> {
                    throw sheet.place(ImportMessage.ROW.of(row.number())).failure(Message.KEY_MISSING.of(field));
                });
        return new Header(
                sheet,
                table,
                row,
                values.entrySet().stream()
                        .map(value ->
                                new Column(value.getKey(), value.getValue(), types.getOrDefault(value.getKey(), -1)))
                        .toList());
    }

    private static String name(Sheet.Cell cell) {
        return SPACES.matcher(cell.text()).replaceAll("");
    }
}
