package dev.sito.internal.bsl.data;

import dev.sito.internal.bsl.collection.Structure;
import dev.sito.internal.bsl.syntax.Name;
import dev.sito.internal.bsl.value.BslType;
import dev.sito.internal.bsl.value.Conversions;
import dev.sito.internal.bsl.value.PlatformObject;
import dev.sito.internal.bsl.value.Vocabulary;
import org.jspecify.annotations.Nullable;

/** What code can set on an object or a record set for the handlers of its write. No handler runs, so they are only kept. */
final class WriteOptions extends PlatformObject {
    private final Structure additional = new Structure();
    private boolean load;

    @Nullable
    Object find(Name name) {
        return switch (Vocabulary.english(name)) {
            case "AdditionalProperties" -> additional;
            case "DataExchange" -> this;
            default -> null;
        };
    }

    @Override
    public BslType type() {
        return BslType.named("DataExchangeParameters");
    }

    @Override
    public @Nullable Object property(Name name) {
        return Vocabulary.english(name).equals("Load") ? load : null;
    }

    @Override
    public boolean assign(Name name, Object value) {
        boolean known = Vocabulary.english(name).equals("Load");
        load = known ? Conversions.toBoolean(value) : load;
        return known;
    }
}
