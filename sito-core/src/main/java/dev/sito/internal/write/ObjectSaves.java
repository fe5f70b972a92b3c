package dev.sito.internal.write;

import static java.util.Objects.requireNonNull;

import dev.sito.internal.data.Entry;
import dev.sito.internal.data.Keys;
import dev.sito.internal.engine.Writing;
import dev.sito.internal.model.Declaration;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Value;
import dev.sito.internal.restrict.ChangeRights;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Message;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** New and changed objects of one table. */
final class ObjectSaves implements Step {
    /** An object has to be loadable to be changed. */
    static final List<Right> BEFORE_UPDATE = List.of(Right.READ, Right.UPDATE);

    private static final List<Right> INSERT = List.of(Right.INSERT);
    private static final List<Right> UPDATE = List.of(Right.UPDATE);

    private final Writing writing;
    private final Table table;
    private final List<Change.Save> saves;
    private final DocumentPosting posting;
    private final Map<Value.Ref, Entry> saved;
    private final Keys added;
    private final Keys changed;
    private final Map<Value.Ref, Entry> stored = new HashMap<>();

    /** Fills {@code saved} with the objects as they are stored. */
    ObjectSaves(
            Writing writing,
            Table table,
            List<Change.Save> saves,
            DocumentPosting posting,
            Map<Value.Ref, Entry> saved) {
        this.writing = writing;
        this.table = table;
        this.saves = saves;
        this.posting = posting;
        this.saved = saved;
        this.added = Keys.of(table, table.ref(), references(Change.Save::isNew));
        this.changed = Keys.of(table, table.ref(), references(save -> !save.isNew()));
    }

    static Failure missing(Writing writing, Table table) {
        writing.records().refuseMissingIfFilterOnly(table);
        return Failure.conflict(WriteMessage.OBJECT_MISSING.of(table));
    }

    static void requireVersion(Entry stored, Value version) {
        if (!stored.get(stored.table().get(Standard.DATA_VERSION)).equals(version)) {
            throw Failure.conflict(WriteMessage.OBJECT_CHANGED.of(stored.table()))
                    .advising(WriteMessage.LOAD_AGAIN.of());
        }
    }

    @Override
    public List<Table> written() {
        boolean posts = saves.stream()
                .anyMatch(
                        save -> save.mode() != Change.Mode.WRITE || save.entry().is(Standard.DELETION_MARK));
        return posts ? posting.registers().withDocument() : List.of(table);
    }

    @Override
    public Set<Table> reliedOn() {
        Set<Table> tables =
                new HashSet<>(added.isEmpty() ? Set.of() : writing.records().reliedOn(added, INSERT));
        tables.addAll(changed.isEmpty() ? Set.of() : writing.records().reliedOn(changed, BEFORE_UPDATE));
        return tables;
    }

    @Override
    public void checkBefore() {
        Optional<ChangeRights> rights = writing.changeRights();
        if (!changed.isEmpty()) {
            writing.records()
                    .read(
                            changed,
                            BEFORE_UPDATE,
                            rights.filter(ChangeRights::comparesSections).isPresent())
                    .forEach(entry -> stored.put(entry.ref(), entry));
        }
        for (Change.Save save : saves) {
            Entry before = save.isNew() ? blank(save.entry()) : unchanged(save.entry());
            Entry after = save.entry().with(table.get(Standard.DATA_VERSION), Entry.newVersion());
            if (table.object().kind() == Kind.DOCUMENT) {
                after = after.with(table.get(Standard.POSTED), Value.of(staysPosted(save, before)));
            }
            if (rights.isPresent()) {
                rights.get().requireSave(before, after, save.mode() == Change.Mode.POST);
            }
            saved.put(after.ref(), after);
        }
    }

    @Override
    public void store() {
        Numbering.assign(writing, table, entries(save -> true), stored).forEach(entry -> saved.put(entry.ref(), entry));
        writing.rows().insert(table, entries(Change.Save::isNew));
        writing.rows().update(table, entries(save -> !save.isNew()));
    }

    @Override
    public void checkAfter() {
        writing.records().require(added, INSERT);
        writing.records().require(changed, UPDATE);
        table.field(Standard.PARENT)
                .ifPresent(parent -> new Hierarchy(writing, table, parent).check(entries(save -> true), stored));
    }

    @Override
    public void finish() {
        for (Change.Save save : saves) {
            Entry document = requireNonNull(saved.get(save.entry().ref()));
            Entry before = stored.get(document.ref());
            if (save.mode() == Change.Mode.POST) {
                posting.post(document, writing);
            } else if (before != null && before.is(Standard.POSTED) && !document.is(Standard.POSTED)) {
                posting.unpost(document, writing);
            }
        }
    }

    /** What a new object is compared with. */
    private Entry blank(Entry entry) {
        if (entry.ref().isEmpty()) {
            throw Failure.badInput(Message.EMPTY_KEY.of(table.ref()));
        }
        Map<Field, Value> kept = new HashMap<>(Map.of(table.ref(), entry.ref()));
        table.field(Standard.IS_FOLDER).ifPresent(folder -> kept.put(folder, entry.get(folder)));
        return keeping(Entry.complete(table, kept, Map.of()), entry);
    }

    /** The stored object, once it is known to be the one that {@code entry} was read from. */
    private Entry unchanged(Entry entry) {
        Entry before = Optional.ofNullable(stored.get(entry.ref())).orElseThrow(() -> missing(writing, table));
        requireVersion(before, entry.get(table.get(Standard.DATA_VERSION)));
        return keeping(before, entry);
    }

    private Entry keeping(Entry before, Entry after) {
        for (Standard fixed : List.of(Standard.IS_FOLDER, Standard.PREDEFINED, Standard.PREDEFINED_DATA_NAME)) {
            table.field(fixed)
                    .filter(field -> !before.get(field).equals(after.get(field)))
                    .ifPresent(field -> {
                        throw Failure.badInput(WriteMessage.FIELD_IS_FIXED.of(field, table));
                    });
        }
        return before;
    }

    /** Marking a document for deletion unposts it. */
    private boolean staysPosted(Change.Save save, Entry before) {
        boolean marked = save.entry().is(Standard.DELETION_MARK);
        if (save.mode() == Change.Mode.POST && (marked || !table.declaration().has(Declaration.Trait.POSTABLE))) {
            throw Failure.badInput(
                    (marked ? WriteMessage.MARKED_CANNOT_BE_POSTED : WriteMessage.NOT_POSTABLE).of(table));
        }
        return save.mode() == Change.Mode.POST
                || (save.mode() == Change.Mode.WRITE && before.is(Standard.POSTED) && !marked);
    }

    private List<Value.Ref> references(Predicate<Change.Save> wanted) {
        return saves.stream().filter(wanted).map(save -> save.entry().ref()).toList();
    }

    private List<Entry> entries(Predicate<Change.Save> wanted) {
        return references(wanted).stream()
                .map(reference -> requireNonNull(saved.get(reference)))
                .toList();
    }
}
