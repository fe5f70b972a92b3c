package dev.sito.testing;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javax.sql.DataSource;

/** Shows the statements that go through a data source, and can cut it off at one of them. */
public final class WatchedSource {
    public final List<String> prepared = new ArrayList<>();
    public Consumer<String> before = sql -> {};
    private final DataSource target;

    public WatchedSource(DataSource target) {
        this.target = target;
    }

    public DataSource source() {
        return watching(DataSource.class, target);
    }

    private <T> T watching(Class<T> type, Object real) {
        return type.cast(Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {type}, (proxy, method, arguments) -> {
                    if (method.getName().equals("prepareStatement")) {
                        prepared.add((String) arguments[0]);
                        before.accept((String) arguments[0]);
                    }
                    try {
                        Object result = method.invoke(real, arguments);
                        return method.getName().equals("getConnection") ? watching(Connection.class, result) : result;
                    } catch (InvocationTargetException thrown) {
                        throw thrown.getCause();
                    }
                }));
    }
}
