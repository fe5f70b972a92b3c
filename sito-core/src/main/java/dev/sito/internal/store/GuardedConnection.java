package dev.sito.internal.store;

import dev.sito.internal.text.Budget;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Wrapper;
import org.jspecify.annotations.Nullable;

/** A JDBC connection while Sito uses it. Whatever may block goes through here, and so ends when the thread's {@link Budget} is stopped. */
abstract sealed class GuardedConnection permits H2Connection, PostgresConnection {
    final Connection jdbc;
    private volatile @Nullable Statement latest;

    GuardedConnection(Connection jdbc) {
        this.jdbc = jdbc;
    }

    PreparedStatement prepare(String sql) throws SQLException {
        PreparedStatement statement = jdbc.prepareStatement(sql);
        latest = statement;
        return statement;
    }

    /** Runs a statement that only reads, as {@link PreparedStatement#execute} does. */
    boolean read(PreparedStatement statement) throws SQLException {
        return statement.execute();
    }

    /** Runs a statement whose result is of no use. */
    final void execute(String sql) throws SQLException {
        try (PreparedStatement statement = prepare(sql)) {
            statement.execute();
        }
    }

    final <T> T call(Jdbc.Call<T> call) throws SQLException {
        return call(Budget.current(), call);
    }

    final <T> T call(@Nullable Budget budget, Jdbc.Call<T> call) throws SQLException {
        if (budget != null) {
            budget.check();
        }
        return watching(Interruption.cancelling(this, budget), call);
    }

    final void run(Jdbc.Step step) throws SQLException {
        call(step.asCall());
    }

    /** For committing and undoing. They run after a stop too, and are cut off only if the database does not answer. */
    final void finish(Jdbc.Step step) throws SQLException {
        watching(Interruption.waiting(this, Budget.current()), step.asCall());
    }

    private <T> T watching(Interruption interruption, Jdbc.Call<T> call) throws SQLException {
        try (interruption) {
            return call.get();
        } catch (OutOfMemoryError error) {
            // Half of a message may have been sent or read.
            abort();
            throw error;
        }
    }

    /** Returns once the commit is on disk. */
    abstract void commit() throws SQLException;

    void rollback() throws SQLException {
        if (!jdbc.getAutoCommit()) {
            jdbc.rollback();
        }
    }

    /** Whether it is proved to lead to one PostgreSQL server process, and always the same. */
    boolean isDirect() {
        return false;
    }

    /** Ends a transaction that was open when the pool gave the connection. */
    void endLeftoverTransaction() throws SQLException {}

    /** Undoes what was changed in the driver's settings. */
    void restore() {}

    /** From another thread: asks the database to end the running statement. It may block. */
    void cancel() throws SQLException {
        Statement statement = latest;
        if (statement != null && !statement.isClosed()) {
            statement.cancel();
        }
    }

    /** Makes sure that no cancel is left over for a later statement. */
    void afterCancel() {}

    /** From any thread: closes the socket, if there is one. */
    void abort() throws SQLException {
        jdbc.abort(Runnable::run);
    }

    /** Null where a wrapper hides the driver's object, or the driver is not the one that Sito was built with. */
    static <T> @Nullable T unwrapped(Wrapper wrapper, Class<T> type) {
        try {
            return wrapper.unwrap(type);
        } catch (SQLException | UnsupportedOperationException hidden) {
            return null;
        }
    }
}
