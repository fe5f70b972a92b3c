package dev.sito.internal.cf;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sito.internal.config.Configurations;
import dev.sito.testing.WholeModel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/**
 * Compares files that the platform has made, which cannot be in this repository. Each folder in {@code -Dsito.binaries=FOLDER}
 * holds {@code 1Cv8.cf}, and the same configuration as a dump or a project in {@code dump}.
 */
@EnabledIfSystemProperty(named = "sito.binaries", matches = ".+")
class RealBinariesTest {
    @TestFactory
    List<DynamicTest> eachBinaryEqualsItsDump() throws IOException {
        try (Stream<Path> folders = Files.list(Path.of(System.getProperty("sito.binaries")))) {
            List<DynamicTest> tests = folders.sorted()
                    .map(folder -> DynamicTest.dynamicTest(folder.getFileName().toString(), () -> compare(folder)))
                    .toList();
            assertThat(tests).isNotEmpty();
            return tests;
        }
    }

    private static void compare(Path folder) {
        Map<String, String> dump = WholeModel.of(Configurations.read(folder.resolve("dump")));
        Map<String, String> binary = WholeModel.of(Configurations.read(folder.resolve("1Cv8.cf")));
        assertThat(binary).doesNotContainValue("unreadable");
        assertThat(WholeModel.differences(dump, binary)).isEmpty();
    }
}
