package dev.sito.internal.engine;

import static java.util.Objects.requireNonNull;

import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Text;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A session's modes. Each call starts with its caller's, and what it changes ends with it. */
public final class CallStack {
    /** Safe mode binds the thread too, so that outside code gains nothing from another session that it can reach. */
    private static final ThreadLocal<@Nullable CallStack> SAFE_CALLER = new ThreadLocal<>();

    public enum Sort {
        PLAIN,
        /** What a person does by hand. */
        INTERACTIVE,
        /** The application's own code, which interactive rights do not bind. */
        CODE,
        PRIVILEGED,
        SAFE,
        /** A session initializer. It is privileged even when outside code is what needs the parameter first. */
        INITIALIZER
    }

    /** A call in progress. */
    public final class Call implements AutoCloseable {
        private final @Nullable Call caller;
        private final boolean interactive;
        private final boolean safe;
        private final boolean inheritsPrivilege;
        private final @Nullable CallStack earlierSafeCaller = SAFE_CALLER.get();
        private Thread thread = Thread.currentThread();
        private int switchedOn;

        private Call(@Nullable Call caller, Sort sort) {
            this.caller = caller;
            boolean inherits = caller != null && (sort == Sort.PLAIN || sort == Sort.SAFE);
            this.interactive = sort == Sort.INTERACTIVE || (inherits && requireNonNull(caller).interactive);
            this.safe = sort == Sort.SAFE || (sort != Sort.INITIALIZER && caller != null && caller.safe);
            this.inheritsPrivilege =
                    sort == Sort.PRIVILEGED || sort == Sort.INITIALIZER || (caller != null && caller.isPrivileged());
        }

        /** Another thread that gets hold of the session does not get the mode with it. */
        private boolean isPrivileged() {
            return (inheritsPrivilege || switchedOn > 0) && thread.equals(Thread.currentThread());
        }

        @Override
        public void close() {
            current = requireNonNull(caller);
            markThread(earlierSafeCaller);
        }
    }

    private final boolean privilegedSession;
    private final Consumer<Failure> refusals;
    private Call current = new Call(null, Sort.PLAIN);

    CallStack(boolean privilegedSession, Consumer<Failure> refusals) {
        this.privilegedSession = privilegedSession;
        this.refusals = refusals;
    }

    /** For operations that belong to no session. */
    public static void refuseOnSafeThread(Text operation) {
        CallStack caller = SAFE_CALLER.get();
        if (caller != null) {
            caller.refuseInSafeMode(operation);
        }
    }

    public Call enter(Sort sort) {
        current = new Call(current, sort);
        if (sort == Sort.SAFE || sort == Sort.INITIALIZER) {
            markThread(sort == Sort.SAFE ? this : null);
        }
        return current;
    }

    public <T> T within(Sort sort, Supplier<T> work) {
        Call call = enter(sort);
        try (call) {
            return work.get();
        }
    }

    public void switchPrivilege(boolean on) {
        if (!on && current.switchedOn == 0) {
            throw Failure.badInput(SessionMessage.PRIVILEGE_NOT_ON.of());
        }
        if (on && current.switchedOn == 0 && current.caller == null) {
            current.thread = Thread.currentThread();
        }
        current.switchedOn += on ? 1 : -1;
    }

    public boolean isPrivileged() {
        return (privilegedSession || current.isPrivileged()) && !isSafe();
    }

    public boolean isSafe() {
        return current.safe || SAFE_CALLER.get() != null;
    }

    boolean isInteractive() {
        return current.interactive;
    }

    public void refuseInSafeMode(Text operation) {
        if (isSafe()) {
            Failure refusal = Failure.denied(SessionMessage.NOT_IN_SAFE_MODE.of(operation));
            refusals.accept(refusal);
            throw refusal;
        }
    }

    private static void markThread(@Nullable CallStack safeCaller) {
        if (safeCaller == null) {
            SAFE_CALLER.remove();
        } else {
            SAFE_CALLER.set(safeCaller);
        }
    }
}
