package dev.sito.internal.importing;

import dev.sito.internal.data.Completion;
import dev.sito.internal.data.Draft;
import dev.sito.internal.data.Entry;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Value;
import dev.sito.internal.store.BulkWriter;
import dev.sito.internal.text.Failure;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;

/** Writes the records of several inputs as those of one file, so that a recorder's records may be spread over pages. */
final class Storing {
    private static final int TOLD_EVERY = 5_000;

    private final Completion completion;
    private final BulkWriter writer;
    private final IntConsumer progress;
    private Value lastOwner = Value.NULL;
    private int untold;

    Storing(Metadata metadata, BulkWriter writer, IntConsumer progress) {
        this.completion = new Completion(metadata);
        this.writer = writer;
        this.progress = progress;
    }

    void store(List<Surveyed> inputs, Directory directory) {
        Map<Table, List<Table>> sections = inputs.stream()
                .flatMap(input -> input.tables().stream())
                .filter(Table::isSection)
                .distinct()
                .collect(Collectors.groupingBy(Table::main));
        inputs.stream()
                .sorted(Comparator.comparing(input -> input.tables().stream().anyMatch(Table::isSection)))
                .forEach(input -> input.read(directory::find, writer::remove, draft -> {
                    sections.getOrDefault(draft.table(), List.of())
                            .forEach(section -> draft.rows().putIfAbsent(section, List.of()));
                    store(draft);
                }));
        progress.accept(untold);
    }

    /** A stored object keeps the tabular sections that no input has. */
    private void store(Draft draft) {
        if (draft.table().isSection()) {
            requireOwner(draft);
        }
        Entry entry = completion.complete(draft);
        entry.sections().keySet().retainAll(draft.rows().keySet());
        writer.put(entry);
        if (++untold == TOLD_EVERY) {
            progress.accept(untold);
            untold = 0;
        }
    }

    private void requireOwner(Draft row) {
        Table table = row.table().main();
        if (!(row.values().get(row.table().ref()) instanceof Value.Ref owner)) {
            throw Failure.badInput(ImportMessage.NEEDS_OWNER.of(row.table()));
        }
        if (!owner.equals(lastOwner) && !completion.has(table, owner) && !writer.touch(table, owner)) {
            throw Failure.badInput(ImportMessage.NO_OWNER.of(table, owner.id()));
        }
        lastOwner = owner;
    }
}
