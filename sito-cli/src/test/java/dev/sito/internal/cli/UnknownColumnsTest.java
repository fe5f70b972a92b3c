package dev.sito.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sito.testing.Fixtures;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class UnknownColumnsTest {
    private static final String OPTION = "--ignore-unknown-columns";
    private static final String NOTICE = "Ignored the column \"Extra\": Catalog.Goods has no such field.";

    @TempDir
    Path folder;

    private String config;

    @BeforeEach
    void writeConfiguration() {
        config = file("sito.yaml", """
            catalogs: {Goods: {tabularSections: {Sizes: {Size: String}}}}
            informationRegisters: {Prices: {dimensions: {Good: String}}}
            roles: {Admin: {setForNewObjects: true}}
            """);
    }

    @Test
    void everyFormIsRefusedWithoutTheOptionAndLoadsWithIt() {
        Map.of(
                        "Goods.csv", "Extra,Code,Extra\nx,1,y\nx,2,y",
                        "goods.yaml", "Catalog.Goods: [{Code: '1', Extra: [{A: 1}]}, {Code: '2', Extra: x}]",
                        "Catalog_Goods.json",
                                "{\"value\": [{\"Code\": \"1\", \"Extra_Key\": \"x\"}, {\"Code\": \"2\", \"Extra\": [{\"A\": 1}]}]}",
                        "goods.xml",
                                "<Data><CatalogObject.Goods><Code>1</Code><Extra><Row><A>1</A></Row></Extra></CatalogObject.Goods><CatalogObject.Goods><Code>2</Code><Extra/></CatalogObject.Goods></Data>")
                .forEach((name, text) -> {
                    Run refused = query(file(name, text));
                    assertThat(refused.status()).as(name).isEqualTo(Main.BAD_INPUT);
                    assertThat(refused.err()).contains("Extra", OPTION);
                    Run loaded = query(file(name, text), OPTION);
                    assertThat(loaded.out().lines()).as(loaded.err()).containsExactly("Code", "1", "2");
                    assertThat(loaded.err().lines()).containsExactly(NOTICE);
                });
    }

    @Test
    void everyCommandThatTakesDataTakesTheOption() {
        String data = file("Goods.csv", "Code,Extra\n1,x");
        String cases = file(
                "cases.yaml",
                "cases: [{name: a, privileged: true, query: SELECT Code FROM Catalog.Goods, rows: [['1']]}]");
        for (Run run : List.of(
                Run.of("load", "-c", config, "--db", folder.resolve("db").toString(), data, OPTION),
                Run.of("diff", config, config, "-d", data, OPTION),
                Run.of("test", cases, "-c", config, "-d", data, OPTION))) {
            assertThat(run.status()).as(run.err()).isZero();
            assertThat(run.err()).contains(NOTICE);
        }
        assertThat(Stream.of(Main.class.getAnnotation(CommandLine.Command.class).subcommands())
                        .map(command ->
                                new CommandLine(command).getCommandSpec().optionsMap())
                        .filter(options -> options.containsKey("--data")))
                .hasSizeGreaterThan(10)
                .allMatch(options -> options.containsKey(OPTION));
    }

    @Test
    void whatWouldChangeOtherDataIsStillRefused() {
        String set =
                "<InformationRegisterRecordSet.Prices><Filter><Extra>1</Extra></Filter></InformationRegisterRecordSet.Prices>";
        assertThat(query(file("set.xml", set), OPTION).status()).isEqualTo(Main.BAD_INPUT);
        assertThat(query(file("Goods.csv", "Extra,Code\n1,5,2"), OPTION).err()).contains("no header");
    }

    private Run query(String data, String... more) {
        return Run.of(Stream.concat(
                        Stream.of(
                                "query",
                                "-c",
                                config,
                                "-d",
                                data,
                                "--privileged",
                                "--format",
                                "csv",
                                "SELECT Code FROM Catalog.Goods ORDER BY Code"),
                        Stream.of(more))
                .toArray(String[]::new));
    }

    private String file(String name, String text) {
        return Fixtures.write(folder, name, text).toString();
    }
}
