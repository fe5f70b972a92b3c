package dev.sito.bench;

import java.lang.reflect.Proxy;
import java.sql.DatabaseMetaData;
import javax.sql.DataSource;

/** A PostgreSQL driver that does nothing, so that only Sito's own time is left. Its data is empty and never changes. */
final class IdleDriver {
    private IdleDriver() {}

    static DataSource dataSource() {
        return idle(DataSource.class, "");
    }

    private static <T> T idle(Class<T> type, String sql) {
        boolean[] hasRow = {sql.contains("pg_current_snapshot") || sql.contains("pg_collation")};
        return type.cast(Proxy.newProxyInstance(
                IdleDriver.class.getClassLoader(), new Class<?>[] {type}, (proxy, method, arguments) -> {
                    Class<?> result = method.getReturnType();
                    if (method.getName().equals("next")) {
                        boolean had = hasRow[0];
                        hasRow[0] = false;
                        return had;
                    }
                    if (result.isInterface()) {
                        boolean aboutServer =
                                arguments != null && arguments[0] instanceof String text && text.length() < 1_000;
                        return idle(result, aboutServer ? (String) arguments[0] : sql);
                    }
                    if (result == String.class) {
                        return type == DatabaseMetaData.class ? "PostgreSQL" : "unchanged";
                    }
                    return result == boolean.class ? Boolean.FALSE : null;
                }));
    }
}
