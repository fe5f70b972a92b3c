package dev.sito.internal.config;

import dev.sito.internal.text.FileFailures;
import dev.sito.internal.text.TextFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** A file or a folder on disk. */
final class DiskTree extends FileTree {
    private final Path path;
    private final Map<Path, byte[]> drafts;
    private final Map<String, FileTree> folders = new ConcurrentHashMap<>();

    DiskTree(Path path) {
        this(path, FileDrafts.opening());
    }

    private DiskTree(Path path, Map<Path, byte[]> drafts) {
        this.path = path;
        this.drafts = drafts;
    }

    @Override
    String name() {
        return String.valueOf(path.getFileName());
    }

    @Override
    boolean isFolder() {
        return Files.isDirectory(path);
    }

    @Override
    List<FileTree> children() {
        try (Stream<Path> children = Files.list(path)) {
            return children.sorted()
                    .<FileTree>map(child -> new DiskTree(child, drafts))
                    .toList();
        } catch (IOException | UncheckedIOException exception) {
            throw FileFailures.unreadable(this, exception);
        }
    }

    @Override
    byte[] bytes() {
        byte[] draft = drafts.isEmpty() ? null : drafts.get(FileDrafts.real(path));
        return draft != null ? draft : TextFiles.bytes(path, toString());
    }

    @Override
    Path onDisk() {
        return path;
    }

    @Override
    Optional<FileTree> namedExactly(String name) {
        Path child = TextFiles.resolve(path, name);
        if (Files.isDirectory(child)) {
            // A folder is kept, so that it is listed only once.
            return Optional.of(folders.computeIfAbsent(name, unused -> new DiskTree(child, drafts)));
        }
        return Files.exists(child) ? Optional.of(new DiskTree(child, drafts)) : Optional.empty();
    }

    @Override
    public String toString() {
        String shown = path.normalize().toString();
        return shown.isEmpty() ? "." : shown;
    }
}
