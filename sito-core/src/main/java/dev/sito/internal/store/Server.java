package dev.sito.internal.store;

import dev.sito.internal.layout.Layout;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.print.Dialect;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Message;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLNonTransientConnectionException;
import java.sql.SQLTransientConnectionException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javax.sql.DataSource;

/** A way into a database, whatever tables it has. */
public final class Server implements AutoCloseable {
    private final Metadata metadata;
    private final Connections connections;
    private final Layout layout;

    Server(Metadata metadata, Connections connections) {
        this.metadata = metadata;
        this.connections = connections;
        this.layout = new Layout(metadata, name -> dialect().reservesColumn(name));
    }

    public static Server of(Metadata metadata, DataSource source) {
        return of(metadata, source, () -> {});
    }

    /** For a database that a person has named, through a {@code pool} on it that is closed in the end. */
    public static Server at(Metadata metadata, String location, DataSource pool, Runnable closePool) {
        return Jdbc.closingOnError(closePool::run, () -> {
            // Its error is at once, and hides the password. While it is open, H2 does not have to read its file again.
            Connection first = Locations.connect(location);
            try (first) {
                return of(metadata, pool, closePool);
            }
        });
    }

    private static Server of(Metadata metadata, DataSource source, Runnable onClose) {
        try {
            Connection connection = Interruption.borrow(source);
            Backend backend = Jdbc.closingOnError(connection, () -> Backend.of(connection));
            try (Connections.Borrowed first = Connections.Borrowed.of(connection, backend)) {
                return new Server(metadata, new Connections.Pooled(source, backend, first.check(), onClose));
            }
        } catch (SQLException exception) {
            throw Failure.database(Message.DATABASE_UNREACHABLE.of("DataSource", Jdbc.firstLine(exception)), exception);
        }
    }

    /** Whether the failure is that a connection was lost, or could not be had. */
    public static boolean isUnreachable(Failure failure) {
        return failure.getCause() instanceof SQLException exception
                && (exception instanceof SQLTransientConnectionException
                        || exception instanceof SQLNonTransientConnectionException
                        || String.valueOf(exception.getSQLState()).startsWith("08"));
    }

    public Dialect dialect() {
        return backend().dialect();
    }

    public Layout layout() {
        return layout;
    }

    /** For tables that last. */
    public Ddl ddl() {
        return new Ddl(metadata, this, true);
    }

    public Transaction begin() {
        return new Transaction(lease(Connections.Purpose.WRITE), backend(), null);
    }

    /** Runs statements that only read, and need not agree with each other. */
    public <T> T consult(Function<Transaction, T> work) {
        try (Transaction reading = new Transaction(lease(Connections.Purpose.ONE_READ), backend(), null)) {
            return work.apply(reading);
        }
    }

    /** Empty for a database that Sito has not set up. */
    public Optional<Format> findFormat() {
        return consult(reading -> Format.find(reading, backend()));
    }

    public RowWriter rows(Transaction transaction) {
        return new RowWriter(this, transaction);
    }

    /** The names of a stored table's columns. */
    public List<String> columns(Transaction transaction, String table) {
        return transaction.query(backend().columnsQuery(), row -> row.getString(1), table);
    }

    /** Waits until no transaction is writing, and on PostgreSQL none is reading, and keeps it so until this one ends. */
    public void lockAll(Transaction transaction) {
        backend().lockAll(transaction);
    }

    /** Whether a change of a table commits what came before it. */
    public boolean commitsAtEachTable() {
        return backend() == Backend.H2;
    }

    Backend backend() {
        return connections.backend();
    }

    Connections.Lease lease(Connections.Purpose purpose) {
        return Jdbc.calling(() -> connections.lease(purpose));
    }

    @Override
    public void close() {
        Jdbc.running(connections::close);
    }
}
