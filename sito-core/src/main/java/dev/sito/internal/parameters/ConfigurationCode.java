package dev.sito.internal.parameters;

import dev.sito.internal.code.Host;
import dev.sito.internal.code.Interpreter;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.standardsubsystems.Library;
import dev.sito.internal.text.Failure;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What gives a configuration's parameters in every session: its modules, and the library that it is on. Safe for threads. */
public final class ConfigurationCode {
    private record Loaded(boolean hasSessionModule, Optional<Library> library, Optional<Interpreter.Program> program) {}

    private final Metadata metadata;
    private final Supplier<Optional<Interpreter>> interpreter;
    private volatile @Nullable Loaded loaded;

    /** Nothing is read until a session needs a parameter that no earlier source gives. */
    public ConfigurationCode(Metadata metadata, Supplier<Optional<Interpreter>> interpreter) {
        this.metadata = metadata;
        this.interpreter = interpreter;
    }

    public Metadata metadata() {
        return metadata;
    }

    public Optional<Library> library() {
        return loaded().library();
    }

    boolean hasSessionModule() {
        return loaded().hasSessionModule();
    }

    /** Whether the session module is called at the start. The library's start is too large for that. */
    boolean runsStart() {
        return hasSessionModule() && library().map(Library::isOfOtherVersion).orElse(true);
    }

    Interpreter.Execution begin(Host host) {
        return loaded().program()
                .orElseThrow(() -> Failure.badInput(ParameterMessage.NO_INTERPRETER.of()))
                .begin(host);
    }

    private Loaded loaded() {
        Loaded known = loaded;
        return known != null ? known : load();
    }

    private synchronized Loaded load() {
        Loaded known = loaded;
        if (known == null) {
            known = new Loaded(
                    readsSessionModule(),
                    Library.of(metadata),
                    interpreter.get().map(found -> found.load(metadata)));
            loaded = known;
        }
        return known;
    }

    private boolean readsSessionModule() {
        try {
            return !metadata.code().sessionModule().isEmpty();
        } catch (Failure unreadable) {
            // Running it will say what is wrong.
            return true;
        }
    }
}
