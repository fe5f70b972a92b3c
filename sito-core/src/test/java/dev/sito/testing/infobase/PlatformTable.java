package dev.sito.testing.infobase;

import dev.sito.testing.binary.Braces;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A table as the platform keeps it. A cell is null, a Boolean, a BigDecimal, a LocalDateTime, a String, bytes, a UUID
 * for a reference, or an Integer for a type, a table's number or a key. A row's version has no cell.
 */
public final class PlatformTable {
    public final String name;
    public final List<PlatformField> fields = new ArrayList<>();
    public final List<PlatformTable> subtables = new ArrayList<>();

    /** Each is asked for once for each file, so that a large table need not be in memory. */
    public final List<Supplier<Stream<List<Object>>>> rows = new ArrayList<>();

    final List<String> separators = new ArrayList<>();
    final List<String> independentSeparators = new ArrayList<>();
    private final PlatformTable owner;
    private final int schema;

    public PlatformTable(String name, int schema) {
        this(name, null, schema);
    }

    private PlatformTable(String name, PlatformTable owner, int schema) {
        this.name = name;
        this.owner = owner;
        this.schema = schema;
    }

    PlatformTable addSubtable(String own) {
        subtables.add(new PlatformTable(own, this, schema));
        return subtables.get(subtables.size() - 1);
    }

    public void add(Object... cells) {
        rows.add(() -> Stream.of(Arrays.asList(cells)));
    }

    /** Changes a cell in every row. */
    public void change(String column, UnaryOperator<Object> change) {
        int place = columns().stream()
                .filter(own -> own.type().letter() != 'V')
                .map(PlatformField.Column::name)
                .toList()
                .indexOf(column);
        rows.replaceAll(source -> () -> source.get().map(row -> {
            List<Object> changed = new ArrayList<>(row);
            changed.set(place, change.apply(row.get(place)));
            return changed;
        }));
    }

    int schema() {
        return schema;
    }

    public String storedName() {
        return (owner == null ? "" : "_" + owner.name) + "_" + name + (schema == 0 ? "" : "X" + schema);
    }

    public List<PlatformField.Column> columns() {
        List<PlatformField> all = new ArrayList<>();
        if (owner != null) {
            all.add(PlatformField.of(owner.name + "_ID", PlatformField.StoredType.reference(owner.name)));
            owner.fields.stream()
                    .filter(field -> owner.independentSeparators.contains(field.name()))
                    .forEach(all::add);
            all.add(PlatformField.of("KeyField", PlatformField.StoredType.of('K')));
        }
        all.addAll(fields);
        return all.stream().flatMap(field -> field.columns().stream()).toList();
    }

    void forEachRow(Consumer<List<Object>> writer) {
        rows.forEach(source -> source.get().forEach(writer));
    }

    List<PlatformTable> withSubtables() {
        return Stream.concat(Stream.of(this), subtables.stream()).toList();
    }

    List<Object> described() {
        return List.of(
                name,
                owner == null ? "N" : "I",
                0,
                owner == null ? "" : owner.name,
                Braces.counted(fields.stream().map(PlatformField::described).toList()),
                Braces.counted(subtables.stream().map(PlatformTable::described).toList()),
                List.of(0),
                1,
                "S",
                described(separators),
                described(independentSeparators),
                "",
                0,
                0);
    }

    private static List<Object> described(List<String> names) {
        return Braces.counted(
                names.stream().map(field -> List.of(List.of(1, field))).toList());
    }
}
