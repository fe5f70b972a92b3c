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
import java.util.stream.Stream;

/** Tells what form a configuration has, and opens it. */
public final class Configurations {
    private Configurations() {}

    public static Metadata read(Node yaml) {
        return YamlConfiguration.read(yaml, null);
    }

    public static Metadata read(Path path) {
        return read(path, List.of());
    }

    /** The extensions apply in their order. */
    public static Metadata read(Path path, List<Path> extensions) {
        if (isYaml(path)) {
            return yaml(new DiskTree(path), new DiskTree(path.resolveSibling(".")), extensions);
        }
        FileTree root = new Search(path).configuration();
        if (!root.isFolder()) {
            return new Metadata(dump(BinaryLayer.open(root), extensions(extensions)));
        }
        if (!XmlLayer.isAt(root)) {
            return yaml(root.namedExactly(Search.YAML).orElseThrow(), root, extensions);
        }
        Dump dump = dump(new XmlLayer(root, false), extensions(extensions));
        return root.find(Modules.OVERLAY)
                .map(overlay -> Modules.over(dump, parse(overlay).mapping().only(Modules.KEYS)))
                .orElseGet(() -> new Metadata(dump));
    }

    /** The configuration of an infobase, with its own extensions and then those that lie in other files, each in their order. */
    public static Metadata read(NamedFiles configuration, List<NamedFiles> extensions, List<Path> moreExtensions) {
        Stream<Layer> own = extensions.stream().map(BinaryLayer::new);
        return new Metadata(dump(new BinaryLayer(configuration), Stream.concat(own, extensions(moreExtensions))));
    }

    private static Stream<Layer> extensions(List<Path> paths) {
        return paths.stream()
                .map(path -> new Search(path).extension())
                .map(root -> root.isFolder() ? new XmlLayer(root, true) : BinaryLayer.open(root));
    }

    private static Dump dump(Layer base, Stream<Layer> extensions) {
        if (base.isExtension()) {
            throw base.place().failure(Message.IS_EXTENSION.of()).advising(ConfigMessage.GIVE_BASE.of());
        }
        List<Layer> layers = new ArrayList<>(List.of(base));
        Set<String> names = new HashSet<>();
        for (Layer layer : extensions.toList()) {
            if (!layer.isExtension()) {
                throw Failure.badInput(
                        ConfigMessage.NO_EXTENSION.of(layer.place().last().file()));
            }
            if (!names.add(Names.fold(layer.name()))) {
                throw layer.place().failure(ConfigMessage.EXTENSION_TWICE.of(layer.name()));
            }
            layers.add(layer);
        }
        return new Dump(new Layers(layers));
    }

    static boolean isYaml(Path path) {
        return Files.isRegularFile(path) && Names.fold(path.toString()).matches("(?s).*\\.ya?ml");
    }

    private static Metadata yaml(FileTree file, FileTree folder, List<Path> extensions) {
        if (!extensions.isEmpty()) {
            throw Failure.badInput(ConfigMessage.YAML_HAS_NO_EXTENSIONS.of());
        }
        return YamlConfiguration.read(parse(file), folder);
    }

    private static Node parse(FileTree file) {
        return Yaml.parse(file.toString(), TextFiles.decode(file.bytes(), file.toString()));
    }
}
