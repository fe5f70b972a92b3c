package dev.sito.internal.store;

import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Message;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import org.h2.api.ErrorCode;

/** Small chores of JDBC, and what its errors mean to a person. */
final class Jdbc {
    private Jdbc() {}

    static void execute(Connection connection, String sql) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            statement.execute();
        }
    }

    /** The driver's words about a bad value may quote a record, so they are neither shown nor kept as a cause. */
    static Failure failure(SQLException exception) {
        String state = String.valueOf(exception.getSQLState());
        if (state.startsWith("22") || state.equals(String.valueOf(ErrorCode.INVALID_VALUE_2))) {
            return Failure.badInput(
                    switch (state) {
                        case "22012" -> Message.DIVISION_BY_ZERO.of();
                        case "2201B", "22025" -> Message.BAD_PATTERN.of();
                        default -> Message.VALUE_OUT_OF_RANGE.of();
                    });
        }
        return Failure.database(Message.DATABASE_FAILED.of(firstLine(exception)), exception);
    }

    static String firstLine(SQLException exception) {
        return String.valueOf(exception.getMessage())
                .lines()
                .findFirst()
                .orElse("")
                .replaceFirst("(\\.|; SQL statement:)$", "");
    }
}
