package dev.sito.internal.infobasefile;

import dev.sito.internal.data.RecordSource;
import dev.sito.internal.engine.Engine;
import dev.sito.internal.engine.Loading;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Primitive;
import dev.sito.internal.model.Table;
import dev.sito.internal.store.Account;
import dev.sito.internal.store.BulkWriter;
import dev.sito.internal.store.StoreMessage;
import dev.sito.internal.text.Failure;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;

/** Copies a whole infobase into a database of Sito's: all of it, or nothing. */
public final class InfobaseCopy {
    /** What becomes of the records and users that the database has. */
    public enum Existing {
        REFUSE,
        REPLACE
    }

    private static final int TOLD_EVERY = 5_000;

    /** A writer waits for some thousands of records, which would be too many if each held a file. */
    private static final long WAITING_BYTES = 96 << 20;

    private final Metadata metadata;
    private final RecordSource source;
    private final List<Table> tables;
    private final List<Account> accounts;
    private final long records;

    /** Decodes every row, so that a damaged infobase is refused before the database is touched. */
    public InfobaseCopy(InfobaseFile infobase) {
        metadata = infobase.metadata();
        source = infobase.contents().records();
        accounts = infobase.accounts();
        tables = metadata.readableTables().stream()
                .filter(table ->
                        table.object().kind() != Kind.ENUM && table.object().kind() != Kind.DOCUMENT_JOURNAL)
                .flatMap(table -> table.withSections().stream())
                .toList();
        // A table that is left out would be made empty if a later version of Sito could read its object.
        List<Failure> unreadable = new ArrayList<>(metadata.unreadableTables().values());
        unreadable.addAll(metadata.unreadableCommonAttributes().values());
        if (!unreadable.isEmpty()) {
            throw unreadable.get(0);
        }
        long[] count = {0};
        tables.forEach(table -> source.read(table, entry -> count[0]++));
        records = count[0];
    }

    /** With the rows of tabular sections. */
    public long records() {
        return records;
    }

    public int users() {
        return accounts.size();
    }

    /** {@code progress} hears how many more records are written. */
    public void into(Engine engine, Existing existing, IntConsumer progress) {
        try (Loading loading = Loading.begin(engine, List.of(), tables, List.of())) {
            if (existing == Existing.REFUSE && loading.holdsData(tables)) {
                throw Failure.badInput(InfobaseFileMessage.DATABASE_NOT_EMPTY.of())
                        .advising(InfobaseFileMessage.REPLACE_IT.of());
            }
            loading.replaceUsers(accounts);
            for (Table table : tables) {
                loading.clear(table);
                try {
                    loading.write(writer -> copy(table, writer, progress));
                } catch (Failure failure) {
                    throw failure.problem().phrase() == StoreMessage.KEY_TAKEN ? source.repeatedKey(table) : failure;
                }
            }
            loading.commit();
        }
    }

    private void copy(Table table, BulkWriter writer, IntConsumer progress) {
        boolean mayBeLarge = table.fields().stream()
                .anyMatch(field -> field.types().has(Primitive.BINARY)
                        || (field.types().has(Primitive.STRING)
                                && field.domain().length() == 0));
        int[] untold = {0};
        long[] waiting = {0};
        source.read(table, entry -> {
            writer.put(entry);
            waiting[0] += mayBeLarge ? entry.weight() : 0;
            if (waiting[0] >= WAITING_BYTES) {
                writer.finish();
                waiting[0] = 0;
            }
            if (++untold[0] == TOLD_EVERY) {
                progress.accept(TOLD_EVERY);
                untold[0] = 0;
            }
        });
        progress.accept(untold[0]);
    }
}
