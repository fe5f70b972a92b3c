package dev.sito.internal.data;

import dev.sito.internal.model.Field;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Value;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Message;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** Makes whole records of the drafts that are loaded together, and refuses two with one key. */
public final class Completion {
    private final Metadata metadata;
    private final Map<Table, OfTable> tables = new HashMap<>();

    public Completion(Metadata metadata) {
        this.metadata = metadata;
    }

    /** The draft may also be a row of a tabular section, with its owner's Ref. */
    public Entry complete(Draft draft) {
        return of(draft.table()).complete(draft);
    }

    /** Whether the object has been among the drafts. */
    public boolean has(Table table, Value object) {
        return of(table).keys.has(table.key(), List.of(object));
    }

    private OfTable of(Table table) {
        return tables.computeIfAbsent(table, OfTable::new);
    }

    private final class OfTable {
        private final Table table;
        private final KeyCounts keys = new KeyCounts();
        private final KeyCounts lines = new KeyCounts();
        private final Map<Value, Entry> predefined = new HashMap<>();

        OfTable(Table table) {
            this.table = table;
            if (!table.isSection()) {
                PredefinedItems.of(metadata, table).forEach(item -> predefined.put(item.ref(), item));
            }
        }

        Entry complete(Draft draft) {
            Entry entry = table.object().kind().hasObjects() && !table.isSection() ? object(draft) : record(draft);
            if (keys.add(table.key(), entry.get(table.key())) > 1) {
                throw Failure.badInput(Message.SAME_KEY.of(table, table.key()));
            }
            return entry;
        }

        private Entry object(Draft draft) {
            Value reference = draft.values()
                    .computeIfAbsent(table.ref(), unused -> new Value.Ref(table.object(), UUID.randomUUID()));
            if (((Value.Ref) reference).isEmpty()) {
                throw Failure.badInput(Message.EMPTY_KEY.of(table.ref()));
            }
            draft.values().put(table.get(Standard.DATA_VERSION), Entry.newVersion());
            Entry item = predefined.get(reference);
            return item == null ? draft.complete() : draft.over(item);
        }

        private Entry record(Draft draft) {
            table.field(Standard.LINE_NUMBER).ifPresent(line -> {
                Field owner = table.key().get(0);
                int next = lines.add(
                        List.of(owner),
                        List.of(draft.values()
                                .getOrDefault(owner, owner.domain().empty())));
                draft.values().putIfAbsent(line, Value.of(next));
            });
            return draft.complete();
        }
    }
}
