package dev.sito.internal.server;

import dev.sito.internal.store.Server;
import dev.sito.internal.store.StoreMessage;
import dev.sito.internal.text.Budget;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Language;
import dev.sito.internal.text.Text;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** A request that is refused, as RFC 9457 tells it. */
@SuppressWarnings("serial")
final class Problem extends RuntimeException {
    /** The codes are public. */
    enum Code {
        BAD_INPUT(400),
        UNAUTHENTICATED(401),
        DENIED(403),
        NOT_FOUND(404),
        CONFLICT(409),
        CANCELLED(409),
        TOO_LARGE(413),
        NOT_JSON(415),
        WRONG_HOST(421),
        TOO_MANY_ROWS(422),
        TIME_LIMIT(422),
        TOO_MANY_ATTEMPTS(429),
        INTERNAL(500),
        UNAVAILABLE(503);

        final int status;

        Code(int status) {
            this.status = status;
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    private static final System.Logger LOG = System.getLogger("dev.sito.server");

    final Code code;
    private final Failure failure;

    Problem(Code code, Text what) {
        this(code, Failure.badInput(what));
    }

    private Problem(Code code, Failure failure) {
        super(failure);
        this.code = code;
        this.failure = failure;
    }

    /** What the database or a fault says may quote anything, so it goes to the log alone. */
    static Problem of(Throwable thrown) {
        if (thrown instanceof Problem problem) {
            return problem;
        }
        if (!(thrown instanceof Failure failure)) {
            LOG.log(System.Logger.Level.ERROR, "A request has failed", thrown);
            return new Problem(Code.INTERNAL, ServerMessage.INTERNAL.of());
        }
        if (failure.problem().phrase() == StoreMessage.TOO_MUCH_MEMORY) {
            LOG.log(System.Logger.Level.ERROR, "A request has run out of memory", failure.getCause());
            return new Problem(Code.TOO_MANY_ROWS, failure);
        }
        return failure.reason() == Failure.Reason.DATABASE
                        || failure.problem().phrase() == StoreMessage.MIGRATED_MEANWHILE
                ? unavailable(failure)
                : new Problem(Code.valueOf(failure.reason().name()), failure);
    }

    /** For a request that has thrown after its budget was stopped. */
    static Problem ofStopped(Text reason, Throwable thrown) {
        if (thrown instanceof Problem problem) {
            return problem;
        }
        if (thrown instanceof Failure failure) {
            // It was not the request that took so long.
            if (reason.phrase() == ServerMessage.TIME_IS_UP && Server.isUnreachable(failure)) {
                return unavailable(failure);
            }
            if (failure.getCause() instanceof OutOfMemoryError) {
                return of(failure);
            }
        } else if (!(thrown instanceof Budget.Stopped)) {
            LOG.log(System.Logger.Level.ERROR, "A stopped request has failed", thrown);
        }
        if (reason.phrase() == ServerMessage.CANCELLED) {
            return new Problem(Code.CANCELLED, reason);
        }
        LOG.log(System.Logger.Level.WARNING, "A limit was reached: " + reason);
        return new Problem(reason.phrase() == ServerMessage.TIME_IS_UP ? Code.TIME_LIMIT : Code.TOO_MANY_ROWS, reason);
    }

    /** The database cannot serve, through no fault of the request's. */
    static Problem unavailable(RuntimeException thrown) {
        LOG.log(System.Logger.Level.ERROR, "The database cannot serve a request: " + thrown.getMessage());
        return thrown instanceof Failure failure && failure.problem().phrase() == StoreMessage.MIGRATED_MEANWHILE
                ? new Problem(Code.UNAVAILABLE, failure)
                : new Problem(Code.UNAVAILABLE, ServerMessage.DATABASE_FAILED.of());
    }

    Map<String, Object> document(Language language) {
        Map<String, Object> document = new LinkedHashMap<>();
        document.put("title", io.javalin.http.HttpStatus.forStatus(code.status).getMessage());
        document.put("status", code.status);
        document.put("code", code.toString());
        document.put("detail", failure.describe(language).strip());
        failure.place()
                .map(place -> place.steps().get(0))
                .filter(step -> step.file().equals(Call.TEXT))
                .ifPresent(step -> {
                    document.put("line", step.line());
                    document.put("column", Math.max(0, step.column()) + 1);
                });
        return document;
    }
}
