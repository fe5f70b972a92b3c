package dev.sito;

import static org.assertj.core.api.Assertions.assertThat;

import com.zaxxer.hikari.HikariDataSource;
import dev.sito.internal.migrate.Migrator;
import dev.sito.internal.store.Server;
import dev.sito.testing.Fixtures;
import dev.sito.testing.TestDatabase;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(TestDatabase.class)
class StoredTotalsTest {
    private static final String CONFIGURATION = """
    catalogs: {Firms: {}}
    documents: {Move: {registerRecords: [AccumulationRegister.Stock]}}
    accumulationRegisters:
      Stock: {dimensions: {Firm: [Catalog.Firms, String(3)], Batch: {type: Number(3), useInTotals: false}}, resources: {Qty: Number(2)}}
    roles:
      ByFirm: {rights: {AccumulationRegister.Stock: {Read: WHERE Firm <> ""}}}
      ByBatch: {rights: {AccumulationRegister.Stock: {Read: WHERE Batch > 0}}}
    """;
    private static final String DATA = """
    Catalog.Firms: [{Ref: a, Description: A}]
    AccumulationRegister.Stock:
      - {Recorder: m, Period: 2024-01-05, RecordType: Receipt, Firm: {Catalog.Firms: a}, Batch: 1, Qty: 99}
      - {Recorder: m, Period: 2024-01-06, RecordType: Receipt, Firm: {Catalog.Firms: a}, Batch: 2, Qty: 99}
    """;
    private static final String BALANCE = "SELECT ALLOWED QtyBalance FROM AccumulationRegister.Stock.Balance";

    @Parameter
    TestDatabase database;

    @TempDir
    Path folder;

    private HikariDataSource pool;

    @BeforeEach
    void load() {
        pool = database.newPool();
        try (Sito sito = Sito.open(configuration(CONFIGURATION), pool)) {
            for (int time = 0; time < 2; time++) {
                sito.load(Fixtures.write(folder, "data.yaml", DATA));
            }
        }
    }

    @AfterEach
    void close() {
        pool.close();
    }

    @Test
    void balancesComeFromTotalsUnlessADimensionIsMissingThere() {
        TestDatabase.execute(pool.getJdbcUrl(), "UPDATE \"accumulationregister.stock\" SET \"qty\" = 1");
        Configuration configuration = configuration(CONFIGURATION);
        try (Sito sito = Sito.open(configuration, pool)) {
            Session byFirm = sito.session().roles("ByFirm").open();
            assertThat(Shop.rows(byFirm, BALANCE)).containsExactly("[198]");
            assertThat(Shop.rows(byFirm, BALANCE + "(DATETIME(2024, 2, 3))")).containsExactly("[198]");
            assertThat(Shop.rows(byFirm, BALANCE + "(, Batch > 0)")).containsExactly("[2]");
            assertThat(Shop.rows(sito.session().roles("ByBatch").open(), BALANCE))
                    .containsExactly("[2]");
            try (Server server = Server.of(configuration.metadata(), pool)) {
                new Migrator(configuration.metadata(), server).rebuildTotals();
            }
            assertThat(Shop.rows(byFirm, BALANCE)).containsExactly("[2]");
        }
    }

    @Test
    void aMigrationMakesThemAnewAndAWriteThenFindsTheirRows() {
        String second = CONFIGURATION.replace("useInTotals: false", "useInTotals: true");
        String third = second.replace("{Firms: {}}", "{Companies: {renamedFrom: Firms}}")
                .replace("Catalog.Firms", "Catalog.Companies");
        for (String changed : List.of(second, third)) {
            Shop.assertInvalid(() -> Sito.open(configuration(changed), pool), "sito migrate");
            Migration.plan(configuration(changed), pool).apply();
            try (Sito sito = Sito.open(configuration(changed), pool)) {
                assertThat(Shop.rows(
                                sito.session().privileged().open(),
                                "SELECT Firm.Description, Batch, QtyBalance FROM AccumulationRegister.Stock.Balance"))
                        .containsExactlyInAnyOrder("[A, 1, 99]", "[A, 2, 99]");
            }
        }
        try (Sito sito = Sito.open(configuration(third), pool)) {
            Session session = sito.session().privileged().open();
            session.records()
                    .save(session.records()
                            .recordSet(
                                    "AccumulationRegister.Stock",
                                    Map.of("Recorder", session.configuration().reference("Document.Move", "m"))));
        }
        for (String table : List.of("totals", "months")) {
            assertThat(TestDatabase.column(
                            pool.getJdbcUrl(), "SELECT COUNT(*) FROM \"accumulationregister.stock#" + table + "\""))
                    .containsExactly("0");
        }
    }

    private Configuration configuration(String yaml) {
        return Configuration.read(Fixtures.write(folder, "sito.yaml", yaml));
    }
}
