package dev.sito.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Holds a package to its committed description, which is what javap prints of it with a line for each member. */
public final class PublicApi {
    private PublicApi() {}

    /** With {@code -Dsito.api.record=true}, compatible additions are written to the description. A break never is. */
    public static void assertKept(String module, String name) throws IOException {
        Path file = Fixtures.ROOT.resolve(module).resolve("api.txt");
        List<String> promised = Files.readAllLines(file);
        List<String> present =
                describe(Fixtures.ROOT.resolve(module).resolve("target/classes").resolve(name.replace('.', '/')));
        assertThat(breaks(promised, present))
                .as("what would break a program written against " + file)
                .isEmpty();
        if (Boolean.getBoolean("sito.api.record")) {
            Files.write(file, present);
        }
        assertThat(Files.readAllLines(file))
                .as("the description. If the additions should last, record them with -Dsito.api.record=true")
                .isNotEmpty()
                .containsExactlyElementsOf(present);
    }

    /** What is gone or changed, and what an application's own class would have to implement anew. */
    public static List<String> breaks(List<String> promised, List<String> present) {
        Set<String> types = promised.stream().map(PublicApi::typeOf).collect(Collectors.toSet());
        return Stream.concat(
                        promised.stream().filter(line -> !present.contains(line)),
                        present.stream()
                                .filter(line -> !promised.contains(line)
                                        && line.contains(" abstract ")
                                        && types.contains(typeOf(line))))
                .toList();
    }

    private static String typeOf(String line) {
        return line.substring(0, line.indexOf(':'));
    }

    private static List<String> describe(Path classes) throws IOException {
        List<String> lines = new ArrayList<>();
        try (Stream<Path> files = Files.list(classes)) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".class")).toList()) {
                StringWriter text = new StringWriter();
                assertThat(ToolProvider.findFirst("javap")
                                .orElseThrow()
                                .run(
                                        new PrintWriter(text),
                                        new PrintWriter(text),
                                        "-protected",
                                        "-constants",
                                        file.toString()))
                        .as(text.toString())
                        .isZero();
                List<String> own = text.toString()
                        .lines()
                        .filter(line -> line.endsWith("{") || line.endsWith(";"))
                        .toList();
                if (own.get(0).startsWith("public ")) {
                    own.forEach(line -> lines.add(file.getFileName().toString().replace(".class", ": ")
                            + line.strip().replaceAll(" \\{$|;$|java\\.lang\\.", "")));
                }
            }
        }
        return lines.stream().sorted().toList();
    }
}
