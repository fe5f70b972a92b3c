package dev.sito;

import static dev.sito.Shop.assertInvalid;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.zaxxer.hikari.HikariDataSource;
import dev.sito.testing.Fixtures;
import dev.sito.testing.TestDatabase;
import dev.sito.testing.WatchedSource;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(TestDatabase.class)
class MigrationTest {
    private static final String FIRST = """
            enums: {States: [Open, Done, Unused]}
            constants: {Head: Catalog.Firms, Spare: String}
            catalogs:
              Firms: {predefined: [Own, Old], attributes: {City: String(10), Blank: Date}}
              People: {}
            documents:
              Order:
                attributes: {Party: [Catalog.Firms, Catalog.People, String(5)], Firm: Catalog.Firms, State: Enum.States, Total: "Number(6,2)"}
                tabularSections: {Lines: {Note: String}}
            informationRegisters:
              Rates: {periodicity: day, dimensions: {Firm: Catalog.Firms, Unit: String(3)}, resources: {Rate: Number}}
            sessionParameters: {Mine: Catalog.Firms}
            roles:
              Admin: {setForNewObjects: true}
              Clerk: {rights: {Document.Order: {Read: WHERE Party = &Mine}}}
            """;

    private static final String DATA = """
            users:
              admin: {roles: [Admin]}
              clerk: {roles: [Clerk], parameters: {Mine: Own}}
            Constant.Head: Own
            Catalog.Firms: [{Ref: acme, Code: "7", Description: Acme, City: Kropyvnyts}, {Ref: Own, City: Lviv}]
            Catalog.People: [{Ref: ann, Description: Ann}]
            Document.Order:
              - {Number: "1", Party: {Catalog.Firms: Own}, Firm: acme, State: Done, Total: 1234.56, Lines: [{Note: a}, {Note: b}]}
              - {Number: "2", Party: {Catalog.People: ann}, State: Open, Total: 1.5}
              - {Number: "3", Party: text}
            InformationRegister.Rates:
              - {Period: 2024-01-01, Firm: Own, Unit: kg, Rate: 1}
              - {Period: 2024-01-02, Firm: Own, Unit: kg, Rate: 2}
              - {Period: 2024-01-01, Firm: Own, Unit: t, Rate: 3}
            """;

    /** Renames one thing of every sort, and adds, widens and removes what is empty. */
    private static final String SECOND = """
            enums:
              Stages: {renamedFrom: States, values: {Open: {}, Closed: {renamedFrom: Done}, New: {}}}
            constants: {Chief: {type: Catalog.Companies, renamedFrom: Head}}
            catalogs:
              Companies:
                renamedFrom: Firms
                hierarchy: folders
                predefined: {Ours: {renamedFrom: Own}, Bank: {Code: B}}
                attributes: {Town: {type: String(50), renamedFrom: City}, City: Number}
              People: {}
              Tags: {}
            documents:
              Order:
                attributes:
                  Party: [Catalog.Companies, Catalog.People, String(5), Date]
                  Firm: [Catalog.Companies, Catalog.Tags]
                  State: Enum.Stages
                  Total: Number(15,3)
                tabularSections: {Items: {renamedFrom: Lines, Note: String, Done: Boolean}}
            informationRegisters:
              Rates: {periodicity: day, dimensions: {Unit: String(3), Firm: Catalog.Companies, Tag: Catalog.Tags}, resources: {Rate: Number}}
            sessionParameters: {Company: {type: Catalog.Companies, renamedFrom: Mine}}
            roles:
              Admin: {setForNewObjects: true}
              Seller: {renamedFrom: Clerk, rights: {Document.Order: {Read: WHERE Party = &Company}}}
            """;

    @Parameter
    TestDatabase database;

    @TempDir
    Path folder;

    private String url;
    private HikariDataSource pool;

    @BeforeEach
    void store() {
        url = database.newUrl();
        pool = TestDatabase.pool(url);
        try (Sito sito = Sito.open(configuration(FIRST), pool)) {
            sito.load(Fixtures.write(folder, "data.yaml", DATA));
        }
    }

    @AfterEach
    void close() {
        pool.close();
    }

    @Test
    void itAddsWidensAndFollowsRenamings() {
        Configuration second = configuration(SECOND);
        assertInvalid(() -> Sito.open(second, pool), "sito migrate");
        Migration migration = Migration.plan(second, pool);
        assertThat(migration.losses()).isEmpty();
        assertThat(migration.steps())
                .contains(
                        "rename Catalog.Firms to Catalog.Companies",
                        "rename Catalog.Companies.City to Catalog.Companies.Town",
                        "add Catalog.Companies.City",
                        "add Catalog.Tags",
                        "change Document.Order.Total from Number(6,2) to Number(15,3)",
                        "remove Constant.Spare",
                        "rename Role.Clerk to Role.Seller");
        assertThat(rows(FIRST, "SELECT COUNT(*) FROM Catalog.Firms"))
                .as("planning changes nothing")
                .containsExactly("[3]");

        migration.apply();
        assertIsSecond();
        assertThat(Migration.plan(second, pool).steps()).isEmpty();
        assertInvalid(() -> Sito.open(configuration(FIRST), pool), "another version");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            City: String(10), | ''                | Catalog.Firms.City is removed, and 2 record(s)  | COUNT(*) FROM Catalog.Firms | [3]
            String(10)        | String(4)         | Catalog.Firms.City cannot hold 1                | MIN(City) FROM Catalog.Firms WHERE City > "" | [Krop]
            Number(6,2)       | Number(5,1)       | Document.Order.Total cannot hold 1              | SUM(Total) FROM Document.Order | [1236.1]
            Number(6,2)       | Number(5,2)       | Document.Order.Total cannot hold 1              | SUM(Total) FROM Document.Order | [1.5]
            '"Number(6,2)"'   | String            | Document.Order.Total cannot hold 2              | MAX(Total) FROM Document.Order | []
            Catalog.People,   | ''                | Document.Order.Party cannot hold 1              | Number FROM Document.Order WHERE Party = UNDEFINED | [2]
            '[Catalog.Firms, Catalog.People, String(5)]' | Catalog.People | Party cannot hold 2     | Number FROM Document.Order WHERE Party.Code = "" | [2]
            Done,             | ''                | Document.Order.State cannot hold 1              | COUNT(*) FROM Document.Order WHERE State = VALUE(Enum.States.EmptyRef) | [2]
            Lines:            | Rows:             | Document.Order.Lines is removed with its 2      | COUNT(*) FROM Document.Order.Rows | [0]
            ', Unit: String(3)' | ''              | 1 record(s) of InformationRegister.Rates would  | COUNT(*) FROM InformationRegister.Rates | [2]
            periodicity: day  | periodicity: year | Rates.Period cannot hold 1                      | COUNT(*) FROM InformationRegister.Rates | [2]
            Clerk:            | Other:            | the user clerk has the role Clerk               | COUNT(*) FROM Document.Order | [3]
            Admin:            | Other:            | no enabled user would have                      | COUNT(*) FROM Document.Order | [3]
            Mine              | Other             | session parameter Mine, for clerk               | COUNT(*) FROM Document.Order | [3]
            """)
    void itLosesDataOnlyWhenToldTo(String before, String after, String loss, String query, String row) {
        String changed = FIRST.replace(before, after);
        Migration migration = Migration.plan(configuration(changed), pool);
        assertThat(migration.losses()).anyMatch(text -> text.contains(loss));
        assertInvalid(migration::apply, "Nothing was changed");
        assertThat(rows(FIRST, "SELECT SUM(Total), COUNT(*) FROM Document.Order"))
                .containsExactly("[1236.06, 3]");

        migration.applyLosingData();
        assertThat(rows(changed, "SELECT " + query)).containsExactly(row);
        assertThat(Migration.plan(configuration(changed), pool).steps()).isEmpty();
    }

    @Test
    void narrowingThatLosesNothingNeedsNoLeaveButIsJudgedByTheDataOfThatMoment() {
        String narrower = FIRST.replace("String(5)", "String(4)");
        Migration migration = Migration.plan(configuration(narrower), pool);
        assertThat(migration.losses()).isEmpty();
        TestDatabase.execute(url, "UPDATE \"document.order\" SET \"party.string\" = 'texts' WHERE \"number\" = '3'");
        assertInvalid(migration::apply, "Party cannot hold 1");
        TestDatabase.execute(
                url,
                "UPDATE \"document.order\" SET \"party.string\" = 'tex' WHERE \"number\" = '3'; ALTER TABLE \"document.order\" ADD \"mine\" INTEGER");
        assertInvalid(migration::apply, "column \"mine\"");
        TestDatabase.execute(url, "ALTER TABLE \"document.order\" DROP \"mine\"");
        migration.apply();
        assertThat(rows(narrower, "SELECT Party FROM Document.Order WHERE Number = \"3\""))
                .containsExactly("[tex]");
    }

    @Test
    void oneThatIsCutShortAtAnyStatementIsFinishedByRunningItAgain() {
        Configuration second = configuration(SECOND);
        int cuts = 0;
        while (isCutShort(second, cuts++)) {
            if (catchThrowable(() -> Sito.open(configuration(FIRST), pool).close()) == null) {
                assertThat(rows(FIRST, "SELECT COUNT(*) FROM Document.Order.Lines WHERE Ref.Party.City = \"Lviv\""))
                        .containsExactly("[2]");
            }
            Migration.plan(second, pool).apply();
            assertIsSecond();
            close();
            store();
        }
        assertThat(cuts).isGreaterThan(40);
    }

    @Test
    void anInstanceThatWasOpenStopsAtItsNextOperation() {
        try (Sito sito = Sito.open(configuration(FIRST), pool)) {
            Session session = sito.session("admin");
            assertThat(Shop.rows(session, "SELECT 1 FROM Catalog.People")).hasSize(1);
            Migration.plan(configuration(SECOND), pool).apply();
            Stream.<Runnable>of(
                            () -> session.query("SELECT 1 FROM Catalog.People").list(),
                            () -> session.query("SELECT 1 FROM Catalog.Firms").list(),
                            () -> session.records().save(session.records().create("Catalog.People")),
                            () -> sito.load(Fixtures.write(folder, "more.yaml", "Catalog.People: [{}]")),
                            () -> sito.session("admin"))
                    .forEach(operation -> assertInvalid(operation::run, "migrated since"));
        }
    }

    @Test
    void aLaterFormatIsLeftAlone() {
        assertThat(TestDatabase.column(url, "SELECT \"version\" FROM \"sito.format\""))
                .containsExactly("1");
        TestDatabase.execute(url, "UPDATE \"sito.format\" SET \"version\" = 2");
        assertInvalid(() -> Sito.open(configuration(FIRST), pool), "format 2");
        assertInvalid(() -> Migration.plan(configuration(FIRST), pool), "format 2");
    }

    @Test
    void aDumpIsFollowedByItsUuidsEvenWhereNamesAreSwapped() {
        try (HikariDataSource own = database.newPool()) {
            try (Sito sito = Sito.open(dump("Old", "A", "B", "Reader", "Nobody"), own)) {
                sito.load(Fixtures.write(
                        folder, "dump.yaml", "users: {ann: {roles: [Reader]}}\nCatalog.Old: [{A: first, B: second}]"));
            }
            try (Sito sito = Sito.open(dump("Old", "A", "B", "Nobody", "Reader"), own)) {
                assertThat(sito.session("ann").isInRole("Reader"))
                        .as("another role that has taken the name")
                        .isFalse();
            }
            Configuration renamed = dump("New", "B", "A", "Nobody", "Reader");
            Migration.plan(renamed, own).apply();
            try (Sito sito = Sito.open(renamed, own)) {
                assertThat(Shop.rows(sito.session("ann"), "SELECT B, A FROM Catalog.New"))
                        .containsExactly("[first, second]");
            }
        }
    }

    private boolean isCutShort(Configuration configuration, int allowed) {
        WatchedSource statements = new WatchedSource(pool);
        Migration migration = Migration.plan(configuration, statements.source());
        AtomicInteger changes = new AtomicInteger();
        statements.before = sql -> {
            if (!sql.startsWith("SELECT") && changes.incrementAndGet() > allowed) {
                throw new IllegalStateException("cut");
            }
        };
        Throwable thrown = catchThrowable(migration::apply);
        if (thrown != null) {
            assertThat(thrown).hasMessage("cut");
        }
        return thrown != null;
    }

    private void assertIsSecond() {
        Configuration second = configuration(SECOND);
        try (Sito sito = Sito.open(second, pool)) {
            Session admin = sito.session("admin");
            assertThat(
                            Shop.rows(
                                    admin,
                                    "SELECT Description, Town, City, PredefinedDataName, Predefined, IsFolder FROM Catalog.Companies ORDER BY Description"))
                    .containsExactly(
                            "[Acme, Kropyvnyts, 0, , false, false]",
                            "[Bank, , 0, Bank, true, false]",
                            "[Old, , 0, , false, false]",
                            "[Own, Lviv, 0, Ours, true, false]");
            assertThat(
                            Shop.rows(
                                    admin,
                                    "SELECT Party.Description, Party = \"text\", Firm.Town, State = VALUE(Enum.Stages.Closed), State.Order, Total FROM Document.Order ORDER BY Number"))
                    .containsExactly(
                            "[Own, false, Kropyvnyts, true, 1, 1234.56]",
                            "[Ann, false, NULL, false, 0, 1.5]",
                            "[NULL, true, NULL, false, NULL, 0]");
            assertThat(Shop.rows(admin, "SELECT Ref.Number, Note, Done FROM Document.Order.Items ORDER BY LineNumber"))
                    .containsExactly("[1, a, false]", "[1, b, false]");
            assertThat(
                            Shop.rows(
                                    admin,
                                    "SELECT SUM(Rate) FROM InformationRegister.Rates WHERE Firm = VALUE(Catalog.Companies.Ours)"))
                    .containsExactly("[6]");
            assertThat(admin.records().constant("Chief")).isEqualTo(second.reference("Catalog.Companies", "Ours"));
            assertThat(admin.records().load(second.reference("Catalog.Companies", "acme")))
                    .as("a label means what it did")
                    .isPresent();
            assertThat(Shop.rows(sito.session("clerk"), "SELECT ALLOWED Number FROM Document.Order"))
                    .containsExactly("[1]");
        }
    }

    private List<String> rows(String yaml, String query) {
        try (Sito sito = Sito.open(configuration(yaml), pool)) {
            return Shop.rows(sito.session().privileged().open(), query);
        }
    }

    private Configuration configuration(String yaml) {
        return Configuration.read(Fixtures.write(folder, "sito.yaml", yaml));
    }

    /** Everything has the UUID of its position. Only the first role reads. */
    private Configuration dump(String catalog, String first, String second, String reader, String nobody) {
        Path root = folder.resolve(catalog + first + reader);
        String attribute =
                "<Attribute uuid='%d'><Properties><Name>%s</Name><Type><Type>xs:string</Type></Type></Properties></Attribute>";
        Fixtures.write(
                root,
                "Configuration.xml",
                "<M><Configuration><Properties/><ChildObjects><Catalog>%s</Catalog><Role>%s</Role><Role>%s</Role></ChildObjects></Configuration></M>"
                        .formatted(catalog, reader, nobody));
        Fixtures.write(
                root,
                "Catalogs/" + catalog + ".xml",
                "<M><Catalog uuid='1'><Properties/><ChildObjects>" + attribute.formatted(2, first)
                        + attribute.formatted(3, second) + "</ChildObjects></Catalog></M>");
        Fixtures.write(root, "Roles/" + reader + ".xml", "<M><Role uuid='4'/></M>");
        Fixtures.write(
                root,
                "Roles/" + reader + "/Ext/Rights.xml",
                "<Rights><setForNewObjects>true</setForNewObjects></Rights>");
        Fixtures.write(root, "Roles/" + nobody + ".xml", "<M><Role uuid='5'/></M>");
        return Configuration.read(root);
    }
}
