package dev.sito.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sito.testing.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Uses what the build has made, away from the checkout. */
class InstallIT {
    private static final String VERSION = System.getProperty("sito.version");

    @TempDir
    static Path folder;

    private static Path home;

    @BeforeAll
    static void unpack() throws Exception {
        Path place = Files.createDirectory(folder.resolve("with space"));
        run(
                place,
                "unzip",
                "-q",
                Fixtures.ROOT
                        .resolve("sito-cli/target/sito-" + VERSION + ".zip")
                        .toString());
        home = place.resolve("sito-" + VERSION);
    }

    @Test
    void theArchiveRunsTheDemoAndItsExamplesFromAnywhere() throws Exception {
        String link = Files.createSymbolicLink(folder.resolve("sito"), home.resolve("bin/sito"))
                .toString();
        assertThat(run(folder, link, "demo")).contains("manager2 [СвоїКонтрагенти]", "Гама");
        assertThat(run(
                        folder,
                        link,
                        "test",
                        home.resolve("examples/access-groups/cases.yaml").toString()))
                .contains(" passed, 0 failed");
        assertThat(run(folder, link, "--version")).contains(VERSION);
        assertThat(home.resolve("bin/sito.cmd")).content().contains("sito.jar\"\r\n");
    }

    @Test
    void bashCompletesACommand() throws Exception {
        assertThat(
                        run(
                                home,
                                "bash",
                                "-c",
                                "source completion/sito.bash; COMP_WORDS=(sito exp); COMP_LINE='sito exp'; COMP_CWORD=1; _complete_sito; echo ${COMPREPLY[*]}"))
                .contains("expand", "export")
                .doesNotContain("query");
    }

    @Test
    void itsJarIsAlsoTheJdbcDriver() throws Exception {
        Path program = Fixtures.write(folder, "Client.java", """
            class Client {
                public static void main(String[] arguments) throws Exception {
                    try (var connection = java.sql.DriverManager.getConnection("jdbc:sito:.;data=data.yaml", "north", "")) {
                        var rows = connection.createStatement().executeQuery("SELECT SUM(Total) FROM Document.Order");
                        System.out.println(rows.next() + " " + rows.getInt(1) + " " + connection.getMetaData().getDriverVersion());
                    }
                }
            }
            """);
        assertThat(run(
                        home.resolve("examples/embedding"),
                        Path.of(System.getProperty("java.home"), "bin/java").toString(),
                        "-cp",
                        home.resolve("sito.jar").toString(),
                        program.toString()))
                .contains("true 100 " + VERSION);
    }

    @Test
    void aSeparateProjectBuildsOnTheLibraryAlone() throws Exception {
        Path project = home.resolve("examples/embedding");
        String output = run(
                project,
                "mvn",
                "-B",
                "-q",
                "-Dmaven.repo.local=" + repository(),
                "compile",
                "exec:java",
                "org.apache.maven.plugins:maven-dependency-plugin:3.11.0:build-classpath",
                "-Dmdep.outputFile=classpath");
        assertThat(output)
                .containsSubsequence("north is saved", "south is refused", "north sees 105", "admin sees 305");
        assertThat(project.resolve("classpath"))
                .content()
                .contains("sito-core")
                .doesNotContain("picocli", "jline", "javalin", "jetty", "jackson", "sito-tools");
    }

    @Test
    void theLibrariesHaveSourcesAndJavadoc() throws Exception {
        for (Map.Entry<String, String> library : Map.of(
                        "sito-core", "dev/sito/Sito", "sito-jdbc", "dev/sito/jdbc/SitoDriver")
                .entrySet()) {
            String jar = Fixtures.ROOT
                    .resolve(library.getKey() + "/target/" + library.getKey() + "-" + VERSION)
                    .toString();
            assertThat(run(folder, "unzip", "-l", jar + "-sources.jar")).contains(library.getValue() + ".java");
            assertThat(run(folder, "unzip", "-l", jar + "-javadoc.jar"))
                    .contains(library.getValue() + ".html")
                    .doesNotContain("internal");
        }
    }

    /** The user's own repository through links, but with this build of Sito, so that the test installs nothing there. */
    private static Path repository() throws IOException {
        Path repository =
                Files.createDirectories(folder.resolve("repository/dev")).getParent();
        Path real = Path.of(System.getProperty("sito.repository"));
        try (Stream<Path> groups = Files.list(real)) {
            for (Path group : groups.filter(path -> !path.endsWith("dev")).toList()) {
                Files.createSymbolicLink(repository.resolve(group.getFileName()), group);
            }
        }
        for (Map.Entry<String, String> file : Map.of(
                        "sito-parent.pom",
                        "pom.xml",
                        "sito-core.pom",
                        "sito-core/pom.xml",
                        "sito-core.jar",
                        "sito-core/target/sito-core-" + VERSION + ".jar")
                .entrySet()) {
            Path place = Files.createDirectories(
                    repository.resolve("dev/sito/" + file.getKey().replaceFirst("\\..*", "/") + VERSION));
            Files.copy(
                    Fixtures.ROOT.resolve(file.getValue()),
                    place.resolve(file.getKey().replace(".", "-" + VERSION + ".")));
        }
        return repository;
    }

    private static String run(Path directory, String... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .directory(directory.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }
}
