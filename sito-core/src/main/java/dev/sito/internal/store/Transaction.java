package dev.sito.internal.store;

import dev.sito.internal.text.Budget;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A transaction, or a savepoint in one. Each statement sees all that was committed before it. Closing it uncommitted undoes it. */
public final class Transaction implements AutoCloseable {
    private static final int BATCH = 1_000;

    public interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }

    private final Connections.Lease lease;
    private final Backend backend;
    private final @Nullable Transaction outer;
    private final List<Runnable> undoings = new ArrayList<>();

    Transaction(Connections.Lease lease, Backend backend, @Nullable Transaction outer) {
        this.lease = lease;
        this.backend = backend;
        this.outer = outer;
    }

    public Transaction nested() {
        return Jdbc.calling(() -> new Transaction(
                new Connections.Inner(connection(), Connections.Purpose.WRITE, () -> {}), backend, this));
    }

    /** For what was changed in memory to match this transaction's writes. */
    public void onRollback(Runnable undoing) {
        undoings.add(undoing);
    }

    public void commit() {
        Jdbc.running(lease::commit);
        if (outer != null) {
            outer.undoings.addAll(undoings);
        }
        undoings.clear();
    }

    @Override
    public void close() {
        for (int index = undoings.size() - 1; index >= 0; index--) {
            undoings.remove(index).run();
        }
        Jdbc.running(lease::close);
    }

    /** Returns how many rows the statement has changed. */
    public int update(String sql, @Nullable Object... arguments) {
        return call(() -> {
            try (PreparedStatement statement = connection().prepare(sql)) {
                bind(statement, arguments);
                return statement.executeUpdate();
            }
        });
    }

    public <T> List<T> query(String sql, RowReader<T> reader, @Nullable Object... arguments) {
        return call(() -> {
            try (PreparedStatement statement = connection().prepare(sql)) {
                bind(statement, arguments);
                List<T> results = new ArrayList<>();
                connection().read(statement);
                try (ResultSet rows = statement.getResultSet()) {
                    while (rows.next()) {
                        results.add(reader.read(rows));
                    }
                }
                return results;
            }
        });
    }

    /** Holds only some of the rows at a time. */
    <T> void stream(String sql, RowReader<T> reader, Consumer<T> consumer) {
        Jdbc.running(() -> connection().run(() -> {
            try (PreparedStatement statement = connection().prepare(sql)) {
                statement.setFetchSize(BATCH);
                try (ResultSet rows = statement.executeQuery()) {
                    while (rows.next()) {
                        consumer.accept(reader.read(rows));
                    }
                }
            }
        }));
    }

    /** Runs the statement once for each item. For an UPDATE, it returns how many rows each has changed. */
    public <T> int[] batch(String sql, List<T> items, Function<T, @Nullable Object[]> arguments) {
        int[] changed = new int[items.size()];
        if (items.isEmpty()) {
            return changed;
        }
        return call(() -> {
            try (PreparedStatement statement = connection().prepare(sql)) {
                int added = 0;
                for (T item : items) {
                    bind(statement, arguments.apply(item));
                    statement.addBatch();
                    if (++added % BATCH == 0 || added == changed.length) {
                        Budget.checkCurrent();
                        int[] counts = statement.executeBatch();
                        System.arraycopy(counts, 0, changed, added - counts.length, counts.length);
                    }
                }
                return changed;
            }
        });
    }

    <T> T call(Jdbc.Call<T> call) {
        return Jdbc.calling(() -> connection().call(call));
    }

    GuardedConnection connection() {
        return lease.connection();
    }

    private static void bind(PreparedStatement statement, @Nullable Object[] arguments) throws SQLException {
        for (int index = 0; index < arguments.length; index++) {
            statement.setObject(index + 1, arguments[index]);
        }
    }
}
