package dev.sito.internal.bsl.value;

import dev.sito.internal.bsl.syntax.Name;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An object that has only properties, which cannot be set. */
public final class Properties extends PlatformObject {
    public interface Lookup {
        @Nullable
        Object find(Name name);
    }

    private final String type;
    private final Lookup lookup;

    public Properties(String type, Lookup lookup) {
        this.type = type;
        this.lookup = lookup;
    }

    /** The keys are English names of the {@link Vocabulary}. */
    public static Properties of(String type, Map<String, ?> values) {
        return new Properties(type, name -> values.get(Vocabulary.english(name)));
    }

    @Override
    public BslType type() {
        return BslType.named(type);
    }

    @Override
    public @Nullable Object property(Name name) {
        return lookup.find(name);
    }
}
