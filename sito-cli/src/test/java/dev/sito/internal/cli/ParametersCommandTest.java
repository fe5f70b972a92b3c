package dev.sito.internal.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sito.testing.Fixtures;
import dev.sito.testing.TestDatabase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** On the example with a session module. */
class ParametersCommandTest {
    private static final Path EXAMPLE = Fixtures.ROOT.resolve("examples/managers");
    private static final String DATA = EXAMPLE.resolve("data.yaml").toString();

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void theExamplesCasesPass(TestDatabase database) {
        Run run = Run.of("test", EXAMPLE.resolve("cases.yaml").toString(), "--db", database.newUrl());
        assertThat(run.status()).as("%s", run).isZero();
    }

    @Test
    void theManualShowsWhatTheCommandsPrint() throws IOException {
        String printed = Stream.of(
                        run("parameters", "-u", "north", "-d", DATA),
                        run("parameters", "-u", "newcomer", "-d", DATA),
                        run("why", "Document.Order", "002", "-u", "north", "-d", DATA))
                .map(run -> run.out()
                        .replace(EXAMPLE.normalize().toString(), "examples/managers")
                        .replaceAll("─+", "─"))
                .collect(joining());
        List<String> shown = Pattern.compile("(?s)```text\n(.*?)```")
                .matcher(Files.readString(Fixtures.ROOT.resolve("docs/parameters.md")))
                .results()
                .flatMap(block -> Stream.of(block.group(1).replaceAll("─+", "─").split("\\s*⋮\\s*")))
                .toList();
        assertThat(shown)
                .hasSizeGreaterThan(2)
                .allSatisfy(part -> assertThat(printed).contains(part.strip()));
    }

    @Test
    void aUserGetsAValueOfTheirOwnAndLosesIt() throws IOException {
        String[] stored = {"--db", folder.resolve("base").toString()};
        assertThat(run(stored, "load", DATA).status()).isZero();
        assertThat(run(stored, "users", "add", "eve", "--role", "Manager", "-s", "RestrictByManager=maybe")
                        .status())
                .isEqualTo(Main.BAD_INPUT);
        run(stored, "users", "add", "eve", "--role", "Manager", "-s", "CurrentUser=south");
        assertThat(originOfUser(stored, "eve")).isEqualTo("stored");
        assertThat(run(stored, "query", "SELECT ALLOWED Number FROM Document.Order", "-u", "eve")
                        .out())
                .contains("002")
                .doesNotContain("001");

        run(stored, "users", "set", "eve", "--remove-parameter", "CurrentUser");
        assertThat(originOfUser(stored, "eve")).isEqualTo("unset");
        run(stored, "users", "remove", "north");
        run(stored, "users", "add", "heir", "--role", "Manager", "--id", "00000000-0000-0000-0000-000000000001");
        assertThat(originOfUser(stored, "heir")).isEqualTo("module");
    }

    @Test
    void anExportKeepsUsersIdsAndGuesses() throws IOException {
        String guess = Fixtures.write(folder, "guess.yaml", "guessedParameters: {CurrentUser: south}")
                .toString();
        String exported = folder.resolve("all.yaml").toString();
        Run export = run("export", "-d", DATA, "-d", guess, "--privileged", "-o", exported);
        assertThat(export.status()).as("%s", export).isZero();
        String[] copy = {"-d", exported};
        assertThat(List.of(originOfUser(copy, "north"), originOfUser(copy, "newcomer")))
                .containsExactly("module", "guess");
    }

    @Test
    void initFindsTheRecordsThatTheSessionModuleLooksFor() {
        assertThat(run("init", folder.toString()).out())
                .contains("None is guessed")
                .doesNotContain("WARNING");
        assertThat(Run.of("test", folder.resolve("cases.yaml").toString()).out())
                .contains("sees 1 of the 2 records of Document.Order", "0 failed");
    }

    private static String originOfUser(String[] stored, String user) throws IOException {
        return run(stored, "parameters", "CurrentUser", "-u", user, "--privileged", "--format", "json")
                .json()
                .at("/0/origin")
                .asText();
    }

    private static Run run(String[] options, String... arguments) {
        return run(Stream.concat(Stream.of(arguments), Stream.of(options)).toArray(String[]::new));
    }

    private static Run run(String... arguments) {
        return Run.of(Stream.concat(Stream.of(arguments), Stream.of("-c", EXAMPLE.toString()))
                .toArray(String[]::new));
    }
}
