package dev.sito.internal.config;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sito.internal.text.Failure;
import dev.sito.internal.text.FileFailures;
import dev.sito.internal.text.Limits;
import dev.sito.internal.text.Memory;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.TextFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * A file or a folder in a zip archive, read in place. The JDK's zip file system is not used: it takes one encoding for all
 * names, and no backslashes, and archives made on Windows have both. The archive is closed when it is no longer reachable.
 */
final class ZipTree extends FileTree {
    private static final int MOST_FILES = 1_000_000;
    private static final int MOST_GIGABYTES = 16;
    private static final Pattern SOURCE_FILE = Pattern.compile("(?i).*\\.(bsl|txt|xml|mdo|form|dcs|rights)");

    private final ZipFile zip;
    private final String name;
    private final String shown;
    private final @Nullable ZipEntry entry;
    private final Map<String, ZipTree> children = new TreeMap<>();
    private @Nullable Path unpacked;

    private ZipTree(ZipFile zip, String name, String shown, @Nullable ZipEntry entry) {
        this.zip = zip;
        this.name = name;
        this.shown = shown;
        this.entry = entry;
    }

    static FileTree open(Path path) {
        try {
            ZipFile zip = inEitherEncoding(path);
            try {
                return index(zip, path);
            } catch (Failure failure) {
                zip.close();
                throw failure;
            }
        } catch (IOException | IllegalArgumentException exception) {
            throw Failure.badInput(
                    ConfigMessage.BROKEN_ZIP.of(path, String.valueOf(exception.getMessage())), exception);
        }
    }

    /** Windows writes Cyrillic names in its DOS code page. A name that is marked as UTF-8 is read so either way. */
    private static ZipFile inEitherEncoding(Path path) throws IOException {
        try {
            return new ZipFile(path.toFile(), UTF_8);
        } catch (ZipException notUtf8) {
            return new ZipFile(path.toFile(), Charset.forName("IBM866"));
        }
    }

    private static ZipTree index(ZipFile zip, Path path) {
        if (zip.size() > MOST_FILES
                || zip.stream().mapToDouble(ZipEntry::getSize).sum() > (double) ((long) MOST_GIGABYTES << 30)) {
            throw Failure.badInput(ConfigMessage.ZIP_TOO_LARGE.of(path, MOST_FILES, MOST_GIGABYTES));
        }
        ZipTree root = new ZipTree(zip, String.valueOf(path.getFileName()), path.toString(), null);
        zip.stream().forEach(entry -> {
            if (!root.add(entry)) {
                throw Failure.badInput(ConfigMessage.BAD_ZIP_ENTRY.of(path, entry.getName()));
            }
        });
        return root;
    }

    private boolean add(ZipEntry added) {
        String path = added.getName().replace('\\', '/');
        if (path.endsWith("/")) {
            return true;
        }
        List<String> names =
                Stream.of(path.split("/", -1)).filter(part -> !part.equals(".")).toList();
        if (names.isEmpty() || names.size() > Limits.FILE_NESTING || names.contains("..") || names.contains("")) {
            return false;
        }
        ZipTree folder = this;
        for (String part : names.subList(0, names.size() - 1)) {
            ZipTree parent = folder;
            folder = parent.children.computeIfAbsent(part, unused -> parent.child(part, null));
            if (!folder.isFolder()) {
                return false;
            }
        }
        String last = names.get(names.size() - 1);
        return folder.children.putIfAbsent(last, folder.child(last, added)) == null;
    }

    private ZipTree child(String childName, @Nullable ZipEntry file) {
        return new ZipTree(zip, childName, shown + "/" + childName, file);
    }

    @Override
    String name() {
        return name;
    }

    @Override
    boolean isFolder() {
        return entry == null;
    }

    @Override
    List<FileTree> children() {
        return List.copyOf(children.values());
    }

    @Override
    Optional<FileTree> namedExactly(String wanted) {
        return Optional.ofNullable(children.get(wanted));
    }

    /** Reads no more than the entry's stated size, so that the limits on stated sizes hold for real ones. */
    @Override
    byte[] bytes() {
        if (entry == null) {
            throw Failure.badInput(Message.FILE_IS_FOLDER.of(shown));
        }
        if (entry.getSize() < 0 || entry.getSize() > Limits.FILE_BYTES) {
            throw Failure.badInput(Message.FILE_TOO_LARGE.of(shown, Limits.FILE_BYTES >> 20));
        }
        ZipEntry file = entry;
        return Memory.reading(shown, () -> unpacked(file));
    }

    private byte[] unpacked(ZipEntry file) {
        try (InputStream stream = zip.getInputStream(file)) {
            byte[] bytes = stream.readNBytes((int) file.getSize());
            CRC32 checksum = new CRC32();
            checksum.update(bytes);
            if (checksum.getValue() != file.getCrc()) {
                throw Failure.badInput(ConfigMessage.ZIP_CHECKSUM.of(shown));
            }
            return bytes;
        } catch (IOException exception) {
            throw FileFailures.unreadable(shown, exception);
        }
    }

    /** A temporary folder, which goes when Java exits. */
    @Override
    synchronized Path onDisk() {
        if (unpacked == null) {
            try {
                Path folder = Files.createTempDirectory("sito-");
                folder.toFile().deleteOnExit();
                unpackInto(folder);
                unpacked = folder;
            } catch (IOException exception) {
                throw FileFailures.unreadable(shown, exception);
            }
        }
        return unpacked;
    }

    private void unpackInto(Path folder) throws IOException {
        for (ZipTree child : children.values()) {
            Path target = TextFiles.resolve(folder, child.name).normalize();
            // On Windows, a name such as C:x leads elsewhere.
            if (!folder.equals(target.getParent())) {
                throw Failure.badInput(ConfigMessage.BAD_ZIP_ENTRY.of(shown, child.name));
            }
            if (child.isFolder()) {
                Files.createDirectory(target).toFile().deleteOnExit();
                child.unpackInto(target);
            } else if (SOURCE_FILE.matcher(child.name).matches()) {
                target.toFile().deleteOnExit();
                Files.write(target, child.bytes(), StandardOpenOption.CREATE_NEW);
            }
        }
    }

    @Override
    public String toString() {
        return shown;
    }
}
