package dev.sito.internal.config;

import static java.util.Objects.requireNonNull;

import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.Names;
import dev.sito.internal.text.Text;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Finds the configurations and extensions that a path leads to. */
final class Search {
    static final String YAML = "sito.yaml";

    private static final int DEEPEST = 5;
    private static final int MOST_FOLDERS = 20_000;
    private static final Map<String, ConfigMessage> BINARY = Map.of(
            "cf",
            ConfigMessage.DUMP_CONFIGURATION,
            "cfu",
            ConfigMessage.DUMP_CONFIGURATION,
            "dt",
            ConfigMessage.DUMP_CONFIGURATION,
            "cfe",
            ConfigMessage.DUMP_EXTENSION,
            "1cd",
            ConfigMessage.DUMP_INFOBASE);

    private final Path path;
    private final List<FileTree> roots = new ArrayList<>();
    private final List<FileTree> binaries = new ArrayList<>();
    private int folders;

    Search(Path path) {
        this.path = path;
        String name = Names.fold(String.valueOf(path.getFileName()));
        if (Files.isDirectory(path)) {
            visit(new DiskTree(path), 0);
        } else if (!Files.isRegularFile(path)) {
            return;
        } else if (name.endsWith(".zip")) {
            visit(ZipTree.open(path), 0);
        } else if (Names.same(name, XmlLayer.DUMP_ROOT)) {
            visit(new DiskTree(path.resolveSibling(".").normalize()), DEEPEST);
        } else if (Names.same(name, "Configuration.mdo")) {
            visit(new DiskTree(path.resolveSibling("..").normalize()), DEEPEST);
        } else {
            visit(new DiskTree(path), 0);
        }
    }

    /** The folder of the one configuration. Extensions that lie beside it do not count. */
    FileTree configuration() {
        // Alone, an extension gets a message of its own from whoever opens it.
        return only(roots.size() == 1 ? roots : rootsWhere(false), Message.NO_CONFIGURATION.of(path));
    }

    FileTree extension() {
        return only(rootsWhere(true), ConfigMessage.NO_EXTENSION.of(path));
    }

    private List<FileTree> rootsWhere(boolean extension) {
        return roots.stream()
                .filter(root -> (XmlLayer.isAt(root) && new XmlLayer(root, true).isExtension()) == extension)
                .toList();
    }

    private FileTree only(List<FileTree> found, Text none) {
        if (found.size() == 1) {
            return found.get(0);
        }
        if (!found.isEmpty()) {
            throw Failure.badInput(ConfigMessage.SEVERAL_FOUND.of(path, found)).advising(ConfigMessage.CHOOSE_ONE.of());
        }
        if (binaries.isEmpty()) {
            throw Failure.badInput(none).advising(ConfigMessage.WHAT_TO_GIVE.of());
        }
        throw Failure.badInput(ConfigMessage.IS_BINARY.of(binaries.get(0)))
                .advising(requireNonNull(BINARY.get(suffix(binaries.get(0)))).of());
    }

    private void visit(FileTree tree, int depth) {
        if (!tree.isFolder()) {
            if (BINARY.containsKey(suffix(tree))) {
                binaries.add(tree);
            }
        } else if (++folders > MOST_FOLDERS) {
            throw Failure.badInput(ConfigMessage.TOO_MANY_FOLDERS.of(path)).advising(ConfigMessage.WHAT_TO_GIVE.of());
        } else if (XmlLayer.isAt(tree) || tree.namedExactly(YAML).isPresent()) {
            roots.add(tree);
        } else if (depth < DEEPEST) {
            tree.children().stream()
                    .filter(child ->
                            !child.name().startsWith(".") && !child.name().equals("node_modules"))
                    .forEach(child -> visit(child, depth + 1));
        }
    }

    private static String suffix(FileTree file) {
        int dot = file.name().lastIndexOf('.');
        return dot < 0 ? "" : Names.fold(file.name().substring(dot + 1));
    }
}
