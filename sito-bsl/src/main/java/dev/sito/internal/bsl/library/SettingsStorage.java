package dev.sito.internal.bsl.library;

import static dev.sito.internal.model.Value.UNDEFINED;

import dev.sito.internal.bsl.value.Arguments;
import dev.sito.internal.bsl.value.BslType;
import dev.sito.internal.bsl.value.PlatformObject;
import org.jspecify.annotations.Nullable;

/** A storage of users' settings. Sito does not read them, so loading one stops the code, and a change is dropped. */
final class SettingsStorage extends PlatformObject {
    private final String name;

    SettingsStorage(String name) {
        this.name = name;
    }

    @Override
    public BslType type() {
        return BslType.named(name);
    }

    @Override
    public @Nullable Object call(String method, Arguments arguments) {
        return method.equals("Save") || method.equals("Delete") ? UNDEFINED : null;
    }
}
