package dev.sito.internal.jdbc;

import java.lang.reflect.Method;
import java.sql.ParameterMetaData;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.Calendar;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The engine keeps compiled queries by their text, so there is nothing to prepare ahead. */
public final class JdbcPrepared extends JdbcStatement {
    private static final Pattern SETTER = Pattern.compile(
            "set(Object|Boolean|Byte|Short|Int|Long|Float|Double|BigDecimal|N?String|Bytes|Date|Timestamp|Array|Null)");

    private final String text;
    private final int count;
    private final Map<Integer, @Nullable Object> arguments = new HashMap<>();

    JdbcPrepared(JdbcConnection connection, String text) throws SQLException {
        this(connection, text, Translation.of(text, 0).parameters().size());
    }

    private JdbcPrepared(JdbcConnection connection, String text, int count) {
        super(connection, PreparedStatement.class);
        this.text = text;
        this.count = count;
    }

    /** Each setter takes an index and a value, and a value's own class decides its type. */
    @Override
    @Nullable
    Object otherwise(Method method, @Nullable Object[] given) throws SQLException {
        if (!SETTER.matcher(method.getName()).matches() || !(given[0] instanceof Integer index)) {
            return super.otherwise(method, given);
        }
        if (index < 1 || index > count) {
            throw State.BAD_INDEX.error(JdbcMessage.NO_PARAMETER.of(index, count));
        }
        Object value = method.getName().equals("setNull") ? null : given[1];
        arguments.put(
                index,
                Cells.parameter(
                        value instanceof java.util.Date date && given[given.length - 1] instanceof Calendar calendar
                                ? Moments.local(date, calendar)
                                : value));
        return null;
    }

    public ResultSet executeQuery() throws SQLException {
        return run(text, arguments);
    }

    public boolean execute() throws SQLException {
        executeQuery();
        return true;
    }

    public void clearParameters() {
        arguments.clear();
    }

    /** The types of columns depend on those of the parameters, so they are known only once it has run. */
    public @Nullable ResultSetMetaData getMetaData() throws SQLException {
        ResultSet rows = getResultSet();
        return rows == null || rows.isClosed() ? null : rows.getMetaData();
    }

    public ParameterMetaData getParameterMetaData() {
        return new Described(count).as(ParameterMetaData.class);
    }

    public static final class Described extends Partial {
        private final int count;

        Described(int count) {
            this.count = count;
        }

        public int getParameterCount() {
            return count;
        }

        public int getParameterType(int index) {
            return java.sql.Types.OTHER;
        }
    }
}
