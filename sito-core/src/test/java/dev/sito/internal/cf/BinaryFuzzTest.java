package dev.sito.internal.cf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sito.internal.binary.Container;
import dev.sito.internal.binary.NamedFiles;
import dev.sito.internal.config.Configurations;
import dev.sito.internal.model.Metadata;
import dev.sito.testing.Forms;
import dev.sito.testing.Fuzzer;
import dev.sito.testing.WholeModel;
import dev.sito.testing.binary.ConfigurationWriter;
import dev.sito.testing.binary.ContainerWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A damaged binary configuration gives a model or a clear error. */
class BinaryFuzzTest {
    @TempDir
    Path folder;

    @Test
    void damagedContainers() {
        ConfigurationWriter writer = ConfigurationWriter.of(Configurations.read(Forms.write(folder, "dump")));
        Fuzzer.ofBytes(Map.of(
                        "narrow",
                        writer.container(ContainerWriter.NARROW),
                        "wide",
                        writer.container(ContainerWriter.WIDE)))
                .run(
                        100,
                        (name, bytes) -> readAll(Configurations.read(Container.of(bytes, name), List.of(), List.of())));
    }

    /** Compression would turn nearly every change of bytes into one error, so here the text inside is changed. */
    @Test
    void damagedFilesOfAConfigurationAndItsExtension() {
        Path dump = Forms.write(folder, "dump");
        Metadata plain = Configurations.read(dump);
        Metadata extended = Configurations.read(dump, List.of(Forms.write(folder, "dump-extension")));
        List<ConfigurationWriter> layers =
                List.of(ConfigurationWriter.of(plain), ConfigurationWriter.ofExtension("Patch", plain, extended));
        List<Map<String, byte[]>> stored =
                layers.stream().map(ConfigurationWriter::stored).toList();
        Map<String, String> samples = new HashMap<>();
        layers.forEach(layer ->
                layer.contents().forEach((name, content) -> samples.put(name, new String(content, UTF_8))));
        Fuzzer.ofText(samples).run(300, (name, text) -> {
            List<NamedFiles> damaged = new ArrayList<>();
            for (Map<String, byte[]> layer : stored) {
                Map<String, byte[]> files = new HashMap<>(layer);
                files.replace(name, ConfigurationWriter.deflated(text.getBytes(UTF_8)));
                damaged.add(NamedFiles.of("layer", files));
            }
            readAll(Configurations.read(damaged.get(0), damaged.subList(1, 2), List.of()));
        });
    }

    private static void readAll(Metadata metadata) {
        metadata.problems().forEach(problem -> assertThat(problem.getMessage()).isNotBlank());
        assertThat(WholeModel.of(metadata)).isNotEmpty();
        assertThat(metadata.code().inBinaryFiles().toList()).isNotEmpty();
    }
}
