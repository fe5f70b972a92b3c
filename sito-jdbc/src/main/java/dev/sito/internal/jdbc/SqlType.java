package dev.sito.internal.jdbc;

import dev.sito.internal.text.Limits;
import java.math.BigDecimal;
import java.sql.Timestamp;
import java.sql.Types;
import java.util.stream.Stream;

/** What JDBC calls a column's type. A reference is its presentation, and a value of several types is its text. */
enum SqlType {
    BOOLEAN("Boolean", Types.BOOLEAN, Boolean.class, 5),
    NUMBER("Number", Types.DECIMAL, BigDecimal.class, Limits.INTEGER_DIGITS),
    DATE("Date", Types.TIMESTAMP, Timestamp.class, 19),
    BINARY("ValueStorage", Types.VARBINARY, byte[].class, 255),
    STRING("String", Types.VARCHAR, String.class, 255),
    /** Only in the answers about metadata. */
    INTEGER("Integer", Types.INTEGER, Integer.class, 10);

    final String name;
    final int code;
    final Class<?> javaClass;
    final int usualSize;

    SqlType(String name, int code, Class<?> javaClass, int usualSize) {
        this.name = name;
        this.code = code;
        this.javaClass = javaClass;
        this.usualSize = usualSize;
    }

    static SqlType of(Link.Column column) {
        return Stream.of(values())
                .filter(type -> type.name.equals(column.type()))
                .findFirst()
                .orElse(STRING);
    }

    static String nameOf(Link.Column column) {
        return column.type().isEmpty() ? "Any" : column.type();
    }
}
