package dev.sito.internal.cf;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sito.internal.binary.Brace;
import dev.sito.internal.binary.NamedFiles;
import dev.sito.internal.config.Configurations;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.text.Failure;
import dev.sito.internal.yaml.Yaml;
import dev.sito.testing.binary.Braces;
import dev.sito.testing.binary.ConfigurationWriter;
import java.util.List;

/** A configuration's binary files, to be changed as text and then read. */
final class Written {
    final ConfigurationWriter writer;

    Written(ConfigurationWriter writer) {
        this.writer = writer;
    }

    static Written fromYaml(String yaml) {
        return new Written(ConfigurationWriter.of(Configurations.read(Yaml.parse("sito.yaml", yaml))));
    }

    /** {@code file} is a full name, perhaps with a suffix after a space: {@code Role.Clerk .0}. */
    String name(String file) {
        List<String> parts = List.of(file.split(" "));
        return writer.fileOf(parts.get(0)) + (parts.size() > 1 ? parts.get(1) : "");
    }

    /** Without its line breaks. */
    String text(String file) {
        return Brace.parse(writer.contents().get(name(file)), file).toString();
    }

    Written put(String file, String text) {
        writer.contents().put(name(file), Braces.bytes(text));
        return this;
    }

    Written replace(String file, String old, String replacement) {
        assertThat(text(file)).contains(old);
        return put(file, text(file).replace(old, replacement));
    }

    NamedFiles files() {
        return NamedFiles.of("1Cv8.cf", writer.stored());
    }

    Metadata read() {
        return Configurations.read(files(), List.of(), List.of());
    }

    static List<String> problems(Metadata metadata) {
        return metadata.problems().stream().map(Failure::getMessage).toList();
    }
}
