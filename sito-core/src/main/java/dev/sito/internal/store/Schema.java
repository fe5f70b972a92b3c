package dev.sito.internal.store;

import dev.sito.internal.data.Entry;
import dev.sito.internal.data.PredefinedItems;
import dev.sito.internal.layout.Layout;
import dev.sito.internal.layout.Shape;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Table;
import dev.sito.internal.text.Failure;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Sets a database up or checks that it fits the configuration, and creates each table when it is first needed. */
final class Schema {
    private static final int NAMED_DIFFERENCES = 3;

    /** H2 has no lock that could keep two instances from setting one database up at once. */
    private static final Object SETTING_UP = new Object();

    enum Lifetime {
        STORED,
        PROCESS,
        TRANSACTION
    }

    private final Metadata metadata;
    private final Server server;
    private final Lifetime lifetime;
    private final Ddl ddl;
    private final @Nullable TableCache cache;
    private final Format format;
    private final boolean wasSetUp;
    private final Set<String> made = ConcurrentHashMap.newKeySet();
    private final Set<Table> ready = ConcurrentHashMap.newKeySet();
    private final Map<String, Failure> heldBack = new ConcurrentHashMap<>();

    Schema(Metadata metadata, Server server, Lifetime lifetime) {
        this(metadata, server, lifetime, null);
    }

    /** With a {@code cache}, a new table starts with the records of its source. */
    Schema(Metadata metadata, Server server, Lifetime lifetime, @Nullable TableCache cache) {
        this.cache = cache;

        this.metadata = metadata;
        this.server = server;
        this.lifetime = lifetime;
        // All the roles of a dump take seconds to read, which only a table that lasts is worth.
        this.ddl = new Ddl(metadata, server, lifetime == Lifetime.STORED || !metadata.isDump());
        Optional<Format> found = server.findFormat();
        this.wasSetUp = found.isPresent();
        this.format = found.map(this::checked).orElseGet(this::setUp);
        if (lifetime == Lifetime.STORED && !metadata.isDump()) {
            ensure(allTables(), null);
        }
    }

    /** A change of roles may ask for more indexes. */
    void complete() {
        for (Table table : allTables()) {
            if (made.contains(table.toString())) {
                try (Transaction transaction = begin()) {
                    ddl.indexes(table).forEach(transaction::update);
                    transaction.commit();
                }
            }
        }
        ensure(allTables(), null);
    }

    boolean isStored() {
        return wasSetUp || lifetime == Lifetime.STORED;
    }

    Format format() {
        return format;
    }

    /** {@code current} is the caller's transaction, if it has one. */
    void ensure(Collection<Table> tables, @Nullable Transaction current) {
        if (!ready.containsAll(tables)) {
            ensureMissing(tables, current);
        }
    }

    boolean has(Collection<Table> tables) {
        return ready.containsAll(tables)
                || tables.stream()
                        .flatMap(table -> server.layout().stored(table).stream())
                        .allMatch(table -> made.contains(table.toString()));
    }

    boolean mayHoldRecords(Table table) {
        return cache != null || has(List.of(table));
    }

    private List<Table> allTables() {
        return metadata.readableTables().stream()
                .filter(table -> table.object().kind() != Kind.ENUM)
                .flatMap(table -> table.withSections().stream())
                .toList();
    }

    private Format checked(Format found) {
        if (found.stage() != Format.Stage.READY) {
            throw Failure.badInput(StoreMessage.MIGRATION_UNFINISHED.of()).advising(StoreMessage.RUN_MIGRATE.of());
        }
        StoredShapes stored = server.consult(StoredShapes::read);
        heldBack.putAll(Shape.heldBack(metadata, stored.definitions()));
        List<String> differing = stored.differingFrom(Shape.allOf(metadata)).stream()
                .filter(name -> !heldBack.containsKey(name))
                .toList();
        if (!differing.isEmpty()) {
            throw Failure.badInput(StoreMessage.OTHER_STRUCTURE.of(
                            differing.size(),
                            differing.stream().limit(NAMED_DIFFERENCES).toList()))
                    .advising(StoreMessage.RUN_MIGRATE.of());
        }
        stored.made().stream().filter(name -> !heldBack.containsKey(name)).forEach(made::add);
        return found;
    }

    private Format setUp() {
        List<Shape> shapes = lifetime == Lifetime.STORED ? Shape.allOf(metadata) : List.of();
        synchronized (SETTING_UP) {
            try (Transaction transaction = begin()) {
                if (Format.find(transaction, server.backend()).isEmpty()) {
                    Format created = Format.create(transaction, this::createTable, shapes);
                    transaction.commit();
                    return created;
                }
            }
        }
        return checked(server.findFormat().orElseThrow());
    }

    private synchronized void ensureMissing(Collection<Table> tables, @Nullable Transaction current) {
        for (Table table : tables.stream()
                .flatMap(wanted -> server.layout().stored(wanted).stream())
                .toList()) {
            Failure unreadable = heldBack.get(table.main().toString());
            if (unreadable != null) {
                throw Failure.badInput(StoreMessage.HELD_BACK.of(table, unreadable));
            }
            if (made.contains(table.toString())) {
                continue;
            }
            if (cache == null) {
                create(table);
            } else {
                cache.provide(table, server, ddl);
            }
            made.add(table.toString());
            if (lifetime == Lifetime.TRANSACTION && current != null) {
                // It was made on the caller's own connection, and goes when the caller's work does.
                current.onRollback(() -> {
                    made.remove(table.toString());
                    ready.clear();
                });
            }
        }
        ready.addAll(tables);
    }

    /** H2 commits each of these statements but the last two, so only the mark says that a stored table is whole. */
    private void create(Table table) {
        boolean stored = lifetime == Lifetime.STORED;
        List<Entry> seeds = PredefinedItems.firstRecords(metadata, table);
        try (Transaction transaction = begin()) {
            if (stored) {
                requireStructure(Format.read(transaction).orElseThrow().structure());
                if (StoredShapes.isMade(transaction, table)) {
                    return;
                }
            }
            transaction.update(createTable(ddl.definition(table, Layout.quoted(table))));
            // H2 would commit before creating an index.
            boolean withIndexes = lifetime != Lifetime.TRANSACTION || server.backend() != Backend.H2;
            if (withIndexes) {
                ddl.indexes(table).forEach(transaction::update);
            }
            StoredTotals.of(server, transaction, table)
                    .ifPresent(totals -> totals.create(ddl, this::createTable, withIndexes));
            if (!stored || StoredShapes.markMade(transaction, table)) {
                server.rows(transaction).insertRows(table, seeds);
            }
            transaction.commit();
        }
    }

    void requireStructure(UUID current) {
        if (!current.equals(format.structure())) {
            throw Failure.badInput(StoreMessage.MIGRATED_MEANWHILE.of());
        }
    }

    private Transaction begin() {
        Transaction transaction = server.begin();
        return Jdbc.closingOnError(transaction, () -> {
            if (lifetime == Lifetime.STORED) {
                server.backend().lockSchema(transaction);
            }
            return transaction;
        });
    }

    private String createTable(String definition) {
        return lifetime == Lifetime.TRANSACTION
                ? server.backend().createTemporary(definition)
                : "CREATE TABLE IF NOT EXISTS " + definition;
    }
}
