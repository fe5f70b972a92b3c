package dev.sito.internal.write;

import dev.sito.internal.data.Draft;
import dev.sito.internal.data.Entry;
import dev.sito.internal.data.Keys;
import dev.sito.internal.engine.StoredRecords;
import dev.sito.internal.engine.UserSession;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** Turns some fields of a record into a change: of the stored record with that key, or else a new one. */
public final class Patches {
    private final UserSession session;
    private final Writer writer;

    public Patches(UserSession session, Writer writer) {
        this.session = session;
        this.writer = writer;
    }

    /** Stores the drafts as one write. What they leave out is read unchecked, and is shown to nobody. */
    public void write(List<Draft> drafts) {
        session.writing(writing -> {
            writing.lock(drafts.stream().map(Draft::table).toList(), List.of());
            Map<List<Object>, Long> lastLines = new HashMap<>();
            return writer.write(drafts.stream()
                    .map(draft -> draft.table().object().kind().hasObjects()
                            ? ofObject(draft, writing.records())
                            : ofRecord(draft, writing.records(), lastLines))
                    .toList());
        });
    }

    /** Posted asks for posting or unposting. */
    private static Change ofObject(Draft draft, StoredRecords records) {
        Table table = draft.table();
        Value reference =
                draft.values().computeIfAbsent(table.ref(), unused -> new Value.Ref(table.object(), UUID.randomUUID()));
        Optional<Entry> stored = records.read(Keys.of(table, table.ref(), List.of(reference)), List.of(), true).stream()
                .findFirst();
        Change.Mode mode = table.field(Standard.POSTED)
                .map(draft.values()::get)
                .map(posted -> posted.equals(Value.TRUE) ? Change.Mode.POST : Change.Mode.UNPOST)
                .orElse(Change.Mode.WRITE);
        return new Change.Save(stored.map(draft::over).orElseGet(draft::complete), stored.isEmpty(), mode);
    }

    private static Change ofRecord(Draft draft, StoredRecords records, Map<List<Object>, Long> lastLines) {
        Table table = draft.table();
        Entry given = draft.complete();
        Field line = table.field(Standard.LINE_NUMBER).orElse(null);
        Entry entry;
        if (line == null || draft.values().containsKey(line)) {
            entry = records.read(Keys.of(table, table.key(), List.of(given)), List.of(), false).stream()
                    .findFirst()
                    .map(draft::over)
                    .orElse(given);
        } else {
            Field recorder = table.get(Standard.RECORDER);
            List<Entry> siblings = records.read(Keys.of(table, List.of(recorder), List.of(given)), List.of(), false);
            List<Field> dimensions = table.fields().stream()
                    .filter(field -> field.purpose() == Field.Purpose.DIMENSION)
                    .toList();
            long stored = siblings.isEmpty()
                    ? 0
                    : ((Value.Num) siblings.get(siblings.size() - 1).get(line))
                            .value()
                            .longValueExact();
            entry = siblings.stream()
                    .filter(sibling -> Values.key(sibling.get(dimensions)).equals(Values.key(given.get(dimensions))))
                    .findFirst()
                    .map(draft::over)
                    .orElseGet(() -> given.with(
                            line,
                            Value.of(lastLines.merge(
                                    List.of(table, given.get(recorder)), stored + 1, (last, unused) -> last + 1))));
        }
        return new Change.Replace(table, entry.key(), List.of(entry));
    }
}
