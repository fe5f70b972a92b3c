package dev.sito.internal.config;

import dev.sito.internal.model.Metadata;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.FileFailures;
import dev.sito.internal.text.Names;
import dev.sito.internal.xml.Element;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

    /** For each role, the files on disk that say what it gives, in the order of their layers. A role in an archive or a binary file has none. */
    public static Map<String, List<Path>> ofRoles(Path path, List<Path> extensions, List<String> roles) {
        Function<String, List<FileTree>> files = sources(path, extensions);
        return roles.stream()
                .distinct()
                .collect(Collectors.toMap(
                        role -> role,
                        files.andThen(own -> own.stream()
                                        .allMatch(file -> file instanceof DiskTree && !Search.isBinary(file))
                                ? own.stream().map(file -> real(file.onDisk())).toList()
                                : List.<Path>of())));
    }

    private static Function<String, List<FileTree>> sources(Path path, List<Path> extensions) {
        if (Configurations.isYaml(path)) {
            return role -> List.of(new DiskTree(path));
        }
        FileTree root = new Search(path).configuration();
        if (root.isFolder() && !XmlLayer.isAt(root)) {
            return role -> root.namedExactly(Search.YAML).stream().toList();
        }
        List<Function<String, Optional<FileTree>>> layers =
                withExtensions(root, extensions).map(FileDrafts::rightsIn).toList();
        return role ->
                layers.stream().flatMap(layer -> layer.apply(role).stream()).toList();
    }

    private static Function<String, Optional<FileTree>> rightsIn(FileTree root) {
        if (root.isFolder()) {
            XmlLayer layer = new XmlLayer(root, false);
            return role -> root.find(layer.rightsFile(role));
        }
        List<Element> roles =
                BinaryLayer.open(root).configuration().get("ChildObjects").all("Role");
        return role -> Optional.of(root).filter(file -> roles.stream().anyMatch(own -> Names.same(own.value(), role)));
    }

    /** Fails if the configuration or any of its extensions is a binary file. */
    public static void requireEditable(Path path, List<Path> extensions) {
        if (Configurations.isYaml(path)) {
            return;
        }
        Optional<FileTree> binary = withExtensions(new Search(path).configuration(), extensions)
                .filter(root -> !root.isFolder())
                .findFirst();
        if (binary.isPresent()) {
            throw Failure.badInput(ConfigMessage.BINARY_NOT_EDITABLE.of(binary.get()))
                    .advising(ConfigMessage.EDIT_DUMP.of());
        }
    }

    private static Stream<FileTree> withExtensions(FileTree root, List<Path> extensions) {
        return Stream.concat(Stream.of(root), extensions.stream().map(extension -> new Search(extension).extension()));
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
