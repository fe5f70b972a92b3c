package dev.sito.internal.engine;

import dev.sito.internal.data.Entry;
import dev.sito.internal.data.Keys;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Targets;
import dev.sito.internal.model.Value;
import dev.sito.internal.plan.Input;
import dev.sito.internal.plan.Plan;
import dev.sito.internal.restrict.Restrictor;
import dev.sito.internal.restrict.Rights;
import dev.sito.internal.restrict.Verdicts;
import dev.sito.internal.store.Snapshot;
import dev.sito.internal.store.UserTables;
import dev.sito.internal.text.Failure;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads all the records that a session could load, from one snapshot, and holds only a portion of them at a time. */
public final class WholeRecords {
    private static final int PORTION = 2_000;

    private final UserSession session;
    private boolean started;

    public WholeRecords(UserSession session) {
        session.calls().refuseInSafeMode(SessionMessage.EXPORTING.of());
        CallStack.refuseOnSafeThread(SessionMessage.EXPORTING.of());
        this.session = session;
    }

    /** Those that the session has the right to read. One that has never been created holds nothing but its predefined items, and is left out. */
    public List<Table> readableTables() {
        Rights rights = new Rights(session.roles(), false);
        return session.metadata().readableTables().stream()
                .filter(table ->
                        table.object().kind() != Kind.ENUM && table.object().kind() != Kind.DOCUMENT_JOURNAL)
                .filter(table -> session.calls().isPrivileged() || rights.has(Targets.of(table), Right.READ))
                .filter(table -> session.engine().database().mayHoldRecords(table))
                .toList();
    }

    /** Table by table, each in the order of its key. */
    public void read(List<Table> tables, Consumer<Entry> reader) {
        tables.forEach(table -> session.require(Targets.of(table), Right.READ));
        started = false;
        session.reading((viewer, snapshots) -> {
            if (started) {
                throw Failure.conflict(SessionMessage.CHANGED_WHILE_EXPORTING.of());
            }
            // Every setting is read, and every table made, before the snapshot begins.
            List<Prepared> plans =
                    tables.stream().map(table -> prepare(table, viewer)).toList();
            Set<Table> needed = Stream.concat(
                            plans.stream().flatMap(plan -> plan.tables().stream()),
                            tables.stream().flatMap(table -> table.withSections().stream()))
                    .collect(Collectors.toSet());
            Snapshot snapshot = snapshots.open(needed, false);
            try (snapshot) {
                for (int index = 0; index < plans.size(); index++) {
                    try (Cursor cursor = plans.get(index).open(Map.of(), snapshots)) {
                        pass(tables.get(index), cursor, new StoredRecords(session, viewer, snapshots), reader);
                    }
                }
            }
            return plans;
        });
    }

    /** The session parameters that are stored for each user by their key, or for {@link UserTables#EVERYONE}. */
    public List<UserTables.Parameter> storedParameters() {
        session.require(Targets.CONFIGURATION, Right.ADMINISTRATION);
        return session.transactions().consult(UserTables::allParameters);
    }

    private Prepared prepare(Table table, Viewer viewer) {
        List<Field> fields = table.sections().isEmpty() ? table.fields() : table.key();
        return session.engine()
                .compiler()
                .prepare(
                        viewer.mode() == Viewer.Mode.PRIVILEGED
                                ? Restrictor.privileged(Plan.ofFields(Input.Scan.of(table), fields, true))
                                : new Verdicts(session.engine().restrictions(), viewer.rights(), session.settings())
                                        .readable(table, Verdicts.allFields(table), fields),
                        viewer.specialise());
    }

    private void pass(Table table, Cursor cursor, StoredRecords records, Consumer<Entry> reader) {
        while (cursor.hasNext()) {
            started = true;
            List<List<Value>> rows = new ArrayList<>();
            while (rows.size() < PORTION && cursor.hasNext()) {
                rows.add(cursor.next());
            }
            (table.sections().isEmpty()
                            ? rows.stream().map(row -> Entry.of(table, row)).toList()
                            : records.read(new Keys(table, table.key(), rows), List.of(Right.READ), true))
                    .forEach(reader);
        }
    }
}
