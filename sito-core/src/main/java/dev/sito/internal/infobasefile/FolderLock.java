package dev.sito.internal.infobasefile;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Keeps other threads and processes out of something in the cache. The system releases it if the process is killed. */
final class FolderLock implements AutoCloseable {
    static final String SUFFIX = ".lock";

    private static final long RETRY_MILLISECONDS = 50;

    /** Closing any channel to a file drops all the locks of the process on it, so a held one is never opened again. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path path;
    private final RandomAccessFile file;

    private FolderLock(Path path, RandomAccessFile file) {
        this.path = path;
        this.file = file;
    }

    /** Empty if somebody else has it. */
    static Optional<FolderLock> tryTake(Path path) {
        if (!HELD.add(path)) {
            return Optional.empty();
        }
        FolderLock lock = null;
        try {
            lock = new FolderLock(path, new RandomAccessFile(path.toFile(), "rw"));
            if (lock.file.getChannel().tryLock() != null) {
                return Optional.of(lock);
            }
            lock.close();
            return Optional.empty();
        } catch (IOException exception) {
            if (lock == null) {
                HELD.remove(path);
            } else {
                lock.close();
            }
            throw Cache.unusable(path, exception);
        }
    }

    /** Waits for it. */
    static FolderLock take(Path path) {
        Optional<FolderLock> lock = tryTake(path);
        while (lock.isEmpty()) {
            try {
                Thread.sleep(RETRY_MILLISECONDS);
            } catch (InterruptedException exception) {
                Thread.currentThread().interrupt();
                throw Cache.unusable(path, exception);
            }
            lock = tryTake(path);
        }
        return lock.get();
    }

    @Override
    public void close() {
        try {
            file.close();
        } catch (IOException exception) {
            throw Cache.unusable(path, exception);
        } finally {
            HELD.remove(path);
        }
    }
}
