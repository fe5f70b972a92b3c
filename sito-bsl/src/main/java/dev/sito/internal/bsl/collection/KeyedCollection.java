package dev.sito.internal.bsl.collection;

import static dev.sito.internal.model.Value.UNDEFINED;

import dev.sito.internal.bsl.value.Arguments;
import dev.sito.internal.bsl.value.BslType;
import dev.sito.internal.bsl.value.Meter;
import dev.sito.internal.bsl.value.PlatformObject;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What structures and maps share. Items come in the order in which they were inserted. */
public abstract class KeyedCollection extends PlatformObject {
    final Map<Object, KeyAndValue> entries = new LinkedHashMap<>();
    private final BslType type;

    KeyedCollection(BslType type) {
        Meter.items(2);
        this.type = type;
    }

    /** The form in which a key is compared. */
    abstract Object lookupKey(Object key);

    public abstract void insert(Object key, Object value);

    final boolean isFixed() {
        return type.word().startsWith("Fixed");
    }

    final Object find(Object key) {
        KeyAndValue entry = entries.get(lookupKey(key));
        return entry == null ? UNDEFINED : entry.value;
    }

    final void takeAll(KeyedCollection other, UnaryOperator<Object> copy) {
        other.entries.values().forEach(entry -> insert(copy.apply(entry.key), copy.apply(entry.value)));
    }

    @Override
    public final BslType type() {
        return type;
    }

    @Override
    public final List<?> items() {
        return List.copyOf(entries.values());
    }

    @Override
    public @Nullable Object call(String method, Arguments arguments) {
        if (method.equals("Count")) {
            return entries.size();
        }
        switch (isFixed() ? "" : method) {
            case "Insert" -> insert(arguments.get(0), arguments.get(1));
            case "Delete" -> entries.remove(lookupKey(arguments.get(0)));
            case "Clear" -> entries.clear();
            default -> {
                return null;
            }
        }
        return UNDEFINED;
    }
}
