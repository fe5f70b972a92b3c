package dev.sito.internal.jdbc;

import dev.sito.internal.text.Names;
import java.io.Reader;
import java.io.StringReader;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Time;
import java.sql.Timestamp;
import java.time.LocalDateTime;
import java.util.Calendar;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Rows that are read once, forward. */
public final class JdbcResult extends Partial {
    /** The getters of primitives, with what each gives for NULL. */
    private static final Map<Class<?>, Object> ZEROS = Map.of(
            boolean.class,
            false,
            byte.class,
            (byte) 0,
            short.class,
            (short) 0,
            int.class,
            0,
            long.class,
            0L,
            float.class,
            0f,
            double.class,
            0d);

    private static final Set<Class<?>> GOT =
            Set.of(String.class, BigDecimal.class, byte[].class, Timestamp.class, java.sql.Date.class, Time.class);

    final ResultSet face = as(ResultSet.class);
    private final @Nullable Statement statement;
    private final Link.Rows rows;
    private final List<SqlType> types;
    private final Map<String, Integer> indexes = new HashMap<>();
    private @Nullable List<@Nullable Object> row;
    private int number;
    private boolean ended;
    private boolean wasNull;
    private volatile boolean closed;

    JdbcResult(@Nullable Statement statement, Link.Rows rows) {
        this.statement = statement;
        this.rows = rows;
        this.types = rows.columns().stream().map(SqlType::of).toList();
        IntStream.range(0, types.size())
                .forEach(index ->
                        indexes.putIfAbsent(Names.fold(rows.columns().get(index).name()), index + 1));
    }

    @Override
    void requireOpen() throws SQLException {
        if (closed) {
            throw State.CLOSED.error(JdbcMessage.CLOSED.of("ResultSet"));
        }
    }

    /** Each getter takes an index or a label, and its return type says what is wanted. */
    @Override
    @Nullable
    Object otherwise(Method method, @Nullable Object[] arguments) throws SQLException {
        String name = method.getName();
        if (name.startsWith("get") && arguments.length > 0) {
            return get(
                    method,
                    arguments[0] instanceof Integer index ? index : findColumn(String.valueOf(arguments[0])),
                    arguments);
        }
        return switch (name) {
            case "setFetchSize", "setFetchDirection" -> null;
            case "getFetchSize" -> 0;
            case "getFetchDirection" -> ResultSet.FETCH_FORWARD;
            case "getType" -> ResultSet.TYPE_FORWARD_ONLY;
            case "getConcurrency" -> ResultSet.CONCUR_READ_ONLY;
            case "getHoldability" -> ResultSet.HOLD_CURSORS_OVER_COMMIT;
            case "rowUpdated", "rowInserted", "rowDeleted" -> false;
            default -> super.otherwise(method, arguments);
        };
    }

    /** After an error it is closed, so that a part of the rows cannot pass for all of them. */
    public boolean next() throws SQLException {
        try {
            row = ended ? null : rows.next();
        } catch (SQLException | RuntimeException exception) {
            close();
            throw exception;
        }
        ended = row == null;
        number += ended ? 0 : 1;
        return !ended;
    }

    public int findColumn(String label) throws SQLException {
        Integer index = indexes.get(Names.fold(label));
        if (index == null) {
            throw JdbcColumns.missing(label, rows.columns());
        }
        return index;
    }

    public boolean wasNull() {
        return wasNull;
    }

    public int getRow() {
        return row == null ? 0 : number;
    }

    public boolean isFirst() {
        return getRow() == 1;
    }

    public boolean isAfterLast() {
        return ended && number > 0;
    }

    public ResultSetMetaData getMetaData() {
        return new JdbcColumns(rows.columns()).as(ResultSetMetaData.class);
    }

    public @Nullable Statement getStatement() {
        return statement;
    }

    public boolean isClosed() {
        return closed;
    }

    public void close() throws SQLException {
        closed = true;
        rows.close();
    }

    private @Nullable Object get(Method getter, int index, @Nullable Object[] arguments) throws SQLException {
        if (index < 1 || index > types.size()) {
            throw JdbcColumns.missing(index, rows.columns());
        }
        if (row == null) {
            throw State.NO_ROW.error(JdbcMessage.NO_ROW.of());
        }
        Object cell = row.get(index - 1);
        Class<?> returned = getter.getReturnType();
        Object zero = ZEROS.get(returned);
        Object last = arguments[arguments.length - 1];
        wasNull = cell == null;
        if (cell == null) {
            return zero;
        }
        if (getter.getName().equals("getObject")) {
            Class<?> wanted =
                    last instanceof Class<?> named && named != Object.class ? named : types.get(index - 1).javaClass;
            return Cells.as(cell, wanted);
        }
        if (last instanceof Calendar calendar && returned != Time.class) {
            LocalDateTime date = Cells.as(cell, LocalDateTime.class);
            return returned == Timestamp.class
                    ? new Timestamp(Moments.millis(date, calendar))
                    : new java.sql.Date(Moments.millis(date.toLocalDate().atStartOfDay(), calendar));
        }
        if (returned == Reader.class) {
            return new StringReader(Cells.text(cell));
        }
        Class<?> boxed = zero == null ? returned : zero.getClass();
        return zero != null || GOT.contains(returned) ? Cells.as(cell, boxed) : super.otherwise(getter, arguments);
    }
}
