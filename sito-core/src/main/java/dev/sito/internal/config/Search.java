package dev.sito.internal.config;

import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.Names;
import dev.sito.internal.text.Text;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Finds the configurations and extensions that a path leads to. */
final class Search {
    static final String YAML = "sito.yaml";

    private static final int DEEPEST = 5;
    private static final int MOST_FOLDERS = 20_000;
    private static final Set<String> BINARY = Set.of("cf", "cfe", "cfu", "dt", "1cd");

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

    /** The folder of the one configuration, or else its {@code .cf} file. Extensions that lie beside it do not count. */
    FileTree configuration() {
        // Alone, an extension gets a message of its own from whoever opens it.
        List<FileTree> found = roots.size() == 1 && binaries("cf").isEmpty()
                ? roots
                : firstFound(rootsWhere(false), binaries("cf"), binaries("cfe"));
        return only(found, Message.NO_CONFIGURATION.of(path));
    }

    /** The folder of the one extension, or else its {@code .cfe} file. */
    FileTree extension() {
        return only(firstFound(rootsWhere(true), binaries("cfe")), ConfigMessage.NO_EXTENSION.of(path));
    }

    @SafeVarargs
    private static List<FileTree> firstFound(List<FileTree>... choices) {
        for (List<FileTree> choice : choices) {
            if (!choice.isEmpty()) {
                return choice;
            }
        }
        return List.of();
    }

    private List<FileTree> binaries(String suffix) {
        return binaries.stream().filter(file -> suffix(file).equals(suffix)).toList();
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
        List<FileTree> infobases = firstFound(binaries("dt"), binaries("1cd"));
        if (!infobases.isEmpty()) {
            throw Failure.badInput(ConfigMessage.IS_INFOBASE.of(infobases.get(0)))
                    .advising(ConfigMessage.GIVE_INFOBASE.of());
        }
        if (!binaries("cfu").isEmpty()) {
            throw Failure.badInput(ConfigMessage.IS_UPDATE.of(binaries("cfu").get(0)))
                    .advising(ConfigMessage.SAVE_WHOLE.of());
        }
        throw Failure.badInput(none).advising(ConfigMessage.WHAT_TO_GIVE.of());
    }

    private void visit(FileTree tree, int depth) {
        if (!tree.isFolder()) {
            if (isBinary(tree)) {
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

    static boolean isBinary(FileTree file) {
        return BINARY.contains(suffix(file));
    }

    private static String suffix(FileTree file) {
        int dot = file.name().lastIndexOf('.');
        return dot < 0 ? "" : Names.fold(file.name().substring(dot + 1));
    }
}
