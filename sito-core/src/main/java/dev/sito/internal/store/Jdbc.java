package dev.sito.internal.store;

import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Message;
import java.sql.SQLException;
import java.util.Set;
import org.h2.api.ErrorCode;

/** Small chores of JDBC, and what its errors mean to a person. */
final class Jdbc {
    /** A lock that was not had in time, on H2 and on PostgreSQL; a deadlock on each. */
    private static final Set<String> LOCK_STATES = Set.of("HYT00", "55P03", "40001", "40P01");

    interface Call<T> {
        T get() throws SQLException;
    }

    interface Step {
        void run() throws SQLException;

        default Call<Boolean> asCall() {
            return () -> {
                run();
                return true;
            };
        }
    }

    private Jdbc() {}

    static <T> T calling(Call<T> call) {
        try {
            return call.get();
        } catch (SQLException exception) {
            throw failure(exception);
        }
    }

    static void running(Step step) {
        try {
            step.run();
        } catch (SQLException exception) {
            throw failure(exception);
        }
    }

    /** For work that hands a resource on if it succeeds. */
    static <T> T closingOnError(AutoCloseable resource, Call<T> work) {
        try {
            return calling(work);
        } catch (RuntimeException | Error problem) {
            try {
                resource.close();
            } catch (Exception another) {
                problem.addSuppressed(another);
            }
            throw problem;
        }
    }

    /** The driver's words about a value, a key or a lock may quote a record, so they are neither shown nor kept as a cause. */
    static Failure failure(SQLException exception) {
        String state = String.valueOf(exception.getSQLState());
        Throwable cause = exception;
        while (cause.getCause() != null && !(cause instanceof OutOfMemoryError)) {
            cause = cause.getCause();
        }
        if (cause instanceof OutOfMemoryError) {
            return Failure.badInput(StoreMessage.TOO_MUCH_MEMORY.of(), cause);
        }
        if (state.startsWith("22") || state.equals(String.valueOf(ErrorCode.INVALID_VALUE_2))) {
            return Failure.badInput(
                    switch (state) {
                        case "22012" -> Message.DIVISION_BY_ZERO.of();
                        case "2201B", "22025" -> Message.BAD_PATTERN.of();
                        default -> Message.VALUE_OUT_OF_RANGE.of();
                    });
        }
        if (state.equals("54001") || exception.getCause() instanceof StackOverflowError) {
            return Failure.badInput(Message.TOO_COMPLEX.of());
        }
        if (state.startsWith("54")) {
            return Failure.badInput(
                    (state.equals("54011") ? StoreMessage.RESULT_TOO_WIDE : StoreMessage.ROW_TOO_LARGE).of());
        }
        if (state.equals("23505")) {
            return Failure.conflict(StoreMessage.KEY_TAKEN.of());
        }
        if (LOCK_STATES.contains(state) || exception.getErrorCode() == ErrorCode.CONCURRENT_UPDATE_1) {
            return Failure.conflict(StoreMessage.LOCKED.of()).advising(StoreMessage.TRY_AGAIN.of());
        }
        return Failure.database(Message.DATABASE_FAILED.of(firstLine(exception)), exception);
    }

    static String firstLine(SQLException exception) {
        SQLException told = exception instanceof java.sql.BatchUpdateException && exception.getNextException() != null
                ? exception.getNextException()
                : exception;
        return String.valueOf(told.getMessage())
                .lines()
                .findFirst()
                .orElse("")
                .replaceFirst("(\\.|; SQL statement:)$", "");
    }
}
