package dev.sito.internal.jdbc;

import dev.sito.internal.text.Failure;
import java.lang.reflect.Method;
import java.sql.Array;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** Each query is its own snapshot, so a transaction is accepted and means nothing. */
public final class JdbcConnection extends Partial {
    final Address address;
    final Link link;
    final Connection face = as(Connection.class);
    final Set<JdbcStatement> statements = ConcurrentHashMap.newKeySet();
    private final AtomicBoolean closed = new AtomicBoolean();
    private volatile boolean autoCommit = true;

    private JdbcConnection(Address address, Link link) {
        this.address = address;
        this.link = link;
    }

    public static Connection open(Address address) throws SQLException {
        if (address.get("user").isEmpty()) {
            throw State.NOT_SIGNED_IN.error(JdbcMessage.USER_NEEDED.of());
        }
        return new JdbcConnection(address, address.isRemote() ? new RemoteLink(address) : new EmbeddedLink(address))
                .face;
    }

    @Override
    void requireOpen() throws SQLException {
        if (closed.get()) {
            throw State.CONNECTION_CLOSED.error(JdbcMessage.CLOSED.of("Connection"));
        }
    }

    /** Settings that tools and pools make by habit are taken and ignored. So is a wish to scroll or update, as JDBC allows. */
    @Override
    @Nullable
    Object otherwise(Method method, @Nullable Object[] arguments) throws SQLException {
        return switch (method.getName()) {
            case "createStatement" -> new JdbcStatement(this).face;
            case "prepareStatement" -> new JdbcPrepared(this, String.valueOf(arguments[0])).face;
            case "commit",
                    "setReadOnly",
                    "setCatalog",
                    "setSchema",
                    "setTransactionIsolation",
                    "setHoldability",
                    "setNetworkTimeout",
                    "setClientInfo",
                    "beginRequest",
                    "endRequest",
                    "getCatalog",
                    "getSchema" -> null;
            default -> super.otherwise(method, arguments);
        };
    }

    public void rollback() {}

    public DatabaseMetaData getMetaData() {
        return new JdbcMetadata(this).as(DatabaseMetaData.class);
    }

    public String nativeSQL(String text) throws SQLException {
        return Translation.of(text, 0).text();
    }

    public Array createArrayOf(String type, Object[] items) {
        return new Items(items.clone()).as(Array.class);
    }

    public boolean isReadOnly() {
        return true;
    }

    public boolean getAutoCommit() {
        return autoCommit;
    }

    public void setAutoCommit(boolean wanted) {
        autoCommit = wanted;
    }

    public int getTransactionIsolation() {
        return Connection.TRANSACTION_READ_COMMITTED;
    }

    public int getHoldability() {
        return ResultSet.HOLD_CURSORS_OVER_COMMIT;
    }

    public int getNetworkTimeout() {
        return 0;
    }

    public Properties getClientInfo() {
        return new Properties();
    }

    public boolean isValid(int seconds) {
        try {
            requireOpen();
            link.check(seconds > 0 ? Duration.ofSeconds(seconds) : Http.BRIEF);
            return true;
        } catch (SQLException | Failure unusable) {
            return false;
        }
    }

    public boolean isClosed() {
        return closed.get();
    }

    public void abort(Executor executor) throws SQLException {
        close();
    }

    public void close() throws SQLException {
        if (!closed.getAndSet(true)) {
            try {
                for (JdbcStatement statement : statements) {
                    statement.close();
                }
            } finally {
                link.close();
            }
        }
    }

    /** A list for {@code IN (?)}. */
    public static final class Items extends Partial {
        private final Object[] items;

        Items(Object[] items) {
            this.items = items;
        }

        public Object getArray() {
            return items.clone();
        }

        public void free() {}
    }
}
