package dev.sito.internal.infobasefile;

import dev.sito.internal.text.Failure;
import dev.sito.internal.text.FileFailures;
import dev.sito.internal.text.TextFiles;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The folder in which Sito keeps what it has read from infobases, with a folder for each content. Only its owner can open it. */
public final class Cache {
    /** Each night's backup is a new content, so old ones must go by themselves. */
    private static final Duration KEPT = Duration.ofDays(7);

    /** A file's times are coarse, so a write soon after the last one may leave them as they were. */
    private static final Duration SETTLED = Duration.ofSeconds(3);

    private static final Pattern KEY = Pattern.compile("\\p{XDigit}{" + ContentKey.DIGITS + "}");

    private final Path folder;

    /** Sito keeps to the folder {@code infobases} under {@code root}. */
    public Cache(Path root) {
        this.folder = root.toAbsolutePath().normalize().resolve("infobases");
    }

    /** Where the system property {@code sito.cache} or the variable {@code SITO_CACHE} says, or else the user's own. */
    public static Cache usual() {
        Path home = Path.of(System.getProperty("user.home"));
        return new Cache(setting(System.getProperty("sito.cache"))
                .or(() -> setting(System.getenv("SITO_CACHE")))
                .orElseGet(() -> setting(System.getenv("XDG_CACHE_HOME"))
                        .or(() -> setting(System.getenv("LOCALAPPDATA")))
                        .orElse(home.resolve(".cache"))
                        .resolve("sito")));
    }

    public Path folder() {
        return folder;
    }

    public int infobases() {
        return entries().size();
    }

    public long bytes() {
        return entries().stream()
                .flatMap(entry -> filesUnder(entry).stream())
                .mapToLong(file -> file.toFile().length())
                .sum();
    }

    /** Removes all that no running Sito is using. */
    public void clear() {
        entries().forEach(Cache::removeIfFree);
    }

    CacheEntry entry(InputFile file) {
        try {
            createPrivately(folder);
            String stamp = ContentKey.ofStamp(file);
            Optional<Path> known = entries().stream()
                    .filter(entry -> Files.exists(entry.resolve("seen-" + stamp)))
                    .findFirst();
            Path entry = known.isPresent() ? known.get() : byContent(file, stamp);
            Files.setLastModifiedTime(entry, FileTime.from(Instant.now()));
            removeUnused();
            return new CacheEntry(entry.toRealPath());
        } catch (IOException exception) {
            throw unusable(folder, exception);
        }
    }

    static Failure unusable(Path path, Exception exception) {
        return Failure.database(
                        InfobaseFileMessage.CACHE_UNUSABLE.of(FileFailures.unwritable(path, exception)), exception)
                .advising(InfobaseFileMessage.OTHER_CACHE.of());
    }

    /** A file, or a folder with all that is in it. */
    static void delete(Path path) {
        for (Path file :
                filesUnder(path).stream().sorted(Comparator.reverseOrder()).toList()) {
            try {
                Files.deleteIfExists(file);
            } catch (IOException exception) {
                throw unusable(file, exception);
            }
        }
    }

    private Path byContent(InputFile file, String stamp) throws IOException {
        Instant settled = Instant.now().minus(SETTLED);
        Path entry = Files.createDirectories(folder.resolve(ContentKey.of(file)));
        if (file.stamp().modified().toInstant().isBefore(settled)
                && file.stamp().changed().toInstant().isBefore(settled)) {
            Files.write(entry.resolve("seen-" + stamp), new byte[0]);
        }
        return entry;
    }

    /** Setting the permissions also fails on a folder that another user has prepared. */
    static void createPrivately(Path folder) throws IOException {
        Files.createDirectories(folder);
        if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
        }
    }

    private void removeUnused() {
        long oldest = Instant.now().minus(KEPT).toEpochMilli();
        entries().stream()
                .filter(entry -> entry.toFile().lastModified() < oldest)
                .forEach(Cache::removeIfFree);
    }

    private static void removeIfFree(Path entry) {
        List<FolderLock> taken = new ArrayList<>();
        try {
            for (Path lock : filesUnder(entry.toRealPath())) {
                if (lock.toString().endsWith(FolderLock.SUFFIX)) {
                    Optional<FolderLock> free = FolderLock.tryTake(lock);
                    if (free.isEmpty()) {
                        return;
                    }
                    taken.add(free.get());
                }
            }
        } catch (IOException removedMeanwhile) {
            return;
        } finally {
            taken.forEach(FolderLock::close);
        }
        delete(entry);
    }

    private List<Path> entries() {
        File[] all = folder.toFile().listFiles();
        return Stream.of(all == null ? new File[0] : all)
                .filter(entry -> KEY.matcher(entry.getName()).matches())
                .map(File::toPath)
                .toList();
    }

    /** With the path itself. Another process may be removing the same files, which is no error. */
    private static List<Path> filesUnder(Path path) {
        File[] inside = Files.isSymbolicLink(path) ? null : path.toFile().listFiles();
        return Stream.concat(
                        Stream.of(path),
                        Stream.of(inside == null ? new File[0] : inside)
                                .flatMap(file -> filesUnder(file.toPath()).stream()))
                .toList();
    }

    private static Optional<Path> setting(@Nullable String value) {
        return Optional.ofNullable(value)
                .filter(given -> !given.isBlank())
                .map(given -> TextFiles.resolve(Path.of(""), given));
    }
}
