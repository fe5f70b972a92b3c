package dev.sito.internal.infobasefile;

import static java.util.Objects.requireNonNull;

import dev.sito.internal.text.CheckedLines;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** What the cache holds of one infobase. Each of its files appears whole or not at all. */
final class CacheEntry {
    /** Fills the cache's copy of an infobase. */
    interface Unpacking {
        void into(UnpackedWriter target, Path scratch) throws IOException;
    }

    /** A folder for Sito's own tables, which is its holder's alone until the lock is closed. */
    record Slot(Path folder, FolderLock lock) {}

    private final Path folder;

    CacheEntry(Path folder) {
        this.folder = folder;
    }

    /** Makes the copy unless it is there. Of two processes that need it, one waits for the other. */
    Path unpacked(String shownAs, Unpacking unpacking) {
        Path whole = folder.resolve("unpacked");
        Path partial = folder.resolve("unpacked.part");
        if (Files.exists(whole)) {
            return whole;
        }
        FolderLock lock = FolderLock.take(folder.resolve("unpacked" + FolderLock.SUFFIX));
        try (lock) {
            try {
                if (!Files.exists(whole)) {
                    write(partial, shownAs, unpacking);
                    Files.move(partial, whole, StandardCopyOption.ATOMIC_MOVE);
                }
                return whole;
            } finally {
                Files.deleteIfExists(partial);
            }
        } catch (IOException exception) {
            throw Cache.unusable(partial, exception);
        }
    }

    /** H2 lets one process at a time open a database, so each that runs at the same time gets a slot of its own. */
    Slot takeSlot(String area) {
        createFolder(folder);
        for (int number = 1; ; number++) {
            String name = "tables-" + ContentKey.ofText(area) + "-" + number;
            Optional<FolderLock> lock = FolderLock.tryTake(folder.resolve(name + FolderLock.SUFFIX));
            if (lock.isPresent()) {
                return new Slot(folder.resolve(name), lock.get());
            }
        }
    }

    List<String> remembered(String subject, Supplier<List<String>> work) {
        Path file = folder.resolve("fact-" + ContentKey.ofText(subject));
        return CheckedLines.read(file).orElseGet(() -> {
            List<String> found = work.get();
            createFolder(folder);
            CheckedLines.write(file, found);
            return found;
        });
    }

    private void write(Path partial, String shownAs, Unpacking unpacking) throws IOException {
        try (UnpackedWriter target = new UnpackedWriter(partial, shownAs)) {
            unpacking.into(target, folder);
            target.finish();
        }
    }

    /** The cache may have been cleared since the infobase was opened. */
    private static void createFolder(Path folder) {
        try {
            Cache.createPrivately(requireNonNull(folder.getParent()));
            Files.createDirectories(folder);
        } catch (IOException exception) {
            throw Cache.unusable(folder, exception);
        }
    }
}
