package dev.sito.internal.store;

import static java.util.Objects.requireNonNull;

import dev.sito.internal.layout.Layout;
import dev.sito.internal.model.Value;
import dev.sito.internal.plan.Part;
import dev.sito.internal.print.Sql;
import dev.sito.internal.text.Budget;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** Runs the statements of one query. The first also checks the session's {@link Stamp}. */
public final class Snapshot implements AutoCloseable {
    private static final int FETCH_ROWS = 2_000;

    private final Connections.Lease lease;
    private final Backend backend;
    private final Layout layout;
    private final List<Statement> statements = new ArrayList<>();
    private final boolean steady;
    private @Nullable Stamp unchecked;
    private int holders = 1;
    /** A cursor is read after the call that opened it has returned. */
    private final @Nullable Budget budget = Budget.current();

    Snapshot(Connections.Lease lease, Server server, @Nullable Stamp stamp, boolean steady) {
        this.lease = lease;
        this.backend = server.backend();
        this.layout = server.layout();
        this.unchecked = stamp;
        this.steady = steady;
    }

    /** For one more holder, who closes it once. It ends when the last does. */
    public Snapshot shared() {
        holders++;
        return this;
    }

    /** Whether all its statements see the same data. */
    public boolean isSteady() {
        return steady;
    }

    /** Equal for two snapshots only if they see the same data. Null where the database cannot tell. */
    public @Nullable String version() {
        return lease.version();
    }

    /**
     * The rows of a statement, each as the parts in its outputs. They can be read until the snapshot closes.
     *
     * @param streaming whether to fetch them in portions, for which PostgreSQL gives up parallel workers
     */
    public Iterator<Value[]> run(Sql sql, Map<String, Value> parameters, boolean streaming) {
        if (sql.large().isEmpty()) {
            return execute(sql, parameters, streaming);
        }
        Transaction transaction = new Transaction(new Connections.Shared(lease.connection()), backend, null);
        if (backend.dialect().stagesLargeLists()) {
            sql.large().forEach(list -> LargeLists.stage(transaction, list, parameters, backend.dialect(), layout));
            return execute(sql, parameters, streaming);
        }
        LargeLists.planAfresh(transaction, true);
        Iterator<Value[]> rows = execute(sql, parameters, streaming);
        LargeLists.planAfresh(transaction, false);
        return rows;
    }

    private Iterator<Value[]> execute(Sql sql, Map<String, Value> parameters, boolean streaming) {
        Stamp stamp = unchecked;
        unchecked = null;
        return Jdbc.calling(() -> lease.connection().call(budget, () -> {
            // PostgreSQL takes both statements in one round trip.
            boolean together = !streaming && backend == Backend.POSTGRES;
            if (stamp != null && !together) {
                PreparedStatement check = prepare(stamp.query());
                check.setString(1, stamp.user());
                lease.connection().read(check);
                stamp.check(check.getResultSet());
            }
            return new Rows(query(together ? stamp : null, sql, parameters, streaming), sql.outputs(), streaming);
        }));
    }

    private ResultSet query(@Nullable Stamp stamp, Sql sql, Map<String, Value> parameters, boolean streaming)
            throws SQLException {
        String text = stamp == null ? sql.text() : stamp.query() + "; " + sql.text();
        // At a higher level the snapshot is taken before the wait for a migration, whose new tables look empty in it.
        PreparedStatement statement =
                prepare(lease.isAutoCommit() ? "BEGIN ISOLATION LEVEL READ COMMITTED; " + text + "; COMMIT" : text);
        statement.setFetchSize(streaming ? FETCH_ROWS : 0);
        statement.setMaxRows(budget == null ? 0 : budget.rowsToFetch());
        int index = 0;
        if (stamp != null) {
            statement.setString(++index, stamp.user());
        }
        for (Sql.Argument argument : sql.arguments()) {
            Budget.checkCurrent();
            statement.setObject(++index, encode(argument, argument.value(parameters)));
        }
        if (!lease.connection().read(statement)) {
            statement.getMoreResults();
        }
        if (stamp != null) {
            stamp.check(statement.getResultSet());
            statement.getMoreResults();
        }
        return statement.getResultSet();
    }

    private @Nullable Object encode(Sql.Argument argument, Value value) throws SQLException {
        return value instanceof Value.Items list
                ? backend.array(
                        lease.connection().jdbc,
                        argument.source().part(),
                        list.values().stream().map(layout::encode).toArray())
                : layout.encode(value);
    }

    private PreparedStatement prepare(String sql) throws SQLException {
        PreparedStatement statement = lease.connection().prepare(sql);
        statements.add(statement);
        return statement;
    }

    @Override
    public void close() {
        if (--holders == 0) {
            end();
        }
    }

    /** Ends it now, even if others hold it. */
    public void end() {
        holders = 0;
        try (lease) {
            for (Statement statement : statements) {
                statement.close();
            }
        } catch (SQLException exception) {
            throw Jdbc.failure(exception);
        }
    }

    private final class Rows implements Iterator<Value[]> {
        private final ResultSet rows;
        private final List<Part> outputs;
        private Value @Nullable [] upcoming;
        private final boolean streaming;
        private long read;
        private boolean ended;

        Rows(ResultSet rows, List<Part> outputs, boolean streaming) {
            this.streaming = streaming;
            this.rows = rows;
            this.outputs = outputs;
        }

        @Override
        public boolean hasNext() {
            if (upcoming == null && !ended) {
                upcoming = fetch();
                ended = upcoming == null;
            }
            return !ended;
        }

        @Override
        public Value[] next() {
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            Value[] row = requireNonNull(upcoming);
            upcoming = null;
            return row;
        }

        private Value @Nullable [] fetch() {
            try {
                if (!advance()) {
                    return null;
                }
                Value[] row = new Value[outputs.size()];
                for (int index = 0; index < row.length; index++) {
                    row[index] = layout.decode(rows, index + 1, outputs.get(index));
                }
                return row;
            } catch (SQLException exception) {
                throw Jdbc.failure(exception);
            }
        }

        private boolean advance() throws SQLException {
            Budget own = budget;
            if (own == null) {
                return rows.next();
            }
            // Only the step past the end of a portion goes to the database.
            boolean fetches = streaming && read > 0 && read % FETCH_ROWS == 0;
            boolean found = fetches
                    ? MemoryGuard.guarding(
                            own, () -> Jdbc.calling(() -> lease.connection().call(own, rows::next)))
                    : rows.next();
            if (found) {
                read++;
                try {
                    own.rowRead();
                } catch (Budget.Stopped stopped) {
                    throw MemoryGuard.explain(own, stopped);
                }
            }
            return found;
        }
    }
}
