package dev.sito.internal.edit;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sito.internal.text.Digests;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.FileFailures;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.Place;
import dev.sito.internal.text.TextFiles;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** A file as it was read. Its text keeps the byte-order mark and the line ends, so that what is not edited comes back byte for byte. */
final class SourceFile {
    final Path path;
    private final byte[] bytes;
    private final Charset charset;

    SourceFile(Path path) {
        this.path = path;
        this.bytes = TextFiles.bytes(path, path.toString());
        byte first = bytes.length == 0 ? 0 : bytes[0];
        this.charset = first == (byte) 0xFF
                ? StandardCharsets.UTF_16LE
                : first == (byte) 0xFE ? StandardCharsets.UTF_16BE : UTF_8;
    }

    byte[] bytes() {
        return bytes.clone();
    }

    String version() {
        return Digests.of(bytes);
    }

    String text() {
        String text = new String(bytes, charset);
        if (!Arrays.equals(encode(text), bytes)) {
            throw Place.of(path.toString(), 0).failure(Message.FILE_ENCODING.of());
        }
        return text;
    }

    byte[] encode(String text) {
        return text.getBytes(charset);
    }

    Failure changedMeanwhile() {
        return Failure.conflict(EditMessage.CHANGED_MEANWHILE.of(path)).advising(EditMessage.OPEN_AGAIN.of());
    }

    /** All of them or none. Each is written whole beside its file first, and then takes its place in one step. */
    static void replace(Map<SourceFile, byte[]> contents) {
        Map<SourceFile, Path> staged = new LinkedHashMap<>();
        List<SourceFile> replaced = new ArrayList<>();
        try {
            contents.forEach((file, content) -> staged.put(file, file.stage(content)));
            for (SourceFile file : staged.keySet()) {
                if (!new SourceFile(file.path).version().equals(file.version())) {
                    throw file.changedMeanwhile();
                }
            }
            staged.forEach((file, copy) -> {
                file.become(copy);
                replaced.add(file);
            });
        } catch (Failure failure) {
            staged.values().forEach(copy -> copy.toFile().delete());
            replaced.forEach(file -> file.become(file.stage(file.bytes)));
            throw failure;
        }
    }

    /** It starts as a copy, to have the file's permissions. */
    private Path stage(byte[] content) {
        Path copy = path.resolveSibling(".sito-" + UUID.randomUUID() + ".tmp");
        try {
            Files.copy(path, copy, StandardCopyOption.COPY_ATTRIBUTES);
            Files.write(copy, content);
            try (FileChannel channel = FileChannel.open(copy, StandardOpenOption.WRITE)) {
                channel.force(true);
            }
            return copy;
        } catch (IOException exception) {
            copy.toFile().delete();
            throw FileFailures.unwritable(path, exception);
        }
    }

    private void become(Path copy) {
        try {
            Files.move(copy, path, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException exception) {
            throw FileFailures.unwritable(path, exception);
        }
    }
}
