package dev.sito.internal.server;

import dev.sito.internal.store.Account;
import java.time.Duration;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Lets in no more requests than the pool can serve: each may need two connections, and would wait for ever for its second. */
final class Turns {
    private static final UUID NOBODY = new UUID(0, 0);
    private static final int SPARE_CONNECTIONS = 2;

    interface Turn extends AutoCloseable {
        @Override
        void close();
    }

    private final Semaphore all;
    private final int share;
    private final Map<UUID, Semaphore> shares = new ConcurrentHashMap<>();

    Turns(ServerOptions options) {
        int turns = Math.max(1, (options.connections() - SPARE_CONNECTIONS) / 2);
        all = new Semaphore(turns, true);
        share = Math.max(1, turns / 2);
    }

    /** One user can take half of them. So can all those who have not signed in, together. */
    Turn take(@Nullable Account account, Watchdog.Watch watch) {
        Semaphore own =
                shares.computeIfAbsent(account == null ? NOBODY : account.id(), unused -> new Semaphore(share, true));
        acquire(own, watch.remaining());
        try {
            acquire(all, watch.remaining());
        } catch (Problem busy) {
            own.release();
            throw busy;
        }
        return () -> {
            all.release();
            own.release();
        };
    }

    private static void acquire(Semaphore semaphore, Duration patience) {
        try {
            if (semaphore.tryAcquire(patience.toMillis(), TimeUnit.MILLISECONDS)) {
                return;
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        }
        throw new Problem(Problem.Code.UNAVAILABLE, ServerMessage.BUSY.of());
    }
}
