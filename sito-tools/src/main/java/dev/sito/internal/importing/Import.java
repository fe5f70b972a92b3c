package dev.sito.internal.importing;

import static java.util.Objects.requireNonNull;

import dev.sito.internal.data.DataFile;
import dev.sito.internal.engine.Engine;
import dev.sito.internal.engine.Loading;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Value;
import dev.sito.internal.store.BulkWriter;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Memory;
import dev.sito.internal.text.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Files of data in any form, checked as far as they can be with no database. They are stored together or not at all. */
public final class Import implements AutoCloseable {
    /** One of Sito's own files, or else all the other files between two of those, which are loaded as one. */
    private record Part(@Nullable DataFile own, List<Surveyed> others) {}

    private final Metadata metadata;
    private final Omissions omissions;
    private final Directory directory;
    private final List<Part> parts = new ArrayList<>();
    private final List<WorkbookFile> workbooks = new ArrayList<>();

    private Import(Metadata metadata, UnknownColumns unknownColumns) {
        this.omissions = new Omissions(unknownColumns);
        this.metadata = metadata;
        this.directory = new Directory(metadata);
    }

    public static Import of(Metadata metadata, List<DataPath> paths, UnknownColumns unknownColumns) {
        Import all = new Import(metadata, unknownColumns);
        try {
            paths.forEach(path -> Memory.reading(path.path(), () -> all.add(path)));
            return all;
        } catch (RuntimeException exception) {
            try (all) {
                throw exception;
            }
        }
    }

    /** For a caller with nobody to tell: its notices go to the log. */
    public static void load(Engine engine, List<DataPath> paths) {
        load(engine, paths, UnknownColumns.REFUSE)
                .forEach(notice -> System.getLogger(Import.class.getName()).log(System.Logger.Level.WARNING, notice));
    }

    /** Returns its {@link #notices}. */
    public static List<Text> load(Engine engine, List<DataPath> paths, UnknownColumns unknownColumns) {
        try (Import all = of(engine.metadata(), paths, unknownColumns)) {
            all.into(engine, stored -> {});
            return all.notices();
        }
    }

    /** What it has left out of the files. The list is whole only after they are stored. */
    public List<Text> notices() {
        return omissions.notices();
    }

    /** A row of a tabular section counts only if it has a file or a sheet of its own. */
    public long records() {
        return ownFiles().mapToLong(file -> file.entries().size()).sum()
                + others().mapToLong(Surveyed::records).sum();
    }

    public int users() {
        return ownFiles().mapToInt(file -> file.users().size()).sum();
    }

    /** {@code progress} hears how many more records are written. */
    public void into(Engine engine, IntConsumer progress) {
        try {
            store(engine, progress);
        } catch (OutOfMemoryError | RuntimeException problem) {
            if (Memory.ranOut(problem)) {
                throw Failure.badInput(
                        ImportMessage.LOAD_OUT_OF_MEMORY.of(Runtime.getRuntime().maxMemory() >> 20), problem);
            }
            throw problem;
        }
    }

    private void store(Engine engine, IntConsumer progress) {
        List<Table> written = Stream.concat(
                        ownFiles().flatMap(file -> file.tables().stream()),
                        others().flatMap(input -> input.tables().stream()))
                .distinct()
                .toList();
        try (Loading loading = Loading.begin(engine, ownFiles().toList(), written, directory.tables())) {
            loading.write(this::showObjects);
            for (Part part : parts) {
                if (part.own() != null) {
                    loading.put(part.own());
                    progress.accept(part.own().entries().size());
                } else {
                    loading.write(writer -> new Storing(metadata, writer, progress).store(part.others(), directory));
                }
            }
            loading.commit();
        }
    }

    @Override
    public void close() {
        workbooks.forEach(WorkbookFile::close);
    }

    private Import add(DataPath path) {
        if (path.yaml() != null) {
            parts.add(new Part(DataFile.read(metadata, path.yaml(), omissions), List.of()));
            return this;
        }
        if (parts.isEmpty() || parts.get(parts.size() - 1).own() != null) {
            parts.add(new Part(null, new ArrayList<>()));
        }
        inputs(path).forEach(input -> parts.get(parts.size() - 1).others().add(new Surveyed(input, directory)));
        return this;
    }

    private List<Input> inputs(DataPath path) {
        if (path.form() == DataPath.Form.XML || path.form() == DataPath.Form.ODATA) {
            return List.of(
                    path.form() == DataPath.Form.XML
                            ? new XmlInput(metadata, new TextFile(path.path()), omissions)
                            : new OdataInput(metadata, path, omissions));
        }
        Stream<List<Sheet>> sheets;
        if (path.form() == DataPath.Form.XLSX) {
            workbooks.add(new WorkbookFile(path));
            sheets = workbooks.get(workbooks.size() - 1).sheets().stream().map(List::of);
        } else {
            sheets = Stream.of(CsvSheet.readings(path));
        }
        return sheets.<Input>map(readings -> new SheetInput(metadata, Header.find(metadata, readings, omissions)))
                .toList();
    }

    /** From the last file to what is stored, since a later record replaces an earlier one. */
    private void showObjects(BulkWriter stored) {
        Set<Table> wanted = Set.copyOf(directory.tables());
        BiConsumer<Table, Map<Field, Value>> show = (table, values) -> {
            if (wanted.contains(table)) {
                directory.see(table, ((Value.Ref) requireNonNull(values.get(table.ref()))).id(), values::get);
            }
        };
        for (int index = parts.size() - 1; index >= 0; index--) {
            Part part = parts.get(index);
            Stream.ofNullable(part.own())
                    .flatMap(file -> file.entries().stream())
                    .forEach(entry -> show.accept(entry.table(), entry.values()));
            part.others().stream()
                    .filter(input -> !Collections.disjoint(input.tables(), wanted))
                    .forEach(input -> input.read(
                            directory::want, set -> {}, draft -> show.accept(draft.table(), draft.values())));
        }
        for (Table table : wanted) {
            List<Field> fields = Directory.fields(table);
            stored.scan(
                    table,
                    fields,
                    row -> directory.see(
                            table, ((Value.Id) row.get(0)).value(), field -> row.get(fields.indexOf(field))));
        }
    }

    private Stream<DataFile> ownFiles() {
        return parts.stream().flatMap(part -> Stream.ofNullable(part.own()));
    }

    private Stream<Surveyed> others() {
        return parts.stream().flatMap(part -> part.others().stream());
    }
}
