package dev.sito.bench;

import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.postgresql.jdbc.PgConnection;

/** A PostgreSQL driver that, once it is {@code idle}, does nothing, so that only Sito's own time is left. Its tables are then empty and never change. */
final class IdleDriver {
    /** A statement that asks about the database itself does so within this many characters. */
    private static final int PREFIX = 200;

    private final DataSource real;
    private @Nullable PgConnection latest;
    private boolean idle;
    private String stamp = "";

    IdleDriver(DataSource real) {
        this.real = real;
    }

    DataSource dataSource() {
        return proxy(DataSource.class, (proxy, method, arguments) -> idle ? answering(Connection.class) : borrow());
    }

    /** Sito asks the driver's own object whether the connection is direct, so an idle one shows that of the latest real one. */
    private Connection borrow() throws SQLException {
        Connection connection = real.getConnection();
        latest = connection.unwrap(PgConnection.class);
        return connection;
    }

    /** {@code current} is what the database would say of the session's user. */
    void fallIdle(String current) {
        stamp = current;
        idle = true;
    }

    void wake() {
        idle = false;
    }

    /** Only the first result of several statements in one has a row: the snapshot's version, or the user's stamp. */
    private <T> T answering(Class<T> type, boolean... hasRow) {
        return proxy(type, (proxy, method, arguments) -> switch (method.getName()) {
            case "prepareStatement" ->
                answering(PreparedStatement.class, ((String) arguments[0]).lastIndexOf("\"sito.format\"", PREFIX) >= 0);
            case "getResultSet" -> answering(ResultSet.class, take(hasRow));
            case "next" -> take(hasRow);
            case "unwrap" -> latest;
            case "execute" -> true;
            case "getString" -> stamp;
            default -> method.getReturnType() == boolean.class ? Boolean.FALSE : null;
        });
    }

    private static boolean take(boolean[] hasRow) {
        boolean had = hasRow[0];
        hasRow[0] = false;
        return had;
    }

    private static <T> T proxy(Class<T> type, java.lang.reflect.InvocationHandler handler) {
        return type.cast(Proxy.newProxyInstance(IdleDriver.class.getClassLoader(), new Class<?>[] {type}, handler));
    }
}
