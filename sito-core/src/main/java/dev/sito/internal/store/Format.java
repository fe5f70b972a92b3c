package dev.sito.internal.store;

import dev.sito.internal.layout.Shape;
import dev.sito.internal.text.Failure;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.UnaryOperator;

/**
 * The one row that makes a database Sito's, and the tables of Sito's own that come with it.
 *
 * @param id tells this database from any other
 * @param structure changes whenever a migration begins
 * @param stage how far a migration has come
 * @param target stands for the configuration that it is heading for
 */
public record Format(UUID id, UUID structure, Stage stage, String target) {
    /** Raise it, and migrate from the one before, whenever anything that the manual's page on storage describes changes. */
    public static final int VERSION = 1;

    static final String TABLE = "sito.format";

    private static final List<String> TABLES = List.of(
            "\"sito.tables\" (\"name\" VARCHAR PRIMARY KEY, \"definition\" VARCHAR NOT NULL, \"made\" BOOLEAN NOT NULL)",
            "\"sito.users\" (\"key\" VARCHAR PRIMARY KEY, \"id\" UUID NOT NULL, \"name\" VARCHAR NOT NULL, \"roles\" VARCHAR NOT NULL, \"disabled\" BOOLEAN NOT NULL, \"password\" VARCHAR)",
            "\"sito.parameters\" (\"user\" VARCHAR, \"name\" VARCHAR, \"id\" VARCHAR NOT NULL, \"value\" VARCHAR NOT NULL, PRIMARY KEY (\"user\", \"name\"))",
            "\"sito.counters\" (\"table\" VARCHAR, \"period\" TIMESTAMP, \"last\" NUMERIC(38) NOT NULL, \"width\" INTEGER NOT NULL, PRIMARY KEY (\"table\", \"period\"))",
            "\"sito.audit\" (\"id\" BIGINT GENERATED ALWAYS AS IDENTITY PRIMARY KEY, \"time\" TIMESTAMP WITH TIME ZONE NOT NULL, \"user\" VARCHAR, \"event\" VARCHAR NOT NULL, \"detail\" VARCHAR NOT NULL)",
            "\"sito.tokens\" (\"digest\" VARCHAR PRIMARY KEY, \"user\" VARCHAR NOT NULL, \"id\" UUID NOT NULL, \"password\" VARCHAR NOT NULL, \"expires\" TIMESTAMP WITH TIME ZONE NOT NULL)",
            "\"sito.attempts\" (\"id\" UUID PRIMARY KEY, \"user\" VARCHAR NOT NULL, \"address\" VARCHAR NOT NULL, \"time\" TIMESTAMP WITH TIME ZONE NOT NULL)",
            "\"sito.cancels\" (\"user\" UUID, \"query\" UUID, \"expires\" TIMESTAMP WITH TIME ZONE NOT NULL, PRIMARY KEY (\"user\", \"query\"))",
            "\"sito.format\" (\"one\" BOOLEAN PRIMARY KEY, \"version\" INTEGER NOT NULL, \"id\" UUID NOT NULL, \"structure\" UUID NOT NULL, \"stage\" VARCHAR NOT NULL, \"target\" VARCHAR NOT NULL)");

    public enum Stage {
        READY,
        COPYING,
        DROPPING,
        RENAMING
    }

    /** Empty for a database that Sito has not set up. */
    static Optional<Format> find(Transaction transaction, Backend backend) {
        return readIf(transaction, backend.columnsQuery());
    }

    /** For the application's own connection, whose path may have its own schema before Sito's. */
    static Optional<Format> findVisible(Transaction transaction, Backend backend) {
        return readIf(transaction, backend.visibleQuery());
    }

    private static Optional<Format> readIf(Transaction transaction, String exists) {
        return transaction.query(exists, row -> true, TABLE).isEmpty() ? Optional.empty() : read(transaction);
    }

    public static Optional<Format> read(Transaction transaction) {
        return transaction
                .query("SELECT * FROM \"sito.format\"", row -> {
                    if (row.getInt("version") != VERSION) {
                        throw Failure.badInput(StoreMessage.OTHER_FORMAT.of(row.getInt("version"), VERSION));
                    }
                    return new Format(
                            row.getObject("id", UUID.class),
                            row.getObject("structure", UUID.class),
                            Stage.valueOf(row.getString("stage")),
                            row.getString("target"));
                })
                .stream()
                .findFirst();
    }

    /** The row comes last, so on H2, which commits each new table, it is there only when all the rest is. */
    static Format create(Transaction transaction, UnaryOperator<String> createTable, List<Shape> shapes) {
        TABLES.forEach(definition -> transaction.update(createTable.apply(definition)));
        StoredShapes.replace(transaction, shapes, Set.of());
        Format format = new Format(UUID.randomUUID(), UUID.randomUUID(), Stage.READY, "");
        transaction.update(
                "INSERT INTO \"sito.format\" VALUES (TRUE, ?, ?, ?, ?, ?)",
                VERSION,
                format.id,
                format.structure,
                format.stage.name(),
                format.target);
        return format;
    }

    /** Every open Sito stops using the database once this is committed. */
    public static void moveTo(Transaction transaction, Stage stage, String target) {
        transaction.update(
                "UPDATE \"sito.format\" SET \"structure\" = ?, \"stage\" = ?, \"target\" = ?",
                UUID.randomUUID(),
                stage.name(),
                target);
    }
}
