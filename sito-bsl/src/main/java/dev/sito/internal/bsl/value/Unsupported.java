package dev.sito.internal.bsl.value;

import dev.sito.internal.text.Failure;

/** Stops the code at something that the platform may have and the interpreter has not. */
public final class Unsupported {
    private Unsupported() {}

    public static Failure of(Object what) {
        return Failure.badInput(RunMessage.UNSUPPORTED.of(what));
    }

    public static Failure member(Object owner, Object member) {
        return of(BslType.of(owner) + "." + member);
    }
}
