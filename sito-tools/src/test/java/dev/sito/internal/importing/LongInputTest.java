package dev.sito.internal.importing;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sito.internal.data.ValueReader;
import dev.sito.internal.parse.Parser;
import dev.sito.internal.text.Source;
import dev.sito.internal.yaml.Yaml;
import dev.sito.testing.Fixtures;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Each of these would take minutes or gigabytes, if its cost grew with the square of its length. */
@Timeout(60)
class LongInputTest {
    @TempDir
    Path folder;

    @Test
    void aModulesStringWithManyLinesAndNoMargin() {
        String lines = "\n//".repeat(300_000);
        assertThat(Parser.unquoted(Source.of("query", 1, "\"SELECT" + lines + "\n1\n\n//\n|\n|+ 2\""))
                        .text()
                        .replace(lines, "…"))
                .isEqualTo("SELECT…\n1\n\n+ 2");
    }

    @Test
    void aTableWhoseRowsAllHaveOtherColumns() {
        String rows = IntStream.range(0, 50_000)
                .mapToObj(number -> "{a" + number + ": 1}")
                .collect(joining(",", "[", "]"));
        assertThatThrownBy(() -> new ValueReader(Shop.METADATA).read(Yaml.parse("a", rows)))
                .hasMessageContaining("50000 rows and 50000 columns");
    }

    @Test
    void theAddressInAnAnswerOfOdata() {
        assertThatThrownBy(() -> records("a.json", "{\"odata.metadata\": \"Catalog" + "_a".repeat(500_000) + "\"}"))
                .hasMessageContaining("does not name a table");
    }

    @Test
    void anElementsTextInManyPieces() {
        assertThat(records(
                        "a.xml",
                        "<DocumentObject.Sale><Note>" + "abcd<!---->".repeat(1_000_000)
                                + "</Note></DocumentObject.Sale>"))
                .isOne();
    }

    private long records(String name, String text) {
        try (Import files = Import.of(
                Shop.METADATA, DataPath.open(List.of(Fixtures.write(folder, name, text))), UnknownColumns.REFUSE)) {
            return files.records();
        }
    }
}
