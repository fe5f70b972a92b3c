package dev.sito.internal.jdbc;

import static java.util.Objects.requireNonNull;

import dev.sito.internal.text.Failure;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The part of a JDBC interface that makes sense for a driver that only reads. Those interfaces have some 500 methods, so a subclass declares just the ones
 * that it supports, as public methods with the same signatures. Any other is refused as unsupported.
 */
abstract class Partial {
    private static final ClassValue<Map<Method, Optional<Method>>> OWN = new ClassValue<>() {
        @Override
        protected Map<Method, Optional<Method>> computeValue(Class<?> type) {
            return new ConcurrentHashMap<>();
        }
    };

    /** Fails if it is closed. */
    void requireOpen() throws SQLException {}

    /** For a method that the subclass does not declare. */
    @Nullable
    Object otherwise(Method method, @Nullable Object[] arguments) throws SQLException {
        throw State.UNSUPPORTED.error(
                JdbcMessage.UNSUPPORTED.of(method.getDeclaringClass().getSimpleName() + "." + method.getName()));
    }

    final <T> T as(Class<T> face) {
        return face.cast(Proxy.newProxyInstance(
                Partial.class.getClassLoader(),
                new Class<?>[] {face},
                (proxy, method, given) -> answer(proxy, face, method, given == null ? new Object[0] : given)));
    }

    final @Nullable Object call(Method method, @Nullable Object[] arguments) throws SQLException {
        Method own = OWN.get(getClass()).computeIfAbsent(method, this::find).orElse(null);
        try {
            return own == null ? otherwise(method, arguments) : own.invoke(this, arguments);
        } catch (InvocationTargetException exception) {
            Throwable cause = requireNonNull(exception.getCause());
            if (cause instanceof Error error) {
                throw error;
            }
            if (cause instanceof SQLException told) {
                throw told;
            }
            throw cause instanceof Failure failure
                    ? State.of(failure)
                    : new SQLException(cause.toString(), "58000", cause);
        } catch (IllegalAccessException exception) {
            throw new IllegalStateException(exception);
        }
    }

    private @Nullable Object answer(Object proxy, Class<?> face, Method method, @Nullable Object[] arguments)
            throws SQLException {
        switch (method.getName()) {
            case "equals" -> {
                return proxy == arguments[0];
            }
            case "hashCode" -> {
                return System.identityHashCode(proxy);
            }
            case "toString" -> {
                return "Sito " + face.getSimpleName();
            }
            case "isWrapperFor" -> {
                return arguments[0] instanceof Class<?> wanted && wanted.isInstance(proxy);
            }
            case "unwrap" -> {
                return arguments[0] instanceof Class<?> wanted && wanted.isInstance(proxy)
                        ? proxy
                        : otherwise(method, arguments);
            }
            case "close", "isClosed", "isValid", "abort" -> {}
            default -> requireOpen();
        }
        return method.getName().endsWith("Warnings") ? null : call(method, arguments);
    }

    private Optional<Method> find(Method wanted) {
        return Stream.of(getClass().getMethods())
                .filter(own -> own.getName().equals(wanted.getName())
                        && Arrays.equals(own.getParameterTypes(), wanted.getParameterTypes()))
                .findFirst();
    }
}
