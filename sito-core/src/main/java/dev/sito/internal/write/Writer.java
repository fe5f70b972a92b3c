package dev.sito.internal.write;

import dev.sito.internal.data.Entry;
import dev.sito.internal.data.Keys;
import dev.sito.internal.engine.UserSession;
import dev.sito.internal.engine.Writing;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Value;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Message;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Stores changes as a session. Each call stores all of them or none. */
public final class Writer {
    private final UserSession session;
    private final Map<ObjectName, PostingCode> postingCode;

    public Writer(UserSession session, Map<ObjectName, PostingCode> postingCode) {
        this.session = session;
        this.postingCode = postingCode;
    }

    /** Returns the saved objects as they are now stored. However many there are, each table costs a fixed number of checks. */
    public Map<Value.Ref, Entry> write(List<? extends Change> changes) {
        return session.writing(writing -> {
            Map<Value.Ref, Entry> saved = new HashMap<>();
            List<Step> steps = steps(changes, writing, saved);
            List<Table> written =
                    steps.stream().flatMap(step -> step.written().stream()).toList();
            writing.lock(
                    written,
                    steps.stream().flatMap(step -> step.reliedOn().stream()).toList());
            steps.forEach(Step::checkBefore);
            return writing.storing(written, () -> {
                steps.forEach(Step::remove);
                steps.forEach(Step::store);
                steps.forEach(Step::checkAfter);
                steps.forEach(Step::finish);
                return saved;
            });
        });
    }

    /** Changes only the mark, of whichever version is stored. */
    public void markForDeletion(Table table, Value.Ref reference, boolean marked) {
        session.writing(writing -> {
            Keys keys = Keys.of(table, table.ref(), List.of(reference));
            writing.lock(
                    new Registers(session.metadata(), table).withDocument(),
                    writing.records().reliedOn(keys, ObjectSaves.BEFORE_UPDATE));
            Entry stored = writing.records().read(keys, List.of(Right.READ), true).stream()
                    .findFirst()
                    .orElseThrow(() -> ObjectSaves.missing(writing, table));
            return write(List.of(new Change.Save(
                    stored.with(table.get(Standard.DELETION_MARK), Value.of(marked)), false, Change.Mode.WRITE)));
        });
    }

    private List<Step> steps(List<? extends Change> changes, Writing writing, Map<Value.Ref, Entry> saved) {
        Map<Table, List<Change.Save>> saves = new LinkedHashMap<>();
        Map<Table, List<Change.Delete>> deletes = new LinkedHashMap<>();
        Map<Table, List<Change.Replace>> replacements = new LinkedHashMap<>();
        Set<Value.Ref> objects = new HashSet<>();
        for (Change change : changes) {
            if (change instanceof Change.Replace replace) {
                replacements
                        .computeIfAbsent(change.table(), unused -> new ArrayList<>())
                        .add(replace);
            } else if (change instanceof Change.Save save
                    && objects.add(save.entry().ref())) {
                saves.computeIfAbsent(change.table(), unused -> new ArrayList<>())
                        .add(save);
            } else if (change instanceof Change.Delete delete && objects.add(delete.reference())) {
                deletes.computeIfAbsent(change.table(), unused -> new ArrayList<>())
                        .add(delete);
            } else {
                throw Failure.badInput(
                        Message.SAME_KEY.of(change.table(), change.table().key()));
            }
        }
        List<Step> steps = new ArrayList<>();
        saves.forEach((table, own) -> steps.add(new ObjectSaves(
                writing,
                table,
                own,
                new DocumentPosting(session, this, table, postingCode.get(table.object())),
                saved)));
        deletes.forEach((table, own) ->
                steps.add(new ObjectDeletes(writing, table, own, new Registers(session.metadata(), table))));
        replacements.forEach((table, own) -> steps.add(new RecordReplacements(writing, table, own)));
        return steps;
    }
}
