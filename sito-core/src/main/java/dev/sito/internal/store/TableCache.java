package dev.sito.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.sito.internal.data.RecordSource;
import dev.sito.internal.layout.Layout;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Totals;
import dev.sito.internal.text.CheckedLines;
import dev.sito.internal.text.Digests;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.FileFailures;
import dev.sito.internal.text.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.h2.jdbcx.JdbcConnectionPool;

/**
 * An H2 database in a folder, whose tables are filled from a {@link RecordSource} when they are first needed, and are
 * there for the next run.
 *
 * <p>A list beside the database names the tables that hold exactly the source's records. It is removed at the start and
 * written at the end, so after a kill the next run begins afresh. A table that has been written to is not listed, and is
 * dropped: nothing that is laid over the source stays in the cache.
 */
public final class TableCache {
    private static final int CONNECTIONS = 256;
    private static final long CACHE_KILOBYTES =
            Math.min(256 << 20, Runtime.getRuntime().maxMemory() / 10) >> 10;

    /** The file need not survive a crash, so old pages can be used again at once. Moving pages only takes time. */
    private static final String SETTINGS = ";TRACE_LEVEL_FILE=0;QUERY_CACHE_SIZE=64;RETENTION_TIME=0"
            + ";AUTO_COMPACT_FILL_RATE=0;MAX_COMPACT_TIME=0;DB_CLOSE_ON_EXIT=FALSE;CACHE_SIZE="
            + CACHE_KILOBYTES;

    private static final String CHANGES =
            "SELECT TABLE_NAME, LAST_MODIFICATION FROM INFORMATION_SCHEMA.TABLES WHERE TABLE_SCHEMA = 'PUBLIC'";

    private static final String SEAL = "SELECT REMARKS FROM INFORMATION_SCHEMA.SCHEMATA WHERE SCHEMA_NAME = 'PUBLIC'";

    /** {@code structure} stands for the table's definition, and {@code change} is H2's count of its changes. */
    private record Filled(String structure, long change) {}

    private final Path list;
    private final Path file;
    private final String url;
    private final RecordSource source;
    private final Runnable onClose;

    /** By SQL name. */
    private final Map<String, Filled> filled = new ConcurrentHashMap<>();

    /** Those that have failed half-way, which would take as long to fail again. */
    private final Map<Table, Text> unreadable = new ConcurrentHashMap<>();

    /** The caller must keep others out of the folder, until {@code onClose} is run. */
    public TableCache(Path folder, RecordSource source, Runnable onClose) {
        this.list = folder.resolve("tables.txt");
        this.file = folder.resolve("tables.mv.db");
        this.url = Locations.url(file.toString()) + SETTINGS;
        this.source = source;
        this.onClose = onClose;
    }

    /** Closing the server ends the use of the cache. */
    Server open(Metadata metadata) {
        // While it is open, H2's counts of changes are comparable.
        Connection keeper = Jdbc.closingOnError(onClose::run, this::connect);
        JdbcConnectionPool pool = JdbcConnectionPool.create(url, "", "");
        pool.setMaxConnections(CONNECTIONS);
        return Server.at(metadata, url, pool, () -> {
            try {
                pool.dispose();
                close(keeper);
            } finally {
                onClose.run();
            }
        });
    }

    /**
     * Makes a table and fills it, unless an earlier run has. This is done on a thread of its own, so that a limit on the
     * time of one question does not keep a large table from ever being loaded.
     */
    void provide(Table table, Server server, Ddl ddl) {
        Text problem = unreadable.get(table);
        if (problem != null) {
            throw Failure.badInput(problem);
        }
        String structure = structureOf(table);
        List<String> names = sqlNames(table);
        if (names.stream()
                .map(filled::get)
                .allMatch(known -> known != null && known.structure().equals(structure))) {
            return;
        }
        names.forEach(filled::remove);
        try {
            CompletableFuture.runAsync(() -> fill(table, server, ddl), work -> new Thread(work, "sito-load").start())
                    .join();
        } catch (CompletionException exception) {
            if (exception.getCause() instanceof Error error) {
                throw error;
            }
            throw exception.getCause() instanceof RuntimeException cause ? cause : exception;
        }
    }

    private void fill(Table table, Server server, Ddl ddl) {
        List<String> names = sqlNames(table);
        TableFilling filling = new TableFilling(table, server, ddl, names);
        try {
            source.read(table, filling::add);
            filling.finish();
        } catch (Failure failure) {
            Failure named = failure.problem().phrase() == StoreMessage.KEY_TAKEN ? source.repeatedKey(table) : failure;
            if (filling.hasStored() && !named.isOfDatabase()) {
                unreadable.put(table, named.problem());
            }
            throw named;
        }
        server.consult(reading -> reading.query(CHANGES, row -> {
            if (names.contains(row.getString(1))) {
                filled.put(row.getString(1), new Filled(structureOf(table), row.getLong(2)));
            }
            return true;
        }));
    }

    private Connection connect() throws SQLException {
        Optional<List<String>> lines = CheckedLines.read(list);
        try {
            Files.createDirectories(requireNonNull(file.getParent()));
            Files.deleteIfExists(list);
            if (lines.isPresent()) {
                try {
                    return resume(lines.get());
                } catch (SQLException | Failure damaged) {
                    filled.clear();
                }
            }
            Files.deleteIfExists(file);
        } catch (IOException exception) {
            throw FileFailures.unwritable(file, exception);
        }
        return DriverManager.getConnection(url, "", "");
    }

    private Connection resume(List<String> lines) throws SQLException {
        Connection connection = DriverManager.getConnection(url, "", "");
        Map<String, Long> changes = Jdbc.closingOnError(connection, () -> {
            try (Statement statement = connection.createStatement();
                    ResultSet seal = statement.executeQuery(SEAL)) {
                if (!seal.next() || lines.isEmpty() || !lines.get(0).equals(seal.getString(1))) {
                    throw new SQLException("The list of tables is that of another database");
                }
            }
            return changes(connection);
        });
        for (String line : lines.subList(1, lines.size())) {
            String[] structureAndName = line.split(" ", 2);
            Long change = changes.get(structureAndName[1]);
            if (change != null) {
                filled.put(structureAndName[1], new Filled(structureAndName[0], change));
            }
        }
        return connection;
    }

    private void close(Connection keeper) {
        // The folder may have been made anew by another process, whose database this list must not speak for.
        String seal = UUID.randomUUID().toString();
        List<String> lines = new ArrayList<>(List.of(seal));
        try (keeper;
                Statement statement = keeper.createStatement()) {
            try {
                for (Map.Entry<String, Long> table : changes(keeper).entrySet()) {
                    Filled known = filled.get(table.getKey());
                    if (known != null && known.change() == table.getValue()) {
                        lines.add(known.structure() + " " + table.getKey());
                    } else {
                        statement.execute("DROP TABLE " + Layout.quote(table.getKey()));
                    }
                }
                statement.execute("COMMENT ON SCHEMA PUBLIC IS '" + seal + "'");
            } finally {
                statement.execute("SHUTDOWN");
            }
            CheckedLines.write(list, lines);
        } catch (SQLException | Failure failure) {
            // With no list the next run loads its tables again, which costs time and nothing else.
            System.getLogger("dev.sito.store")
                    .log(System.Logger.Level.DEBUG, "The cache of tables was not kept", failure);
        }
    }

    private static Map<String, Long> changes(Connection connection) throws SQLException {
        Map<String, Long> changes = new HashMap<>();
        try (Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(CHANGES)) {
            while (rows.next()) {
                changes.put(rows.getString(1), rows.getLong(2));
            }
        }
        return changes;
    }

    /** An extension that is laid over the source may add fields, types and predefined items. */
    private static String structureOf(Table table) {
        Stream<String> fields = table.fields().stream().map(field -> field + " " + field.use() + " " + field.domain());
        Stream<String> items =
                table.declaration().items().stream().map(item -> item.name() + item.id() + item.fields());
        return Digests.of(Stream.concat(fields, items).collect(joining("\n")).getBytes(UTF_8));
    }

    private static List<String> sqlNames(Table table) {
        return Totals.of(table).isEmpty()
                ? List.of(Layout.tableName(table))
                : List.of(
                        Layout.tableName(table),
                        Layout.tableName(table.object(), Totals.Grain.MONTH),
                        Layout.tableName(table.object(), Totals.Grain.ALL_TIME));
    }
}
