package dev.sito.internal.bsl.collection;

import dev.sito.internal.bsl.syntax.Name;
import dev.sito.internal.bsl.value.BslType;
import dev.sito.internal.bsl.value.Meter;
import dev.sito.internal.bsl.value.PlatformObject;
import dev.sito.internal.bsl.value.Vocabulary;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An item of a structure or a map. */
final class KeyAndValue extends PlatformObject {
    final Object key;
    final Object value;

    KeyAndValue(Object key, Object value) {
        Meter.items(2);
        this.key = key;
        this.value = value;
    }

    @Override
    public BslType type() {
        return BslType.named("KeyAndValue");
    }

    @Override
    public @Nullable Object property(Name name) {
        return switch (Vocabulary.english(name)) {
            case "Key" -> key;
            case "Value" -> value;
            default -> null;
        };
    }

    @Override
    public List<String> fieldNames() {
        return List.of("Key", "Value");
    }
}
