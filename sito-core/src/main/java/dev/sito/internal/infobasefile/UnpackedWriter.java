package dev.sito.internal.infobasefile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.sito.internal.infobase.StoredUser;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/** Writes the file that {@link Unpacked} reads: named parts one after another, their list, and where that list begins. */
final class UnpackedWriter implements AutoCloseable {
    private static final int BUFFER = 1 << 16;
    private static final int LONGEST_NAME = 1_000;

    private final Path path;
    private final String shownAs;
    private final OutputStream output;
    private final Set<String> names = new HashSet<>();
    private final ByteArrayOutputStream listBytes = new ByteArrayOutputStream();
    private final DataOutputStream list = new DataOutputStream(listBytes);
    private final CRC32C checksum = new CRC32C();
    private long size;

    /** {@code shownAs} is the infobase's file. */
    UnpackedWriter(Path path, String shownAs) throws IOException {
        this.path = path;
        this.shownAs = shownAs;
        this.output = new BufferedOutputStream(new FileOutputStream(path.toFile()), BUFFER);
    }

    /** With no {@code content}, the file is there but cannot be read. */
    void file(String folder, String name, byte @Nullable [] content) {
        if (content == null) {
            list(folder + "/" + name, Unpacked.UNREADABLE);
        } else {
            bytes(folder + "/" + name, content);
        }
    }

    void schema(int id, byte[] text) {
        bytes(Unpacked.SCHEMA + id, text);
    }

    void users(List<StoredUser> users) {
        String text = users.stream()
                .map(user -> "{%s,%s,%d,%s,%s}"
                        .formatted(
                                user.id(),
                                quoted(user.name()),
                                user.separated() ? 1 : 0,
                                user.roles() == null
                                        ? "0"
                                        : user.roles().stream()
                                                .map(UUID::toString)
                                                .collect(joining(",", "{", "}")),
                                quoted(user.fullName())))
                .collect(joining(",", "{", "}"));
        bytes(Unpacked.USERS, text.getBytes(UTF_8));
    }

    private static String quoted(String text) {
        return '"' + text.replace("\"", "\"\"") + '"';
    }

    void bytes(String name, byte[] content) {
        part(name, sink -> sink.write(content, 0, content.length));
    }

    /** With no {@code source}, the part is there but cannot be read. */
    void copy(String name, @Nullable ByteSource source) {
        if (source == null) {
            list(name, Unpacked.UNREADABLE);
        } else {
            part(name, source::copyTo);
        }
    }

    void part(String name, Consumer<ByteSource.Sink> content) {
        long start = size;
        checksum.reset();
        content.accept(this::write);
        list(name, start);
    }

    void finish() {
        long start = size;
        checksum.reset();
        write(listBytes.toByteArray(), 0, listBytes.size());
        byte[] end = ByteBuffer.allocate(Unpacked.END_BYTES)
                .putLong(start)
                .putInt((int) checksum.getValue())
                .array();
        write(end, 0, end.length);
    }

    @Override
    public void close() throws IOException {
        output.close();
    }

    private void list(String name, long start) {
        if (name.length() > LONGEST_NAME || !names.add(name)) {
            throw Damage.of(shownAs, InfobaseFileMessage.BAD_NAME.of(name));
        }
        try {
            list.writeUTF(name);
            list.writeLong(start);
            list.writeLong(size - start);
            list.writeInt((int) checksum.getValue());
        } catch (IOException exception) {
            throw new UncheckedIOException(exception);
        }
    }

    private void write(byte[] bytes, int offset, int length) {
        try {
            output.write(bytes, offset, length);
        } catch (IOException exception) {
            throw Cache.unusable(path, exception);
        }
        checksum.update(bytes, offset, length);
        size += length;
    }
}
