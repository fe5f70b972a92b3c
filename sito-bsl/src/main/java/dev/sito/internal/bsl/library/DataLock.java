package dev.sito.internal.bsl.library;

import static dev.sito.internal.model.Value.UNDEFINED;

import dev.sito.internal.bsl.syntax.Name;
import dev.sito.internal.bsl.value.Arguments;
import dev.sito.internal.bsl.value.BslType;
import dev.sito.internal.bsl.value.PlatformObject;
import dev.sito.internal.bsl.value.Vocabulary;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A managed lock, and each of its items. It locks nothing, because no other session can see what this code writes. */
final class DataLock extends PlatformObject {
    @Override
    public BslType type() {
        return BslType.named("DataLock");
    }

    @Override
    public boolean assign(Name name, Object value) {
        return Set.of("Mode", "DataSource", "Region").contains(Vocabulary.english(name));
    }

    @Override
    public @Nullable Object call(String method, Arguments arguments) {
        return switch (method) {
            case "Add" -> new DataLock();
            case "SetValue", "UseFromDataSource", "Lock" -> UNDEFINED;
            default -> null;
        };
    }
}
