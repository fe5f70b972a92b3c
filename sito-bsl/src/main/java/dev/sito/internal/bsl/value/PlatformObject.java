package dev.sito.internal.bsl.value;

import static java.util.Objects.requireNonNull;

import dev.sito.internal.bsl.syntax.Name;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A value that has properties or methods. A subclass gives null for a member that it does not know, which stops the
 * code as unsupported. It may give an Integer or a Long where it means a number.
 */
public abstract class PlatformObject {
    public abstract BslType type();

    public @Nullable Object property(Name name) {
        return null;
    }

    /** Sets a property, and says whether there is such a one that can be set. */
    public boolean assign(Name name, Object value) {
        return false;
    }

    /** {@code method} is the {@linkplain Vocabulary English name}. A procedure gives Undefined. */
    public @Nullable Object call(String method, Arguments arguments) {
        return null;
    }

    /** The names of all its properties, if they are known. Reading any other is then the code's own exception. */
    public @Nullable List<String> fieldNames() {
        return null;
    }

    /** What For Each goes through, if it is a collection. The list may change meanwhile. */
    public @Nullable List<?> items() {
        return null;
    }

    /** What ValueIsFilled gives. */
    public boolean isFilled() {
        List<?> items = items();
        if (items == null) {
            throw Unsupported.of("ValueIsFilled(" + type() + ")");
        }
        return !items.isEmpty();
    }

    public String text(Presenter presenter) {
        return type().in(presenter.language());
    }

    /** A copy that shares nothing that can change, as a value storage keeps it. */
    protected PlatformObject copy() {
        throw Unsupported.of("ValueStorage(" + type() + ")");
    }

    public static Object copyOf(Object value) {
        if (!(value instanceof PlatformObject object)) {
            return value;
        }
        Meter meter = Meter.current();
        meter.enter();
        try {
            return object.copy();
        } finally {
            meter.leave();
        }
    }

    public final Object get(Name name) {
        Object value = property(name);
        if (value == null) {
            throw missing(name);
        }
        return Numbers.normal(value);
    }

    public final void set(Name name, Object value) {
        if (!assign(name, value)) {
            throw property(name) == null || fieldNames() == null
                    ? missing(name)
                    : new ScriptException(RunMessage.READ_ONLY.of(type() + "." + name));
        }
    }

    /** Square brackets take the name of a property, or a position in a collection. */
    public Object at(Object index) {
        if (index instanceof String name) {
            return get(Name.of(name));
        }
        List<?> items = items();
        if (items == null) {
            throw Unsupported.of(type() + "[" + BslType.of(index) + "]");
        }
        return requireNonNull(items.get(position(index, items.size())));
    }

    /** Like {@link #assign}, for square brackets. */
    public boolean assignAt(Object index, Object value) {
        return index instanceof String name && assign(Name.of(name), value);
    }

    public void setAt(Object index, Object value) {
        if (index instanceof String name) {
            set(Name.of(name), value);
        } else if (!assignAt(index, value)) {
            throw Unsupported.of(type() + "[" + BslType.of(index) + "] = …");
        }
    }

    protected static int position(Object index, int size) {
        int position = Numbers.whole(Conversions.toNumber(index));
        if (position < 0 || position >= size) {
            throw new ScriptException(RunMessage.OUT_OF_RANGE.of(position));
        }
        return position;
    }

    protected RuntimeException missing(Name name) {
        return fieldNames() == null
                ? Unsupported.member(this, name)
                : new ScriptException(RunMessage.NO_FIELD.of(type(), name));
    }
}
