package dev.sito.testing;

import com.sun.management.ThreadMXBean;
import dev.sito.AccessDeniedException;
import dev.sito.InvalidInputException;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Language;
import java.lang.management.ManagementFactory;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a reader has done with one input. A clear error is a {@link Failure} that blames the input or denies access, the public
 * exception for one, or the JDBC driver's own. It can be worded in each language and shows no Java class.
 *
 * @param fault the same for the same fault; empty if there is none
 */
record FuzzOutcome(Kind kind, String fault, Throwable thrown) {
    private static final int SECONDS = 60;
    /** In all, garbage included. A default heap is large enough to hide an array whose size came from the input. */
    private static final long MOST_ALLOCATED = 1L << 30;

    private static final Pattern JAVA_NAME =
            Pattern.compile("\\b(java|com|org)\\.[a-z]+\\.\\w|[a-z]Exception\\b|`[A-Z]\\w+\\.\\w+\\(\\)`");
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    enum Kind {
        RESULT,
        CLEAR_ERROR,
        FAULT,
        HANG
    }

    static FuzzOutcome of(String input, Callable<?> reading) {
        FutureTask<FuzzOutcome> task = new FutureTask<>(() -> judged(input, reading));
        Thread thread = new Thread(task, "fuzzed reader");
        thread.setDaemon(true);
        thread.start();
        try {
            return task.get(SECONDS, TimeUnit.SECONDS);
        } catch (TimeoutException timeout) {
            timeout.setStackTrace(thread.getStackTrace());
            thread.interrupt();
            return new FuzzOutcome(Kind.HANG, "No answer in " + SECONDS + " s", timeout);
        } catch (ExecutionException exception) {
            return fault("An error that cannot be worded", exception.getCause());
        } catch (InterruptedException exception) {
            throw new IllegalStateException(exception);
        }
    }

    private static FuzzOutcome judged(String input, Callable<?> reading) {
        FuzzOutcome outcome = new FuzzOutcome(Kind.RESULT, "", null);
        try {
            reading.call();
        } catch (Exception | AssertionError | VirtualMachineError thrown) {
            outcome = ofError(input, thrown);
        }
        return outcome.kind != Kind.FAULT && THREADS.getCurrentThreadAllocatedBytes() > MOST_ALLOCATED
                ? new FuzzOutcome(Kind.FAULT, "More than " + (MOST_ALLOCATED >> 20) + " MB allocated", outcome.thrown)
                : outcome;
    }

    private static FuzzOutcome ofError(String input, Throwable thrown) {
        List<Throwable> causes =
                Stream.iterate(thrown, Objects::nonNull, Throwable::getCause).toList();
        Throwable root = causes.get(causes.size() - 1);
        Throwable told =
                thrown instanceof SQLException && thrown.getCause() instanceof Failure failure ? failure : thrown;
        if (root instanceof VirtualMachineError) {
            return new FuzzOutcome(Kind.FAULT, root.getClass().getSimpleName(), root);
        }
        if (told instanceof Failure failure && !failure.isOfDatabase()) {
            Arrays.stream(Language.values()).forEach(failure::describe);
        } else if (!isPublicRefusal(told)) {
            return fault("No clear error", told);
        }
        return JAVA_NAME.matcher(told.getMessage()).find()
                        && !JAVA_NAME.matcher(input).find()
                ? fault("An error that shows Java", told)
                : new FuzzOutcome(Kind.CLEAR_ERROR, "", told);
    }

    private static boolean isPublicRefusal(Throwable thrown) {
        return thrown instanceof InvalidInputException
                || thrown instanceof AccessDeniedException
                || (thrown instanceof SQLException
                        && thrown.getStackTrace()[0].getClassName().startsWith("dev.sito."));
    }

    private static FuzzOutcome fault(String what, Throwable thrown) {
        String where = Arrays.stream(thrown.getStackTrace())
                .filter(frame -> frame.getClassName().startsWith("dev.sito.")
                        && !frame.getClassName().endsWith(".Failure"))
                .map(frame -> " at " + frame)
                .findFirst()
                .orElse("");
        return new FuzzOutcome(Kind.FAULT, what + ": " + thrown.getClass().getSimpleName() + where, thrown);
    }
}
