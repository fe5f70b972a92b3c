package dev.sito.internal.config;

import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Names;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A file or a folder, on disk or in an archive. {@code toString} is its path, as a person would write it. */
abstract class FileTree {
    private volatile @Nullable Map<String, List<FileTree>> byFoldedName;

    abstract String name();

    abstract boolean isFolder();

    abstract List<FileTree> children();

    abstract byte[] bytes();

    /** A folder's source files, as a folder on disk. */
    abstract Path onDisk();

    abstract Optional<FileTree> namedExactly(String name);

    /** Finds a path with {@code /} between its names. */
    final Optional<FileTree> find(String path) {
        Optional<FileTree> found = Optional.of(this);
        for (String name : path.split("/", -1)) {
            found = found.filter(FileTree::isFolder)
                    .flatMap(folder -> folder.namedExactly(name).or(() -> folder.namedAlike(name)));
        }
        return found;
    }

    /** Windows ignores a change of case, and macOS splits й in two, so a repository's names may differ in that. */
    private Optional<FileTree> namedAlike(String name) {
        Map<String, List<FileTree>> known = byFoldedName;
        if (known == null) {
            known = children().stream().collect(Collectors.groupingBy(child -> Names.fold(child.name())));
            byFoldedName = known;
        }
        List<FileTree> alike = known.getOrDefault(Names.fold(name), List.of());
        if (alike.size() > 1) {
            throw Failure.badInput(ConfigMessage.SEVERAL_FOUND.of(this, alike));
        }
        return alike.stream().findFirst();
    }
}
