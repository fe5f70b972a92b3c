package dev.sito;

import dev.sito.internal.engine.CallStack;
import org.jspecify.annotations.Nullable;

/**
 * A session's privileged, safe and interactive modes. Each block here is a call: it inherits its caller's modes, and whatever it
 * turns on ends with it, also when it throws. So are posting handlers, initializers and the methods of privileged modules.
 */
public final class Modes {
    private final Session session;

    Modes(Session session) {
        this.session = session;
    }

    /** Runs a block with no rights or restrictions, on this thread only. In safe mode it gains nothing. */
    public <T extends @Nullable Object, X extends Exception> T privileged(Work<T, X> work) throws X {
        return within(CallStack.Sort.PRIVILEGED, work);
    }

    /** Like {@link #privileged(Work)}, with no result. */
    public <X extends Exception> void privileged(Action<X> action) throws X {
        privileged(Blocks.asWork(action));
    }

    /**
     * Runs a block in safe mode, which nothing inside it can leave. Privileged mode from any source is masked, and managing
     * users, setting session parameters, loading data, migrating and opening sessions throw {@link AccessDeniedException}. That
     * binds this session and, on this thread, every other. It is not a sandbox for the JVM.
     */
    public <T extends @Nullable Object, X extends Exception> T safely(Work<T, X> work) throws X {
        return within(CallStack.Sort.SAFE, work);
    }

    /** Like {@link #safely(Work)}, with no result. */
    public <X extends Exception> void safely(Action<X> action) throws X {
        safely(Blocks.asWork(action));
    }

    /** Runs a block as what a person does by hand: each operation also needs its interactive right, such as View or Edit. */
    public <T extends @Nullable Object, X extends Exception> T interactively(Work<T, X> work) throws X {
        return within(CallStack.Sort.INTERACTIVE, work);
    }

    /** Like {@link #interactively(Work)}, with no result. */
    public <X extends Exception> void interactively(Action<X> action) throws X {
        interactively(Blocks.asWork(action));
    }

    /** Runs a block as a call of its own, so that what it leaves on with {@link #setPrivileged} is dropped. */
    public <T extends @Nullable Object, X extends Exception> T call(Work<T, X> work) throws X {
        return within(CallStack.Sort.PLAIN, work);
    }

    /** Like {@link #call(Work)}, with no result. */
    public <X extends Exception> void call(Action<X> action) throws X {
        call(Blocks.asWork(action));
    }

    /**
     * Turns privileged mode on or off, counting within the current call. Outside any call it stays on until it is turned off.
     * A mode that is inherited, or a privileged session's, cannot be turned off.
     *
     * @throws InvalidInputException if it is turned off more times than this call has turned it on
     */
    public void setPrivileged(boolean on) {
        Errors.running(() -> session.state().calls().switchPrivilege(on));
    }

    /** Returns whether rights and restrictions are off now. In safe mode they never are. */
    public boolean isPrivileged() {
        return session.state().calls().isPrivileged();
    }

    /** Returns whether safe mode is on. */
    public boolean isSafe() {
        return session.state().calls().isSafe();
    }

    private <T extends @Nullable Object, X extends Exception> T within(CallStack.Sort sort, Work<T, X> work) throws X {
        CallStack.Call call = session.state().calls().enter(sort);
        try (call) {
            return work.get();
        }
    }
}
