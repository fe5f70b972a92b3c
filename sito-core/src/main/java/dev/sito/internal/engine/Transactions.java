package dev.sito.internal.engine;

import dev.sito.internal.store.AuditLog;
import dev.sito.internal.store.Database;
import dev.sito.internal.store.Transaction;
import dev.sito.internal.text.Budget;
import dev.sito.internal.text.Failure;
import java.sql.Connection;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The transaction that a session is in, if any, and the refusals that wait for its end. */
public final class Transactions {
    private static final System.Logger LOG = System.getLogger("dev.sito.audit");

    /** A transaction, or a savepoint where one is under way. */
    public final class Scope implements AutoCloseable {
        private final Transaction transaction;

        private Scope(Transaction transaction) {
            this.transaction = transaction;
            open.push(transaction);
        }

        public Transaction transaction() {
            return transaction;
        }

        public void commit() {
            transaction.commit();
        }

        @Override
        public void close() {
            try {
                open.pop().close();
            } finally {
                flush();
            }
        }
    }

    private final Database database;
    private final Deque<Transaction> open = new ArrayDeque<>();
    private final List<AuditLog.Line> unlogged = new ArrayList<>();

    Transactions(Database database) {
        this.database = database;
    }

    public Scope begin() {
        return new Scope(
                open.isEmpty() ? database.server().begin() : open.element().nested());
    }

    /** Joins the application's own transaction. */
    public Scope join(Connection connection) {
        if (!open.isEmpty()) {
            throw Failure.badInput(SessionMessage.IN_TRANSACTION.of());
        }
        return new Scope(database.join(connection));
    }

    public @Nullable Transaction current() {
        return open.peek();
    }

    <T> T run(Function<Transaction, T> work) {
        try (Scope scope = begin()) {
            T result = work.apply(scope.transaction);
            scope.commit();
            return result;
        }
    }

    <T> T consult(Function<Transaction, T> work) {
        return open.isEmpty() ? database.server().consult(work) : work.apply(open.element());
    }

    /** Keeps the line apart from the session's transaction, which may well be undone. */
    void log(AuditLog.Line line) {
        unlogged.add(line);
        flush();
    }

    /** A refusal stands, and a commit too, even where the log cannot be written, as on a standby. */
    private void flush() {
        if (!open.isEmpty() || unlogged.isEmpty()) {
            return;
        }
        try (Transaction transaction = database.server().begin()) {
            AuditLog.append(transaction, unlogged);
            transaction.commit();
        } catch (Failure | Budget.Stopped failure) {
            LOG.log(
                    System.Logger.Level.WARNING,
                    "The audit log could not take " + unlogged + ": " + failure.getMessage());
        }
        unlogged.clear();
    }
}
