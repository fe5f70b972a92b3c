package dev.sito.internal.migrate;

import dev.sito.internal.data.Entry;
import dev.sito.internal.data.PredefinedItems;
import dev.sito.internal.layout.Layout;
import dev.sito.internal.layout.Shape;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Table;
import dev.sito.internal.store.Server;
import dev.sito.internal.store.Transaction;
import java.util.List;
import java.util.Set;

/** Makes a table's predefined records those of the configuration. What users have put in their fields stays. */
final class PredefinedChanges {
    private PredefinedChanges() {}

    /** {@code made} names the tables that exist. One that is made later gets its rows then. */
    static void apply(Metadata metadata, Server server, Transaction transaction, TableChange change, Set<String> made) {
        if (!change.wanted().object().kind().hasPredefinedItems()
                || !change.wanted().section().isEmpty()) {
            return;
        }
        Table table = metadata.table(change.wanted().object());
        String mark = "UPDATE " + Layout.quoted(table) + " SET " + column(server, table, Standard.PREDEFINED) + " = ?, "
                + column(server, table, Standard.PREDEFINED_DATA_NAME) + " = ? WHERE "
                + column(server, table, Standard.REF) + " = ?";
        Pairs<Shape.Item> items = TypeChanges.items(change.stored(), change.wanted());
        items.removed().forEach(item -> transaction.update(mark, false, "", item.id()));
        for (Shape.Item item : change.wanted().items()) {
            boolean isNew = items.of(item).isEmpty();
            if (items.of(item).filter(old -> old.name().equals(item.name())).isEmpty()
                    && transaction.update(mark, true, item.name(), item.id()) == 0
                    && isNew) {
                Entry entry = PredefinedItems.of(metadata, table).stream()
                        .filter(found -> found.ref().id().equals(item.id()))
                        .findFirst()
                        .orElseThrow();
                server.rows(transaction).insertRows(table, List.of(entry));
                table.sections().stream()
                        .filter(section -> made.contains(section.toString()))
                        .forEach(section -> server.rows(transaction).insertRows(section, entry.rows(section)));
            }
        }
    }

    private static String column(Server server, Table table, Standard standard) {
        return server.layout()
                .quoted(Layout.columns(List.of(table.get(standard))).get(0));
    }
}
