package dev.sito.internal.bsl.collection;

import dev.sito.internal.bsl.value.Arguments;
import dev.sito.internal.bsl.value.BslType;
import dev.sito.internal.bsl.value.PlatformObject;
import dev.sito.internal.bsl.value.RunMessage;
import dev.sito.internal.bsl.value.ScriptException;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Map and FixedMap. Strings are keys with their case. */
public final class BslMap extends KeyedCollection {
    public BslMap(BslType type) {
        super(type);
    }

    public static BslMap create(BslType type, Arguments arguments) {
        BslMap map = new BslMap(type);
        if (arguments.has(0)) {
            map.takeAll(arguments.as(0, BslMap.class), UnaryOperator.identity());
        }
        return map;
    }

    @Override
    Object lookupKey(Object key) {
        return key;
    }

    @Override
    public void insert(Object key, Object value) {
        entries.put(key, new KeyAndValue(key, value));
    }

    @Override
    public Object at(Object key) {
        if (isFixed() && !entries.containsKey(key)) {
            throw new ScriptException(RunMessage.NO_FIELD.of(type(), key instanceof String ? key : BslType.of(key)));
        }
        return find(key);
    }

    @Override
    public boolean assignAt(Object key, Object value) {
        if (!isFixed()) {
            insert(key, value);
        }
        return !isFixed();
    }

    @Override
    public void setAt(Object key, Object value) {
        if (!assignAt(key, value)) {
            throw new ScriptException(RunMessage.READ_ONLY.of(type()));
        }
    }

    @Override
    public List<String> fieldNames() {
        return List.of();
    }

    @Override
    public @Nullable Object call(String method, Arguments arguments) {
        return method.equals("Get") ? find(arguments.get(0)) : super.call(method, arguments);
    }

    @Override
    protected PlatformObject copy() {
        BslMap copy = new BslMap(type());
        copy.takeAll(this, PlatformObject::copyOf);
        return copy;
    }
}
