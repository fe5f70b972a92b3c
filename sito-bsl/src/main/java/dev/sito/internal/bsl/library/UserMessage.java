package dev.sito.internal.bsl.library;

import static dev.sito.internal.model.Value.UNDEFINED;

import dev.sito.internal.bsl.syntax.Name;
import dev.sito.internal.bsl.value.Arguments;
import dev.sito.internal.bsl.value.BslType;
import dev.sito.internal.bsl.value.PlatformObject;
import dev.sito.internal.bsl.value.Vocabulary;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A message to the user. Nobody reads it, so it is dropped. */
final class UserMessage extends PlatformObject {
    private final Map<String, Object> properties =
            new HashMap<>(Map.of("Text", "", "Field", "", "DataPath", "", "DataKey", UNDEFINED));

    @Override
    public BslType type() {
        return BslType.named("UserMessage");
    }

    @Override
    public @Nullable Object property(Name name) {
        return properties.get(Vocabulary.english(name));
    }

    @Override
    public boolean assign(Name name, Object value) {
        return properties.replace(Vocabulary.english(name), value) != null;
    }

    @Override
    public @Nullable Object call(String method, Arguments arguments) {
        return method.equals("Message") || method.equals("SetData") ? UNDEFINED : null;
    }
}
