package dev.sito.internal.jdbc;

import java.lang.reflect.Method;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The columns of a result. */
public final class JdbcColumns extends Partial {
    private final List<Link.Column> columns;

    JdbcColumns(List<Link.Column> columns) {
        this.columns = columns;
    }

    static SQLException missing(Object column, List<Link.Column> columns) {
        return State.BAD_INDEX.error(JdbcMessage.NO_COLUMN.of(
                column, columns.stream().map(Link.Column::name).toList()));
    }

    public int getColumnCount() {
        return columns.size();
    }

    /** Every other method takes a column's index. */
    @Override
    @Nullable
    Object otherwise(Method method, @Nullable Object[] arguments) throws SQLException {
        if (!(arguments[0] instanceof Integer index) || index < 1 || index > columns.size()) {
            throw missing(String.valueOf(arguments[0]), columns);
        }
        Link.Column column = columns.get(index - 1);
        SqlType type = SqlType.of(column);
        return switch (method.getName()) {
            case "getColumnName", "getColumnLabel" -> column.name();
            case "getColumnType" -> type.code;
            case "getColumnTypeName" -> SqlType.nameOf(column);
            case "getColumnClassName" -> type.javaClass.getName();
            case "getColumnDisplaySize" -> type.usualSize;
            case "getPrecision", "getScale" -> 0;
            case "getTableName", "getSchemaName", "getCatalogName" -> "";
            case "isNullable" -> ResultSetMetaData.columnNullable;
            case "isSigned" -> type == SqlType.NUMBER;
            case "isReadOnly", "isSearchable" -> true;
            case "isAutoIncrement", "isCaseSensitive", "isCurrency", "isWritable", "isDefinitelyWritable" -> false;
            default -> super.otherwise(method, arguments);
        };
    }
}
