package dev.sito.internal.write;

import dev.sito.internal.data.Entry;
import dev.sito.internal.data.Keys;
import dev.sito.internal.engine.Writing;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Value;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Deletes objects of one table. A document's register records go with it, with no further check. */
final class ObjectDeletes implements Step {
    private static final List<Right> RIGHTS = List.of(Right.READ, Right.DELETE);

    private final Writing writing;
    private final Table table;
    private final List<Change.Delete> deletes;
    private final Registers registers;
    private final List<Value.Ref> references;
    private final Keys keys;

    ObjectDeletes(Writing writing, Table table, List<Change.Delete> deletes, Registers registers) {
        this.writing = writing;
        this.table = table;
        this.deletes = deletes;
        this.registers = registers;
        this.references = deletes.stream().map(Change.Delete::reference).toList();
        this.keys = Keys.of(table, table.ref(), references);
    }

    @Override
    public List<Table> written() {
        return registers.withDocument();
    }

    @Override
    public Set<Table> reliedOn() {
        return writing.records().reliedOn(keys, RIGHTS);
    }

    @Override
    public void checkBefore() {
        Map<Value.Ref, Entry> stored = writing.records().read(keys, RIGHTS, false).stream()
                .collect(Collectors.toMap(Entry::ref, entry -> entry));
        for (Change.Delete delete : deletes) {
            Entry entry = Optional.ofNullable(stored.get(delete.reference()))
                    .orElseThrow(() -> ObjectSaves.missing(writing, table));
            if (delete.version() != null) {
                ObjectSaves.requireVersion(entry, delete.version());
            }
            writing.changeRights().ifPresent(rights -> rights.requireDelete(entry));
        }
    }

    @Override
    public void remove() {
        writing.rows().delete(keys);
        registers.recordsOf(references).forEach(writing.rows()::delete);
    }
}
