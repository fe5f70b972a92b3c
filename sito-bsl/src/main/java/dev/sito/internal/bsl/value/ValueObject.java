package dev.sito.internal.bsl.value;

import org.jspecify.annotations.Nullable;

/** An object that never changes, and that is equal to another of the same content. */
public abstract class ValueObject extends PlatformObject {
    /** What tells it from others of its class. */
    protected abstract Object content();

    @Override
    public boolean isFilled() {
        return items() == null || super.isFilled();
    }

    @Override
    protected final PlatformObject copy() {
        return this;
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof ValueObject that
                && getClass() == that.getClass()
                && content().equals(that.content());
    }

    @Override
    public final int hashCode() {
        return content().hashCode();
    }
}
