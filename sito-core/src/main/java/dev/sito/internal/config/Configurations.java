package dev.sito.internal.config;

import dev.sito.internal.binary.NamedFiles;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.Names;
import dev.sito.internal.text.TextFiles;
import dev.sito.internal.yaml.Node;
import dev.sito.internal.yaml.Yaml;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Tells what form a configuration has, and opens it. */
public final class Configurations {
    private Configurations() {}

    public static Metadata read(Node yaml) {
        return YamlConfiguration.read(yaml);
    }

    public static Metadata read(Path path) {
        return read(path, List.of());
    }

    /** The extensions apply in their order. */
    public static Metadata read(Path path, List<Path> extensions) {
        if (Files.isRegularFile(path) && Names.fold(path.toString()).matches("(?s).*\\.ya?ml")) {
            return yaml(new DiskTree(path), extensions);
        }
        FileTree root = new Search(path).configuration();
        if (!XmlLayer.isAt(root)) {
            return yaml(root.namedExactly(Search.YAML).orElseThrow(), extensions);
        }
        Layer base = new XmlLayer(root, false);
        if (base.isExtension()) {
            throw base.place().failure(Message.IS_EXTENSION.of()).advising(ConfigMessage.GIVE_BASE.of());
        }
        List<Layer> layers = new ArrayList<>(List.of(base));
        Set<String> names = new HashSet<>();
        for (Path extension : extensions) {
            Layer layer = new XmlLayer(new Search(extension).extension(), true);
            if (!names.add(Names.fold(layer.name()))) {
                throw layer.place().failure(ConfigMessage.EXTENSION_TWICE.of(layer.name()));
            }
            layers.add(layer);
        }
        Dump dump = new Dump(new Layers(layers));
        return root.find(Modules.OVERLAY)
                .map(overlay -> Modules.over(dump, parse(overlay).mapping().only(Modules.KEYS)))
                .orElseGet(() -> new Metadata(dump));
    }

    /** The configuration of an infobase, with its own extensions and then those that lie in other files, each in their order. */
    public static Metadata read(NamedFiles configuration, List<NamedFiles> extensions, List<Path> moreExtensions) {
        Failure unsupported = Failure.badInput(ConfigMessage.IS_BINARY.of(configuration.shownAs()));
        throw unsupported.advising(ConfigMessage.DUMP_INFOBASE.of());
    }

    private static Metadata yaml(FileTree file, List<Path> extensions) {
        if (!extensions.isEmpty()) {
            throw Failure.badInput(ConfigMessage.YAML_HAS_NO_EXTENSIONS.of());
        }
        return read(parse(file));
    }

    private static Node parse(FileTree file) {
        return Yaml.parse(file.toString(), TextFiles.decode(file.bytes(), file.toString()));
    }
}
