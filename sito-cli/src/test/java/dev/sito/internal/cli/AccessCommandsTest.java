package dev.sito.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sito.internal.access.AccessMessage;
import dev.sito.internal.config.ModuleMessage;
import dev.sito.internal.text.Phrase;
import dev.sito.testing.Catalogues;
import dev.sito.testing.Fixtures;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AccessCommandsTest {
    private static final Path EXAMPLE = Fixtures.ROOT.resolve("examples/access-groups");
    private static final String JOURNAL = "SELECT ALLOWED Number FROM DocumentJournal.Trade ORDER BY Number";

    @TempDir
    Path folder;

    @BeforeEach
    void load() {
        done("load", EXAMPLE.resolve("data.yaml").toString());
    }

    @Test
    void aGroupIsSetUpFromNothing() {
        assertThat(done("access", "add", "Bakers", "--member", "NEWCOMER", "--kind", "Organizations"))
                .isEqualTo("Added Bakers.\n");
        assertThat(seen()).isEmpty();
        done("access", "allow", "bakers", "Organizations", "Bakery", "--flags", "read,write");
        assertThat(seen()).containsExactly("P1", "S3");
        assertThat(done("access", "groups", "--format", "csv")).contains("Bakers,newcomer,Organizations,1");
        assertThat(done("access", "groups", "Bakers")).contains("Bakery", "read, write");
        assertThat(run("access", "allow", "Bakers", "Warehouses", "Port").err()).contains("does not restrict");
        assertThat(done("access", "set", "Bakers", "--kind", "Organizations", "--kind", "Warehouses"))
                .isEqualTo("Changed Bakers.\n");
        assertThat(seen()).containsExactly("P1");
        done("access", "allow", "Bakers", "Warehouses", "Port", "--remove");
        assertThat(seen()).isEmpty();
        assertThat(done("access", "switch", "off", "--format", "csv")).contains("*,false", "Warehouses,true");
        assertThat(seen()).hasSize(4);
    }

    @Test
    void aSlipChangesNothing() {
        String before = done("access", "groups");
        for (String command : List.of(
                "add Sales",
                "add New --member nobody",
                "add New --kind Colours",
                "set Sales --remove-member admin",
                "allow Sales Counterparties Byers",
                "remove Sails",
                "close 31/12",
                "reopen --for selller",
                "reopen --organization Dairy",
                "close 2024-01-01 --for nobody")) {
            assertThat(run(("access " + command).split(" ")).status())
                    .as(command)
                    .isEqualTo(Main.BAD_INPUT);
        }
        assertThat(run("access", "set", "Sales", "--no-kinds", "-u", "seller").status())
                .isEqualTo(Main.DENIED);
        assertThat(done("access", "groups")).isEqualTo(before);
    }

    @Test
    void aBulkChangeIsShownFirstAndRunsUnderTheUsersRights() {
        String[] assign = {
            "access",
            "assign",
            "Catalog.Counterparties",
            "--where",
            "Parent.Description = &Folder",
            "-p",
            "Folder=Shops",
            "--set",
            "AccessGroup=Suppliers"
        };
        assertThat(run(Stream.concat(Stream.of(assign), Stream.of("-u", "seller"))
                        .toArray(String[]::new)))
                .returns(Main.DENIED, Run::status)
                .extracting(Run::out)
                .asString()
                .contains("Cafe", "Market");
        assertThat(run(assign).err()).contains("Would change: 2");
        assertThat(run(Stream.concat(Stream.of(assign), Stream.of("--apply")).toArray(String[]::new))
                        .err())
                .contains("Changed: 2");
        assertThat(run(assign).err()).contains("Would change: 0");
        assertThat(done("query", "-u", "purchaser", JOURNAL)).contains("S1");
    }

    @Test
    void closingDatesAreSetAndRemovedAndExplained() {
        done("access", "close", "2024-02-10", "--for", "seller", "--organization", "Dairy");
        done("access", "close", "none", "--for", "deputy");
        done("access", "reopen");
        assertThat(done("access", "dates", "--format", "csv").lines())
                .containsExactlyInAnyOrder(
                        "user,organization,date",
                        ",Bakery,2024-02-29",
                        "accountant,,2023-12-31",
                        "deputy,,",
                        "seller,Dairy,2024-02-10");
        assertThat(done("why", "Document.Sale", "S2", "-u", "seller", "--right", "Update", "--privileged")
                        .lines()
                        .findFirst()
                        .orElseThrow())
                .contains("is denied: SitoClosingDates has a row with", "Date = 2024-02-10", "\"seller\"");
        assertThat(done("why", "Document.Sale", "S2", "-u", "deputy", "--privileged"))
                .contains("SitoUserGroups 'Dairy, in the city' allows Organization 'Dairy' but not Warehouse 'Port'");
    }

    @Test
    void messagesAreTranslated() {
        Stream.<Phrase[]>of(AccessCliMessage.values(), AccessMessage.values(), ModuleMessage.values())
                .forEach(Catalogues::assertTranslated);
    }

    private List<String> seen() {
        return done("query", "-u", "newcomer", "--format", "csv", JOURNAL)
                .lines()
                .skip(1)
                .toList();
    }

    private String done(String... command) {
        Run run = run(command);
        assertThat(run.status()).as(run.err()).isZero();
        return run.out();
    }

    private Run run(String... command) {
        return Run.of(Stream.concat(
                        Stream.of(command),
                        Stream.of(
                                "-c",
                                EXAMPLE.toString(),
                                "--db",
                                folder.resolve("db").toString()))
                .toArray(String[]::new));
    }
}
