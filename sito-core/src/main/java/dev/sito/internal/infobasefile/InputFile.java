package dev.sito.internal.infobasefile;

import dev.sito.internal.text.Failure;
import dev.sito.internal.text.FileFailures;
import java.io.EOFException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import org.jspecify.annotations.Nullable;

/**
 * A file that is read for as long as a configuration is in use, and must stay the same all that time. After
 * {@link #close} the next read opens it again. It uses no channel, which the interrupt of one thread would close for all.
 */
final class InputFile implements ByteSource, AutoCloseable {
    /** Changes whenever the content does. The time of a change of status, where there is one, cannot be set back. */
    record Stamp(long size, String identity, FileTime modified, FileTime changed) {
        static Stamp of(Path path) throws IOException {
            BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
            boolean unix = path.getFileSystem().supportedFileAttributeViews().contains("unix");
            return new Stamp(
                    file.size(),
                    String.valueOf(file.fileKey()),
                    file.lastModifiedTime(),
                    unix ? (FileTime) Files.getAttribute(path, "unix:ctime") : file.creationTime());
        }
    }

    private final Path path;
    private final Stamp stamp;
    private @Nullable RandomAccessFile file;

    InputFile(Path path) {
        this.path = path;
        try {
            this.stamp = Stamp.of(path);
        } catch (IOException exception) {
            throw FileFailures.unreadable(path, exception);
        }
    }

    Path path() {
        return path;
    }

    Stamp stamp() {
        return stamp;
    }

    @Override
    public long size() {
        return stamp.size();
    }

    @Override
    public synchronized void read(long position, byte[] into, int offset, int length) {
        try {
            if (file == null) {
                if (!Stamp.of(path).equals(stamp)) {
                    throw changed();
                }
                file = new RandomAccessFile(path.toFile(), "r");
            }
            file.seek(position);
            file.readFully(into, offset, length);
        } catch (EOFException exception) {
            throw changed();
        } catch (IOException exception) {
            // It says nothing of the content, so it must not be remembered as damage.
            throw Failure.database(FileFailures.unreadable(path, exception).problem(), exception);
        }
    }

    /** Call it after reading. A file that has been deleted or replaced is still the same to those who have it open. */
    void requireUnchanged() {
        try {
            Stamp now = Stamp.of(path);
            if (now.identity().equals(stamp.identity()) && !now.equals(stamp)) {
                throw changed();
            }
        } catch (NoSuchFileException deleted) {
            return;
        } catch (IOException exception) {
            throw FileFailures.unreadable(path, exception);
        }
    }

    @Override
    public synchronized void close() {
        RandomAccessFile open = file;
        file = null;
        try (open) {
            return;
        } catch (IOException exception) {
            throw FileFailures.unreadable(path, exception);
        }
    }

    private Failure changed() {
        return Failure.conflict(InfobaseFileMessage.CHANGED.of(path));
    }
}
