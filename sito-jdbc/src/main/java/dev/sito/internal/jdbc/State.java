package dev.sito.internal.jdbc;

import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Language;
import dev.sito.internal.text.Text;
import java.sql.SQLDataException;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.sql.SQLInvalidAuthorizationSpecException;
import java.sql.SQLNonTransientConnectionException;
import java.sql.SQLNonTransientException;
import java.sql.SQLSyntaxErrorException;
import java.sql.SQLTimeoutException;
import java.sql.SQLTransientConnectionException;
import java.sql.SQLTransientException;
import java.util.Locale;
import java.util.function.BiFunction;

/** The SQL states of the driver. They are public. */
enum State {
    PARAMETER_NOT_SET("07001", SQLNonTransientException::new),
    BAD_INDEX("07009", SQLNonTransientException::new),
    CANNOT_CONNECT("08001", SQLNonTransientConnectionException::new),
    CONNECTION_CLOSED("08003", SQLNonTransientConnectionException::new),
    CONNECTION_LOST("08006", SQLTransientConnectionException::new),
    UNSUPPORTED("0A000", SQLFeatureNotSupportedException::new),
    NOT_CONVERTED("22018", SQLDataException::new),
    BAD_ARGUMENT("22023", SQLDataException::new),
    NO_ROW("24000", SQLNonTransientException::new),
    READ_ONLY("25006", SQLNonTransientException::new),
    NOT_SIGNED_IN("28000", SQLInvalidAuthorizationSpecException::new),
    CONFLICT("40001", SQLTransientException::new),
    BAD_QUERY("42000", SQLSyntaxErrorException::new),
    DENIED("42501", SQLSyntaxErrorException::new),
    TOO_LARGE("54000", SQLNonTransientException::new),
    CANCELLED("57014", SQLTransientException::new),
    FAILED("58000", SQLException::new),
    CLOSED("HY010", SQLNonTransientException::new),
    TIMED_OUT("HYT00", SQLTimeoutException::new);

    private final String code;
    private final BiFunction<String, String, SQLException> exception;

    State(String code, BiFunction<String, String, SQLException> exception) {
        this.code = code;
        this.exception = exception;
    }

    static Language language() {
        return Language.ofCode(Locale.getDefault().getLanguage()).orElse(Language.EN);
    }

    static SQLException of(Failure failure) {
        State state = switch (failure.reason()) {
            case BAD_INPUT -> BAD_QUERY;
            case DENIED -> DENIED;
            case CONFLICT -> CONFLICT;
            case DATABASE -> FAILED;
        };
        return state.error(failure);
    }

    SQLException error(String message) {
        return exception.apply(message, code);
    }

    SQLException error(Text message) {
        return error(message.in(language()) + ".");
    }

    SQLException error(Failure failure) {
        SQLException error = error(failure.describe(language()));
        error.initCause(failure);
        return error;
    }
}
