package dev.sito.internal.starter;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sito.internal.data.DataFile;
import dev.sito.internal.engine.Engine;
import dev.sito.internal.engine.Inspector;
import dev.sito.internal.engine.Login;
import dev.sito.internal.model.Value;
import dev.sito.internal.text.Failure;
import dev.sito.internal.yaml.Yaml;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;

/** Starter data in a database of its own, with a session of the starter's user. */
final class Trial implements AutoCloseable {
    static final String USER = "user1";
    static final UUID USER_ID = UUID.nameUUIDFromBytes(USER.getBytes(UTF_8));

    private final Engine engine;
    private final Inspector inspector;

    /** Takes the engine over. The data has the user. */
    Trial(Engine engine, String data) {
        this.engine = engine;
        try {
            engine.load(DataFile.read(engine.metadata(), Yaml.parse(StarterFiles.DATA, data)));
            inspector = new Inspector(engine.session(Login.of(USER)));
        } catch (RuntimeException exception) {
            try (engine) {
                throw exception;
            }
        }
    }

    /** A data file's {@code users}. */
    static String users(List<String> roles) {
        return "users:\n  " + USER + ": {id: " + USER_ID + ", roles: "
                + YamlText.list(roles.stream().map(YamlText::scalar)) + "}\n";
    }

    /** Empty where proposed data cannot be loaded, or a query on it fails. */
    static <T> Optional<T> attempt(Supplier<T> work) {
        try {
            return Optional.of(work.get());
        } catch (Failure failure) {
            if (failure.isOfDatabase()) {
                throw failure;
            }
            return Optional.empty();
        }
    }

    Inspector inspector() {
        return inspector;
    }

    /** Those of the parameters that have a value. */
    Map<String, Value> values(Collection<String> names) {
        Map<String, Value> values = new LinkedHashMap<>();
        inspector.session().findParameters(names).forEach((name, found) -> {
            if (found.value() != null) {
                values.put(name, found.value());
            }
        });
        return values;
    }

    @Override
    public void close() {
        engine.close();
    }
}
