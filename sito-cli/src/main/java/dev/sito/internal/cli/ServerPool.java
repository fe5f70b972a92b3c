package dev.sito.internal.cli;

import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.SQLExceptionOverride;
import dev.sito.internal.server.ServerOptions;
import dev.sito.internal.store.Locations;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Set;
import org.h2.api.ErrorCode;

/** The pool of {@code sito serve}, which must get over the loss of its connections by itself. */
final class ServerPool {
    private static final Duration CONNECTION_WAIT = Duration.ofSeconds(10);
    /** Idle connections that have gone silent are found one after another, each in this time. */
    private static final Duration VALIDATION_WAIT = Duration.ofSeconds(1);

    private ServerPool() {}

    static HikariDataSource of(String location, ServerOptions options) {
        String url = Locations.url(location);
        // An H2 server's connection cannot be aborted from another thread.
        if (url.matches("jdbc:h2:(tcp|ssl):.*") && !url.matches("(?i).*;NETWORK_TIMEOUT=.*")) {
            url += ";NETWORK_TIMEOUT=" + options.timeLimit().plusSeconds(2).toMillis();
        }
        HikariDataSource pool = new HikariDataSource();
        pool.setJdbcUrl(url);
        pool.setMaximumPoolSize(options.connections());
        pool.setMinimumIdle(2);
        pool.setConnectionTimeout(CONNECTION_WAIT.toMillis());
        pool.setValidationTimeout(VALIDATION_WAIT.toMillis());
        pool.setExceptionOverride(new LostH2Connections());
        return pool;
    }

    /** H2 tells of a lost connection with states of its own, so the pool would go on lending it. */
    private static final class LostH2Connections implements SQLExceptionOverride {
        private static final Set<Integer> CODES = Set.of(
                ErrorCode.CONNECTION_BROKEN_1,
                ErrorCode.DATABASE_IS_CLOSED,
                ErrorCode.DATABASE_CALLED_AT_SHUTDOWN,
                ErrorCode.OBJECT_CLOSED);

        @java.lang.Override
        public Override adjudicate(SQLException exception) {
            return CODES.contains(exception.getErrorCode()) ? Override.MUST_EVICT : Override.CONTINUE_EVICT;
        }
    }
}
