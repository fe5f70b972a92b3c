package dev.sito.internal.bsl.data;

import dev.sito.internal.bsl.session.Session;
import dev.sito.internal.bsl.value.BslType;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Value;
import java.util.List;
import java.util.Map;

/** The rows of one object's tabular section. */
final class TabularSection extends TableRows {
    private TabularSection(Session session, Table section) {
        super(session, new RecordShape(session, section));
    }

    static TabularSection read(Session session, Table section, Value.Ref owner) {
        TabularSection rows = new TabularSection(session, section);
        rows.load(stored(session, section, owner));
        return rows;
    }

    static void delete(Session session, Table section, Value.Ref owner) {
        stored(session, section, owner).forEach(record -> session.changes().delete(section, record));
    }

    private static List<List<Value>> stored(Session session, Table section, Value.Ref owner) {
        return owner.isEmpty() ? List.of() : session.records().matching(section, Map.of(section.ref(), owner));
    }

    void write(Value.Ref owner) {
        delete(session, shape.table, owner);
        members.forEach(row ->
                session.changes().write(shape.table, shape.record(row, Map.of(shape.table.ref(), owner))));
    }

    @Override
    public BslType type() {
        return BslType.of(shape.table.object(), "TabularSection");
    }
}
