package dev.sito.internal.bsl.collection;

import dev.sito.internal.bsl.syntax.Name;
import dev.sito.internal.bsl.value.Arguments;
import dev.sito.internal.bsl.value.BslType;
import dev.sito.internal.bsl.value.PlatformObject;
import dev.sito.internal.bsl.value.RunMessage;
import dev.sito.internal.bsl.value.ScriptException;
import dev.sito.internal.text.Names;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Structure and FixedStructure. */
public final class Structure extends KeyedCollection {
    public Structure() {
        this(BslType.named("Structure"));
    }

    public Structure(BslType type) {
        super(type);
    }

    /** New takes another structure, or a list of keys and then their values. */
    public static Structure create(BslType type, Arguments arguments) {
        Structure structure = new Structure(type);
        if (arguments.get(0) instanceof Structure other) {
            structure.takeAll(other, UnaryOperator.identity());
        } else if (arguments.has(0)) {
            arguments.as(0, String.class);
            List<String> keys = arguments.names(0);
            for (int index = 0; index < keys.size(); index++) {
                structure.insert(keys.get(index), arguments.get(index + 1));
            }
        }
        return structure;
    }

    /** The values by their keys as they were written. */
    public Map<String, Object> toMap() {
        Map<String, Object> values = new LinkedHashMap<>();
        entries.values().forEach(entry -> values.put((String) entry.key, entry.value));
        return values;
    }

    @Override
    Object lookupKey(Object key) {
        if (!(key instanceof String name) || !Names.isName(name.strip())) {
            throw new ScriptException(RunMessage.BAD_NAME.of(key instanceof String ? key : BslType.of(key)));
        }
        return Names.fold(name.strip());
    }

    @Override
    public void insert(Object key, Object value) {
        entries.compute(
                lookupKey(key),
                (folded, earlier) -> new KeyAndValue(earlier == null ? ((String) key).strip() : earlier.key, value));
    }

    @Override
    public @Nullable Object property(Name name) {
        KeyAndValue entry = entries.get(name.key());
        return entry == null ? null : entry.value;
    }

    @Override
    public boolean assign(Name name, Object value) {
        return !isFixed()
                && entries.computeIfPresent(name.key(), (key, earlier) -> new KeyAndValue(earlier.key, value)) != null;
    }

    @Override
    public List<String> fieldNames() {
        return List.copyOf(toMap().keySet());
    }

    @Override
    public @Nullable Object call(String method, Arguments arguments) {
        if (!method.equals("Property")) {
            return super.call(method, arguments);
        }
        Object key = arguments.get(0);
        boolean found = entries.containsKey(lookupKey(key));
        arguments.set(1, find(key));
        return found;
    }

    @Override
    protected PlatformObject copy() {
        Structure copy = new Structure(type());
        copy.takeAll(this, PlatformObject::copyOf);
        return copy;
    }
}
