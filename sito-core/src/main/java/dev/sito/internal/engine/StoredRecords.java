package dev.sito.internal.engine;

import dev.sito.internal.bind.Parameters;
import dev.sito.internal.data.Entry;
import dev.sito.internal.data.Keys;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Value;
import dev.sito.internal.plan.Selection;
import dev.sito.internal.restrict.RecordPlans;
import dev.sito.internal.restrict.Verdicts;
import dev.sito.internal.text.Failure;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads and tests whole stored records under a session's rights. Each method fails if one of the records is forbidden. */
public final class StoredRecords {
    /** Up to about this many records, testing each costs less than reading the access data ahead. */
    private static final int FEW = 100;

    private final Compiler compiler;
    private final Viewer viewer;
    private final Parameters settings;
    private final Snapshots snapshots;
    private final @Nullable AccessWatcher watcher;

    StoredRecords(UserSession session, Viewer viewer, Snapshots snapshots) {
        this.compiler = session.engine().compiler();
        this.watcher = session.watcher();
        this.viewer = viewer;
        this.settings = session.settings();
        this.snapshots = snapshots;
    }

    /** In the order of their keys. Only objects picked by Ref can come {@code withSections}. */
    public List<Entry> read(Keys keys, List<Right> rights, boolean withSections) {
        List<Table> tables = withSections ? keys.table().withSections() : List.of(keys.table());
        List<Entry> entries = new ArrayList<>();
        for (List<Value[]> rows : run(keys, rights, tables)) {
            entries.addAll(RecordPlans.entries(tables, rows).orElseThrow(() -> refusal(keys, rights)));
        }
        return entries;
    }

    public Optional<Entry> load(Table table, Value.Ref object) {
        Optional<Entry> found = read(Keys.of(table, table.ref(), List.of(object)), List.of(Right.READ), true).stream()
                .findFirst();
        if (found.isEmpty()) {
            refuseMissingIfFilterOnly(table);
        }
        return found;
    }

    /** Returns how many records there are. */
    public long check(Keys keys, List<Right> rights) {
        return count(keys, rights).orElseThrow(() -> refusal(keys, rights));
    }

    /** Empty if one of the records is forbidden. */
    Optional<Long> count(Keys keys, List<Right> rights) {
        Optional<Long> total = Optional.of(0L);
        for (List<Value[]> rows : run(keys, rights, List.of())) {
            total = total.flatMap(sum -> RecordPlans.count(rows.get(0)).map(more -> sum + more));
        }
        return total;
    }

    /** The tables that {@link #check} would read. It fails at once if a right is missing altogether. */
    public Set<Table> reliedOn(Keys keys, List<Right> rights) {
        return compile(keys, rights, List.of()).tables();
    }

    /** Like {@link #check}, but asks the database nothing where no restriction applies. */
    public void require(Keys keys, List<Right> rights) {
        if (!keys.isEmpty() && isRestricted(keys, rights)) {
            check(keys, rights);
        }
    }

    /** Whether a restriction on one of the rights could forbid a record. */
    public boolean isRestricted(Keys keys, List<Right> rights) {
        return compile(keys, rights, List.of()).isRestricted();
    }

    /** A filter-only session must not be able to tell a missing object from a hidden one. */
    public void refuseMissingIfFilterOnly(Table table) {
        if (viewer.mode() == Viewer.Mode.FILTER_ONLY) {
            throw RecordPlans.refusal(table, Right.READ);
        }
    }

    private List<List<Value[]>> run(Keys keys, List<Right> rights, List<Table> tables) {
        Prepared prepared = compile(keys, rights, tables);
        if (watcher != null && prepared.isRestricted()) {
            rights.forEach(right -> watcher.applying(keys, right, Verdicts.allFields(keys.table())));
        }
        return Selection.portions(keys.values()).stream()
                .map(portion -> prepared.outputs(Selection.of(keys).arguments(portion), snapshots))
                .toList();
    }

    private Prepared compile(Keys keys, List<Right> rights, List<Table> tables) {
        boolean narrow = keys.fields().containsAll(keys.table().key())
                || keys.fields().stream().anyMatch(field -> field.is(Standard.RECORDER));
        boolean unchecked = rights.isEmpty() || viewer.mode() == Viewer.Mode.PRIVILEGED;
        boolean byOneRef =
                keys.values().size() == 1 && keys.table().object().kind().hasObjects();
        return compiler.records(
                Selection.of(keys),
                tables,
                unchecked ? List.of() : rights,
                unchecked
                        ? Viewer.PRIVILEGED
                        : narrow && keys.values().size() <= FEW && !byOneRef ? viewer.literal() : viewer,
                settings);
    }

    /** The rights are tested together, and apart only to name the one that refuses. */
    private Failure refusal(Keys keys, List<Right> rights) {
        return RecordPlans.refusal(
                keys.table(),
                rights.subList(0, rights.size() - 1).stream()
                        .filter(right -> count(keys, List.of(right)).isEmpty())
                        .findFirst()
                        .orElse(rights.get(rights.size() - 1)));
    }
}
