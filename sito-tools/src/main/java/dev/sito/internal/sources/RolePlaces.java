package dev.sito.internal.sources;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Role;
import dev.sito.internal.model.Target;
import dev.sito.internal.model.Targets;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Names;
import dev.sito.internal.text.Place;
import dev.sito.internal.text.TextFiles;
import dev.sito.internal.yaml.Node;
import dev.sito.internal.yaml.Yaml;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** Finds where a role's rights are written, which the model does not keep. Only messages depend on it. */
public final class RolePlaces {
    private static final Pattern NAME = Pattern.compile("<(object|right)>\\s*<name>([^<]*)</name>");
    private static final String YAML = "sito.yaml";
    private static final int DEEPEST = 6;
    private static final List<String> FORMS =
            List.of("Roles/%s/Ext/Rights.xml", "Roles/%s/Rights.rights", "Role.%s.Rights.xml");

    private final Metadata metadata;
    private final Path config;

    /** By role, and then by the key of an object, with or without a right. The empty key is the role's own. */
    private final Map<String, Map<String, Place>> places = new HashMap<>();

    /** {@code config} is the path that the configuration was read from. */
    public RolePlaces(Metadata metadata, Path config) {
        this.metadata = metadata;
        this.config = config;
    }

    public Place of(Role role, Target target, Right right) {
        Map<String, Place> known =
                places.computeIfAbsent(role.name(), name -> metadata.isDump() ? inDump(name) : inYaml(name));
        return Stream.of(key(target.key(), right.toString()), target.key(), "")
                .map(known::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElseGet(() -> Place.of(fileOf(role), 0));
    }

    private String fileOf(Role role) {
        if (!metadata.isDump()) {
            return config.toString();
        }
        return folders().isEmpty()
                ? config + "/Role." + role.name()
                : FORMS.get(0).replace("%s", role.name());
    }

    /** The file that a message names, where it is on disk. */
    public Optional<Path> onDisk(String file) {
        try {
            return Stream.concat(folders().stream().map(folder -> folder.resolve(file)), Stream.of(Path.of(file)))
                    .filter(Files::isRegularFile)
                    .findFirst();
        } catch (InvalidPathException notAFile) {
            return Optional.empty();
        }
    }

    private Map<String, Place> inDump(String role) {
        Map<String, Place> found = new HashMap<>();
        for (Path folder : folders()) {
            for (String form : FORMS) {
                String file = form.replace("%s", role);
                if (Files.isRegularFile(folder.resolve(file))) {
                    read(folder.resolve(file), file, found);
                }
            }
        }
        return found;
    }

    private static void read(Path path, String shown, Map<String, Place> found) {
        String text = new String(TextFiles.bytes(path, shown), UTF_8);
        found.putIfAbsent("", Place.of(shown, 1));
        String object = "";
        int line = 1;
        int counted = 0;
        for (Matcher name = NAME.matcher(text); name.find(); counted = name.start(2)) {
            line += (int) text.substring(counted, name.start(2))
                    .chars()
                    .filter(character -> character == '\n')
                    .count();
            boolean isObject = name.group(1).equals("object");
            object = isObject ? Targets.keyInDump(name.group(2).strip()) : object;
            found.put(isObject ? object : key(object, name.group(2).strip()), Place.of(shown, line));
        }
    }

    private Map<String, Place> inYaml(String role) {
        Map<String, Place> found = new HashMap<>();
        Path file = yamlFile();
        if (!Files.isRegularFile(file) || !Names.fold(file.toString()).matches("(?s).*\\.ya?ml")) {
            return found;
        }
        Yaml.read(file).mapping().entriesOf("roles").stream()
                .filter(entry -> Names.same(entry.name(), role))
                .forEach(entry -> {
                    found.put("", entry.key().place());
                    for (Node.Entry object : entry.value().mapping().entriesOf("rights")) {
                        String key = Targets.named(metadata, object.name()).key();
                        found.put(key, object.key().place());
                        object.value()
                                .mapping()
                                .entries()
                                .forEach(right -> found.put(
                                        key(
                                                key,
                                                Right.named(right.name(), metadata.language())
                                                        .toString()),
                                        right.key().place()));
                    }
                });
        return found;
    }

    /** A repository that has been read holds only one outside its hidden folders. */
    private Path yamlFile() {
        if (!Files.isDirectory(config) || Files.exists(config.resolve(YAML))) {
            return Files.isDirectory(config) ? config.resolve(YAML) : config;
        }
        try (Stream<Path> files = Files.find(config, DEEPEST, (path, attributes) -> path.endsWith(YAML))) {
            return files.filter(
                            file -> StreamSupport.stream(config.relativize(file).spliterator(), false)
                                    .noneMatch(part -> part.toString().startsWith(".")))
                    .findFirst()
                    .orElse(config);
        } catch (IOException | UncheckedIOException unreadable) {
            return config;
        }
    }

    private List<Path> folders() {
        try {
            return metadata.sourceFolders();
        } catch (Failure inArchive) {
            return List.of();
        }
    }

    private static String key(String object, String right) {
        return object + " " + Names.fold(right);
    }
}
