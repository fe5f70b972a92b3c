package dev.sito.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sito.internal.config.Configurations;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.ObjectName;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A dump of ERP size, made of copies of the demo's roles and tables under new names. */
final class LargeDump {
    static final Path FOLDER = Path.of("bench/target/large");

    private static final int ROLES = 1_200;
    private static final int RESTRICTIONS = 3_500;
    private static final int COPIES_OF_TABLES = 4;
    private static final Pattern RESTRICTION = Pattern.compile("<restrictionByCondition>");
    private static final Pattern UUID_ATTRIBUTE = Pattern.compile("uuid=\"([^\"]*)\"");

    private final StringBuilder listed = new StringBuilder();
    private final List<String> restrictedCopies = new ArrayList<>();
    private int roles;
    private long restrictions;

    LargeDump() throws IOException {
        for (Path file : files(Tables.DEMO)) {
            copy(file, FOLDER.resolve(Tables.DEMO.relativize(file)));
        }
        Metadata demo = Configurations.read(Tables.DEMO);
        copyRoles(demo.roleNames());
        for (int number = 1; number <= COPIES_OF_TABLES; number++) {
            for (ObjectName object : demo.objects().all()) {
                copyDescriptor(object.kind().word().english(), object.kind().plural(), object.name(), number);
            }
        }
        Path root = FOLDER.resolve("Configuration.xml");
        Files.writeString(root, Files.readString(root).replace("</ChildObjects>", listed + "</ChildObjects>"));
    }

    /** The copies that have restrictions, and so carry the templates. */
    List<String> restrictedRoles() {
        return restrictedCopies;
    }

    Map<String, Object> figures() throws IOException {
        long bytes =
                files(FOLDER).stream().mapToLong(file -> file.toFile().length()).sum();
        return Report.row(
                "input",
                "roles",
                roles,
                "restrictions",
                restrictions,
                "tables",
                Configurations.read(FOLDER).objects().all().size(),
                "megabytes",
                bytes / 1_000_000);
    }

    private void copyRoles(List<String> names) throws IOException {
        Map<String, Long> counts = new LinkedHashMap<>();
        for (String name : names) {
            counts.put(
                    name,
                    RESTRICTION
                            .matcher(Files.readString(rights(Tables.DEMO, name)))
                            .results()
                            .count());
        }
        roles = names.size();
        restrictions = counts.values().stream().mapToLong(Long::longValue).sum();
        for (int number = 1; roles < ROLES; number++) {
            for (Map.Entry<String, Long> role : counts.entrySet()) {
                if (roles < ROLES && (role.getValue() > 0) == (restrictions < RESTRICTIONS)) {
                    String name = copyDescriptor("Role", "Roles", role.getKey(), number);
                    copy(rights(Tables.DEMO, role.getKey()), rights(FOLDER, name));
                    roles++;
                    restrictions += role.getValue();
                    if (role.getValue() > 0) {
                        restrictedCopies.add(name);
                    }
                }
            }
        }
    }

    private String copyDescriptor(String kind, String folder, String name, int number) throws IOException {
        String copy = name + "_" + number;
        String text = Files.readString(Tables.DEMO.resolve(folder).resolve(name + ".xml"))
                .replaceFirst("<Name>[^<]*", "<Name>" + copy);
        Files.writeString(
                FOLDER.resolve(folder).resolve(copy + ".xml"),
                UUID_ATTRIBUTE
                        .matcher(text)
                        .replaceAll(id ->
                                "uuid=\"" + UUID.nameUUIDFromBytes((id.group(1) + number).getBytes(UTF_8)) + "\""));
        listed.append("<%s>%s</%s>\n".formatted(kind, copy, kind));
        return copy;
    }

    private static Path rights(Path dump, String role) {
        return dump.resolve("Roles/" + role + "/Ext/Rights.xml");
    }

    private static void copy(Path from, Path to) throws IOException {
        Files.createDirectories(to.getParent());
        Files.copy(from, to, StandardCopyOption.REPLACE_EXISTING);
    }

    private static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(Files::isRegularFile).toList();
        }
    }
}
