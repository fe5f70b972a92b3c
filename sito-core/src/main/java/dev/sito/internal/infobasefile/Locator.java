package dev.sito.internal.infobasefile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.sito.internal.text.Failure;
import dev.sito.internal.text.FileFailures;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the file that a person means, and tells its format by its first bytes. */
final class Locator {
    enum Format {
        UNLOAD,
        DATABASE,
        ARCHIVE
    }

    static final int SIGNATURE_BYTES = 8;

    private static final String DATABASE_NAME = "1cv8.1cd";

    /** The platform keeps some files of its own in the same format, such as {@code 1Cv8tmp.1CD}. */
    private static final Pattern OTHER_NAME = Pattern.compile("(?s).*\\.dt|(?!.*1cv8(tmp|snc|ddb)).*\\.1cd");

    /** The platform holds a lock on this file, beside the database, while a session is open. */
    private static final String LOCK_NAME = "1cv8.1cl";

    private static final Map<String, Format> SIGNATURES = Map.of(
            DtUnpacker.SIGNATURE, Format.UNLOAD, Pages.SIGNATURE, Format.DATABASE, Archive.SIGNATURE, Format.ARCHIVE);

    private Locator() {}

    /** The path itself, or the infobase in that folder. */
    static Path find(Path path) {
        if (!Files.isDirectory(path)) {
            return path;
        }
        return path.resolve(choose(path, filesIn(path)));
    }

    /** Of the files in a folder or an archive. An infobase's own folder often holds its backups as well. */
    static String choose(Path container, List<String> names) {
        List<String> databases = names.stream()
                .filter(name -> ("/" + lower(name)).replace('\\', '/').endsWith("/" + DATABASE_NAME))
                .toList();
        List<String> found = databases.isEmpty()
                ? names.stream()
                        .filter(name -> OTHER_NAME.matcher(lower(name)).matches())
                        .sorted()
                        .toList()
                : databases;
        if (found.isEmpty()) {
            throw Failure.badInput(InfobaseFileMessage.NONE_INSIDE.of(container))
                    .advising(InfobaseFileMessage.CONFIGURATION_ONLY.of());
        }
        if (found.size() > 1) {
            throw Failure.badInput(InfobaseFileMessage.SEVERAL_INSIDE.of(container, found));
        }
        return found.get(0);
    }

    static Format formatOf(Path file) {
        byte[] start = start(file);
        Format format = formatOf(start, file.toString());
        if (format == Format.DATABASE) {
            filesIn(file.toAbsolutePath().resolveSibling("")).stream()
                    .filter(name -> lower(name).equals(LOCK_NAME))
                    .forEach(name -> requireUnlocked(file.resolveSibling(name), file));
        }
        return format;
    }

    static Format formatOf(byte[] start, String shownAs) {
        String text = new String(start, ISO_8859_1);
        if (start.length < SIGNATURE_BYTES && SIGNATURES.keySet().stream().anyMatch(whole -> whole.startsWith(text))) {
            throw Damage.truncated(shownAs);
        }
        return signed(start).orElseThrow(() -> unknown(shownAs));
    }

    /** Whether it is itself an unload or a database. */
    static boolean isInfobase(Path path) {
        return Files.isRegularFile(path)
                && signed(start(path))
                        .filter(format -> format != Format.ARCHIVE)
                        .isPresent();
    }

    static Failure unknown(String shownAs) {
        return Failure.badInput(InfobaseFileMessage.UNKNOWN_FORMAT.of(shownAs))
                .advising(InfobaseFileMessage.CONFIGURATION_ONLY.of());
    }

    private static Optional<Format> signed(byte[] start) {
        String text = new String(start, ISO_8859_1);
        return SIGNATURES.entrySet().stream()
                .filter(signature -> text.startsWith(signature.getKey()))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    private static byte[] start(Path file) {
        // Reading a pipe or a device could wait for ever.
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw unknown(file.toString());
        }
        requireUnlocked(file, file);
        try (InputStream input = Files.newInputStream(file)) {
            return input.readNBytes(SIGNATURE_BYTES);
        } catch (IOException exception) {
            throw FileFailures.unreadable(file, exception);
        }
    }

    /** It is synchronised because Java refuses two locks of one process on one file, even shared ones. */
    private static synchronized void requireUnlocked(Path probed, Path infobase) {
        boolean locked;
        try (FileChannel channel = FileChannel.open(probed);
                FileLock lock = channel.tryLock(0, Long.MAX_VALUE, true)) {
            locked = lock == null;
        } catch (OverlappingFileLockException exception) {
            locked = true;
        } catch (IOException exception) {
            // Windows refuses to open a file that another program will not share. Any other failure, such as a file
            // system with no locks, is left to the reading itself.
            locked = File.separatorChar == '\\' && exception.getClass() == FileSystemException.class;
        }
        if (locked) {
            throw Failure.badInput(InfobaseFileMessage.LOCKED.of(infobase))
                    .advising(InfobaseFileMessage.USE_A_COPY.of());
        }
    }

    private static List<String> filesIn(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(Files::isRegularFile)
                    .map(file -> file.getFileName().toString())
                    .toList();
        } catch (IOException exception) {
            throw FileFailures.unreadable(folder, exception);
        }
    }

    private static String lower(String name) {
        return name.toLowerCase(Locale.ROOT);
    }
}
