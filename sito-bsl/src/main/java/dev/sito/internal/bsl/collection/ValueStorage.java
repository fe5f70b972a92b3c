package dev.sito.internal.bsl.collection;

import dev.sito.internal.bsl.value.Arguments;
import dev.sito.internal.bsl.value.BslType;
import dev.sito.internal.bsl.value.PlatformObject;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Keeps a copy of a value, and gives a new copy each time. */
public final class ValueStorage extends PlatformObject {
    private final Supplier<Object> content;

    /** {@code content} is asked only when the code opens the storage. */
    public ValueStorage(Supplier<Object> content) {
        this.content = content;
    }

    public static ValueStorage of(Object value) {
        Object kept = copyOf(value);
        return new ValueStorage(() -> kept);
    }

    @Override
    public BslType type() {
        return BslType.named("ValueStorage");
    }

    @Override
    public @Nullable Object call(String method, Arguments arguments) {
        return method.equals("Get") ? copyOf(content.get()) : null;
    }

    @Override
    protected PlatformObject copy() {
        return this;
    }
}
