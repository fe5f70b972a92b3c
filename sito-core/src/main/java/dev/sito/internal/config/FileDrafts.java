package dev.sito.internal.config;

import dev.sito.internal.model.Metadata;
import dev.sito.internal.text.FileFailures;
import dev.sito.internal.text.Names;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a configuration as it would be if some of its files had other contents. */
public final class FileDrafts {
    private static final ThreadLocal<Map<Path, byte[]>> OPENING = ThreadLocal.withInitial(Map::of);

    private FileDrafts() {}

    /** {@code drafts} is keyed by real paths. They hold for the result's whole life. */
    public static Metadata read(Path path, List<Path> extensions, Map<Path, byte[]> drafts) {
        OPENING.set(Map.copyOf(drafts));
        try {
            return Configurations.read(path, extensions);
        } finally {
            OPENING.remove();
        }
    }

    /** For each role, the files on disk that say what it gives, in the order of their layers. A role in an archive has none. */
    public static Map<String, List<Path>> ofRoles(Path path, List<Path> extensions, List<String> roles) {
        Function<String, List<FileTree>> files = sources(path, extensions);
        return roles.stream()
                .distinct()
                .collect(Collectors.toMap(
                        role -> role,
                        files.andThen(own -> own.stream().allMatch(DiskTree.class::isInstance)
                                ? own.stream().map(file -> real(file.onDisk())).toList()
                                : List.<Path>of())));
    }

    private static Function<String, List<FileTree>> sources(Path path, List<Path> extensions) {
        if (Files.isRegularFile(path) && Names.fold(path.toString()).matches("(?s).*\\.ya?ml")) {
            return role -> List.of(new DiskTree(path));
        }
        FileTree root = new Search(path).configuration();
        if (!XmlLayer.isAt(root)) {
            return role -> root.namedExactly(Search.YAML).stream().toList();
        }
        List<Map.Entry<FileTree, XmlLayer>> layers = Stream.concat(
                        Stream.of(root), extensions.stream().map(extension -> new Search(extension).extension()))
                .map(own -> Map.entry(own, new XmlLayer(own, false)))
                .toList();
        return role -> layers.stream()
                .flatMap(layer -> layer.getKey().find(layer.getValue().rightsFile(role)).stream())
                .toList();
    }

    static Map<Path, byte[]> opening() {
        return OPENING.get();
    }

    static Path real(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException exception) {
            throw FileFailures.unreadable(file, exception);
        }
    }
}
