package dev.sito.internal.importing;

import dev.sito.internal.data.Draft;
import dev.sito.internal.data.Keys;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** An input that has been read once, so that its tables and the names that it needs are known. */
final class Surveyed {
    private final Input input;
    private final Directory directory;
    private final UUID firstId = UUID.randomUUID();
    private final Set<Table> tables = new LinkedHashSet<>();
    private long records;

    Surveyed(Input input, Directory directory) {
        this.input = input;
        this.directory = directory;
        input.read(directory::want, new Input.Sink() {
            @Override
            public void record(Draft draft) {
                records++;
                notePredefined(draft);
            }

            @Override
            public void table(Table table) {
                tables.add(table);
            }

            @Override
            public void predefined(Value.Ref foreign, String name) {
                directory.predefined(foreign, name);
            }
        });
    }

    Set<Table> tables() {
        return tables;
    }

    long records() {
        return records;
    }

    /** An object with no Ref gets the same new one in each reading, and predefined items get this configuration's own. */
    void read(Input.References references, Consumer<Keys> sets, Consumer<Draft> drafts) {
        input.read(references, new Input.Sink() {
            private long unnamed;

            @Override
            public void record(Draft draft) {
                Table table = draft.table();
                notePredefined(draft);
                if (directory.renames()) {
                    Stream.concat(
                                    Stream.of(draft.values()),
                                    draft.rows().values().stream().flatMap(List::stream))
                            .forEach(values -> values.replaceAll((field, value) -> directory.renamed(value)));
                }
                if (table.object().kind().hasObjects() && !table.isSection()) {
                    draft.values()
                            .computeIfAbsent(
                                    table.ref(),
                                    unused -> new Value.Ref(
                                            table.object(),
                                            new UUID(
                                                    firstId.getMostSignificantBits(),
                                                    firstId.getLeastSignificantBits() ^ unnamed++)));
                }
                drafts.accept(draft);
            }

            @Override
            public void set(Keys filter) {
                sets.accept(new Keys(
                        filter.table(),
                        filter.fields(),
                        List.of(filter.values().get(0).stream()
                                .map(directory::renamed)
                                .toList())));
            }
        });
    }

    /** The configuration says which items are predefined. One that it does not have is an ordinary record. */
    private void notePredefined(Draft draft) {
        Table table = draft.table();
        table.field(Standard.PREDEFINED).ifPresent(draft.values()::remove);
        Value name = table.field(Standard.PREDEFINED_DATA_NAME)
                .map(draft.values()::remove)
                .orElse(null);
        if (name != null) {
            Value.Ref foreign = (Value.Ref) draft.values()
                    .getOrDefault(table.ref(), table.ref().domain().empty());
            directory
                    .predefined(foreign, Values.text(name))
                    .ifPresent(item -> draft.values().put(table.ref(), item));
        }
    }
}
