package dev.sito;

import static java.util.Objects.requireNonNull;

import dev.sito.internal.data.Entry;
import dev.sito.internal.data.Keys;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Value;
import dev.sito.internal.store.Transaction;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Message;
import dev.sito.internal.write.Change;
import dev.sito.internal.write.PostingCode;
import dev.sito.internal.write.Registers;
import dev.sito.internal.write.WriteMessage;
import dev.sito.internal.write.Writer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A session's objects, record sets and constants. Each write is checked against the session's rights and restrictions, and is
 * stored whole or not at all. One that fails leaves the transaction around it usable.
 *
 * <p>Every method that reads or writes throws {@link AccessDeniedException} where a right is missing or a restriction forbids a record.
 */
public final class Records {
    private final Session session;
    private final Metadata metadata;
    private final Map<ObjectName, PostingCode> postingCode = new HashMap<>();

    Records(Session session, Metadata metadata, Map<ObjectName, PostingHandler> handlers) {
        this.session = session;
        this.metadata = metadata;
        handlers.forEach((document, handler) -> postingCode.put(document, Posting.code(session, handler)));
    }

    /**
     * Returns a new object with a new reference. If its Code or Number is empty when it is saved, it gets the next one.
     *
     * @param table such as {@code Document.Invoice}
     */
    public DataObject create(String table) {
        return create(new Reference(table, UUID.randomUUID()));
    }

    /** Returns a new object that will have this reference. */
    public DataObject create(Reference reference) {
        return Errors.translating(() -> {
            Value.Ref ref = JavaValues.object(metadata, reference);
            Table table = metadata.table(ref.object());
            return new DataObject(metadata, Entry.complete(table, Map.of(table.ref(), ref), Map.of()), true);
        });
    }

    /**
     * Reads an object with its tabular sections. That uses all its fields, so every restriction on Read applies.
     *
     * @return empty if there is no such object. A filter-only session is refused instead, as for a hidden one
     */
    public Optional<DataObject> load(Reference reference) {
        return Errors.translating(() -> {
            Value.Ref ref = JavaValues.object(metadata, reference);
            return session.state()
                    .records(stored -> stored.load(metadata.table(ref.object()), ref))
                    .map(entry -> new DataObject(metadata, entry, false));
        });
    }

    /**
     * Returns an empty record set. Saved as it is, it removes all that the filter picks.
     *
     * @param filter for a register with a recorder, Recorder alone. For any other, any of its dimensions and Period; with none, the whole register
     */
    public RecordSet recordSet(String register, Map<String, ?> filter) {
        return Errors.translating(() -> {
            Table table = Registers.named(metadata, register);
            return new RecordSet(metadata, table, filter(table, filter), List.of());
        });
    }

    /** Returns a record set with the stored records that the filter picks. It fails if one of them is forbidden. */
    public RecordSet loadRecordSet(String register, Map<String, ?> filter) {
        return Errors.translating(() -> {
            Table table = Registers.named(metadata, register);
            Map<Field, Value> values = filter(table, filter);
            return new RecordSet(
                    metadata,
                    table,
                    values,
                    session.state().records(stored -> stored.read(Keys.of(table, values), List.of(Right.READ), false)));
        });
    }

    /**
     * Stores an object or a record set. Marking a posted document for deletion unposts it; any other change leaves its register records as they are.
     *
     * @throws ConflictException if the object has been changed or deleted since it was loaded, or a new one's reference is taken
     */
    public void save(Storable storable) {
        save(List.of(storable));
    }

    /** Stores them all as one write, which is checked as a set and not record by record. */
    public void save(Collection<? extends Storable> storables) {
        write(storables, Change.Mode.WRITE);
    }

    /**
     * Saves a document as posted, and replaces its register records with those that its {@link PostingHandler} makes.
     *
     * @throws InvalidInputException if it cannot be posted, or has registers and no handler
     */
    public void post(DataObject document) {
        Errors.running(() -> {
            if (!postingCode.containsKey(requireDocument(document))
                    && !document.table.declaration().links().isEmpty()) {
                throw Failure.badInput(WriteMessage.NO_POSTING_HANDLER.of(document.table));
            }
        });
        write(List.of(document), Change.Mode.POST);
    }

    /** Saves a document as not posted. If it was, its register records are removed. */
    public void unpost(DataObject document) {
        Errors.running(() -> requireDocument(document));
        write(List.of(document), Change.Mode.UNPOST);
    }

    /**
     * Sets or clears the deletion mark of this object alone, and not of those under it.
     *
     * @throws ConflictException if there is no such object
     */
    public void markForDeletion(Reference reference, boolean marked) {
        Errors.running(() -> {
            Value.Ref ref = JavaValues.object(metadata, reference);
            writer().markForDeletion(metadata.table(ref.object()), ref, marked);
        });
    }

    /**
     * Deletes an object, and a document's register records. References to it are left as they are.
     *
     * @throws ConflictException if it has been changed or deleted since it was loaded
     */
    public void delete(DataObject object) {
        requireOwn(object.metadata);
        Errors.running(() -> writer().write(List.of(new Change.Delete(
                object.table, object.ref(), object.values.get(object.table.get(Standard.DATA_VERSION))))));
    }

    /**
     * Deletes objects as they are stored now, as one write.
     *
     * @throws ConflictException if one of them does not exist
     */
    public void delete(Collection<Reference> references) {
        Errors.running(() -> writer().write(references.stream()
                .map(reference -> JavaValues.object(metadata, reference))
                .distinct()
                .map(ref -> new Change.Delete(metadata.table(ref.object()), ref, null))
                .toList()));
    }

    /** Returns the value of a constant, which is named with or without {@code Constant.} */
    public Object constant(String name) {
        return Errors.translating(() -> {
            Table table = constantTable(name);
            Field field = table.get(Standard.VALUE);
            List<Entry> rows = session.state()
                    .records(stored -> stored.read(Keys.of(table, Map.of()), List.of(Right.READ), false));
            return requireNonNull(JavaValues.toJava(
                    rows.isEmpty() ? Entry.emptyOf(field) : rows.get(0).get(field)));
        });
    }

    /** Stores the value of a constant, or with {@code null} its empty value. */
    public void setConstant(String name, @Nullable Object value) {
        Errors.running(() -> {
            Table table = constantTable(name);
            writer().write(List.of(new Change.Replace(
                    table,
                    Map.of(),
                    List.of(Entry.of(
                            table, List.of(JavaValues.fromJava(metadata, table, table.get(Standard.VALUE), value)))))));
        });
    }

    private void write(Collection<? extends Storable> storables, Change.Mode mode) {
        Errors.running(() -> {
            Map<DataObject, Entry> sent = new HashMap<>();
            List<Change> changes = new ArrayList<>();
            for (Storable storable : storables) {
                if (storable instanceof DataObject object) {
                    requireOwn(object.metadata);
                    Change.Save save = object.saving(mode);
                    sent.put(object, save.entry());
                    changes.add(save);
                } else {
                    requireOwn(((RecordSet) storable).metadata);
                    changes.add(((RecordSet) storable).replacing());
                }
            }
            Map<Value.Ref, Entry> stored = writer().write(changes);
            Transaction around = session.state().transactions().current();
            sent.forEach((object, entry) -> {
                Runnable undoing = object.stored(entry, requireNonNull(stored.get(entry.ref())));
                if (around != null) {
                    around.onRollback(undoing);
                }
            });
        });
    }

    private Writer writer() {
        return new Writer(session.state(), postingCode);
    }

    private void requireOwn(Metadata owner) {
        if (!owner.equals(metadata)) {
            throw new IllegalArgumentException("It was made with another Configuration");
        }
    }

    private static ObjectName requireDocument(DataObject object) {
        if (object.table.object().kind() != Kind.DOCUMENT) {
            throw Failure.badInput(WriteMessage.NOT_POSTABLE.of(object.table));
        }
        return object.table.object();
    }

    private Table constantTable(String name) {
        return metadata.table(metadata.objects().get(Kind.CONSTANT, name));
    }

    private Map<Field, Value> filter(Table table, Map<String, ?> given) {
        Map<Field, Value> filter = new HashMap<>();
        given.forEach((name, value) -> {
            Field field = table.requiredField(name);
            if (filter.put(field, JavaValues.fromJava(metadata, table, field, value)) != null) {
                throw Failure.badInput(Message.GIVEN_TWICE.of(name));
            }
        });
        Registers.checkFilter(table, filter.keySet());
        return filter;
    }
}
