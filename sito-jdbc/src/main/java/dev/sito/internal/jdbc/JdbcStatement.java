package dev.sito.internal.jdbc;

import java.lang.reflect.Method;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A batch gives the rows of its last query. */
public class JdbcStatement extends Partial {
    final Statement face;
    private final JdbcConnection connection;
    private volatile @Nullable Execution execution;
    private volatile @Nullable JdbcResult result;
    private volatile boolean closed;
    private long mostRows;
    private int seconds;
    private int fetchSize;

    JdbcStatement(JdbcConnection connection) {
        this(connection, Statement.class);
    }

    JdbcStatement(JdbcConnection connection, Class<? extends Statement> type) {
        this.connection = connection;
        this.face = as(type);
        connection.statements.add(this);
    }

    @Override
    final void requireOpen() throws SQLException {
        if (closed) {
            throw State.CLOSED.error(JdbcMessage.CLOSED.of("Statement"));
        }
    }

    @Override
    @Nullable
    Object otherwise(Method method, @Nullable Object[] arguments) throws SQLException {
        return switch (method.getName()) {
            case "executeUpdate", "executeLargeUpdate", "addBatch", "executeBatch", "executeLargeBatch" ->
                throw State.READ_ONLY.error(JdbcMessage.READ_ONLY.of());
            case "execute" -> execute(String.valueOf(arguments[0]));
            case "getMoreResults" -> {
                closeResult();
                yield false;
            }
            case "setEscapeProcessing", "setFetchDirection", "setPoolable", "setMaxFieldSize" -> null;
            case "isPoolable", "isCloseOnCompletion" -> false;
            case "getMaxFieldSize" -> 0;
            case "getUpdateCount" -> -1;
            case "getLargeUpdateCount" -> -1L;
            case "getFetchDirection" -> ResultSet.FETCH_FORWARD;
            case "getResultSetType" -> ResultSet.TYPE_FORWARD_ONLY;
            case "getResultSetConcurrency" -> ResultSet.CONCUR_READ_ONLY;
            case "getResultSetHoldability" -> ResultSet.HOLD_CURSORS_OVER_COMMIT;
            default -> super.otherwise(method, arguments);
        };
    }

    final ResultSet run(String text, Map<Integer, @Nullable Object> arguments) throws SQLException {
        closeResult();
        Translation query = Translation.of(text, mostRows);
        Map<String, @Nullable Object> named = new HashMap<>();
        for (int index = 1; index <= query.parameters().size(); index++) {
            if (!arguments.containsKey(index)) {
                throw State.PARAMETER_NOT_SET.error(JdbcMessage.PARAMETER_NOT_SET.of(index));
            }
            named.put(query.parameters().get(index - 1), arguments.get(index));
        }
        Execution started = new Execution(connection.link.prepare(query.text(), named));
        execution = started;
        started.start(query, seconds);
        JdbcResult rows = new JdbcResult(face, started);
        result = rows;
        return rows.face;
    }

    public ResultSet executeQuery(String text) throws SQLException {
        return run(text, Map.of());
    }

    public boolean execute(String text) throws SQLException {
        executeQuery(text);
        return true;
    }

    public @Nullable ResultSet getResultSet() {
        return Optional.ofNullable(result).map(rows -> rows.face).orElse(null);
    }

    public void cancel() {
        Optional.ofNullable(execution).ifPresent(Execution::cancel);
    }

    public Connection getConnection() {
        return connection.face;
    }

    public int getMaxRows() {
        return (int) Math.min(Integer.MAX_VALUE, mostRows);
    }

    public long getLargeMaxRows() {
        return mostRows;
    }

    public void setMaxRows(int rows) throws SQLException {
        setLargeMaxRows(rows);
    }

    public void setLargeMaxRows(long rows) throws SQLException {
        mostRows = notNegative(rows, "maxRows");
    }

    public int getQueryTimeout() {
        return seconds;
    }

    public void setQueryTimeout(int wanted) throws SQLException {
        seconds = (int) notNegative(wanted, "queryTimeout");
    }

    public int getFetchSize() {
        return fetchSize;
    }

    /** Rows always come in portions of the driver's own size. */
    public void setFetchSize(int rows) {
        fetchSize = rows;
    }

    public boolean isClosed() {
        return closed;
    }

    /** From another thread it first stops what is running. */
    public void close() throws SQLException {
        closed = true;
        connection.statements.remove(this);
        Optional.ofNullable(execution).filter(Execution::isBusy).ifPresent(Execution::cancel);
        closeResult();
    }

    private void closeResult() throws SQLException {
        JdbcResult rows = result;
        result = null;
        if (rows != null) {
            rows.close();
        }
    }

    private static long notNegative(long number, String name) throws SQLException {
        if (number < 0) {
            throw State.BAD_ARGUMENT.error(JdbcMessage.NEGATIVE.of(name));
        }
        return number;
    }
}
