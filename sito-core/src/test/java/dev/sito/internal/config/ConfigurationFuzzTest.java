package dev.sito.internal.config;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;

import dev.sito.internal.model.Metadata;
import dev.sito.internal.text.TextFiles;
import dev.sito.internal.yaml.Yaml;
import dev.sito.testing.Archives;
import dev.sito.testing.Fixtures;
import dev.sito.testing.Forms;
import dev.sito.testing.Fuzzer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** However a configuration is damaged, each of its parts is read or has a clear error. */
class ConfigurationFuzzTest {
    @TempDir
    Path folder;

    @Test
    void yaml() {
        Fuzzer.ofText(Stream.of(
                                "examples/trade",
                                "examples/access-groups",
                                "examples/console",
                                "sito-tools/src/test/resources/cases",
                                "sito-tools/src/test/resources/cases/reports")
                        .collect(toMap(
                                name -> name,
                                name -> TextFiles.read(
                                        Fixtures.ROOT.resolve(name).resolve("sito.yaml")))))
                .run(200, (name, text) -> readAll(Configurations.read(Yaml.parse("sito.yaml", text))));
    }

    @Test
    void dumpsAndEdtProjectsWithTheirExtensions() {
        Map<String, String> files = new HashMap<>();
        for (String form : List.of("dump", "dump-extension", "edt", "edt-extension")) {
            Forms.write(folder, form);
            Forms.files(form).forEach((name, text) -> files.put(form + "/" + name, text));
        }
        Fuzzer.ofText(files).run(200, (name, text) -> {
            String form = name.startsWith("edt") ? "edt" : "dump";
            Files.write(folder.resolve(name), text.getBytes(UTF_8));
            try {
                readAll(Configurations.read(folder.resolve(form), List.of(folder.resolve(form + "-extension"))));
            } finally {
                Fixtures.write(folder, name, files.get(name));
            }
        });
    }

    @Test
    void zipArchives() {
        Fuzzer.ofBytes(Map.of("dump", Archives.zip(Forms.files("dump")))).run(100, (name, bytes) -> {
            // Java keeps the index of an open archive by its file, so each input needs a file of its own.
            Path archive = Files.write(Files.createTempFile(folder, name, ".zip"), bytes);
            try {
                readAll(Configurations.read(archive));
            } finally {
                Files.delete(archive);
            }
        });
    }

    private static void readAll(Metadata metadata) {
        metadata.problems().stream().findFirst().ifPresent(problem -> {
            throw problem;
        });
    }
}
