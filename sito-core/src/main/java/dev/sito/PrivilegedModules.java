package dev.sito;

import static java.util.Objects.requireNonNull;

import dev.sito.internal.engine.CallStack;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The privileged modules of one session. */
final class PrivilegedModules {
    private final Session session;
    private final Map<Class<?>, Function<Session, ?>> factories;
    private final Map<Class<?>, Object> instances = new HashMap<>();

    PrivilegedModules(Session session, Map<Class<?>, Function<Session, ?>> factories) {
        this.session = session;
        this.factories = factories;
    }

    <T> T get(Class<T> type) {
        Function<Session, ?> factory = factories.get(type);
        if (factory == null) {
            throw new IllegalArgumentException("No privileged module is registered for " + type.getName());
        }
        if (!instances.containsKey(type)) {
            Object module = requireNonNull(factory.apply(session));
            instances.put(
                    type,
                    Proxy.newProxyInstance(
                            type.getClassLoader(),
                            new Class<?>[] {type},
                            (proxy, method, arguments) -> invoke(module, method, arguments)));
        }
        return type.cast(instances.get(type));
    }

    private @Nullable Object invoke(Object module, Method method, Object @Nullable [] arguments) throws Throwable {
        // The interface need not be public.
        method.trySetAccessible();
        CallStack.Call call = session.state().calls().enter(CallStack.Sort.PRIVILEGED);
        try (call) {
            return method.invoke(module, arguments);
        } catch (InvocationTargetException thrown) {
            throw requireNonNull(thrown.getCause());
        }
    }
}
