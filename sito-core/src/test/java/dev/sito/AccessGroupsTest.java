package dev.sito;

import static dev.sito.Shop.assertDenied;
import static dev.sito.Shop.assertInvalid;
import static dev.sito.Shop.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.zaxxer.hikari.HikariDataSource;
import dev.sito.AccessGroups.Flag;
import dev.sito.internal.text.TextFiles;
import dev.sito.testing.Fixtures;
import dev.sito.testing.TestDatabase;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(TestDatabase.class)
class AccessGroupsTest {
    private static final Path EXAMPLE = Fixtures.ROOT.resolve("examples/access-groups");
    private static final String SALES = "SELECT ALLOWED Number FROM Document.Sale ORDER BY Number";

    @Parameter
    TestDatabase database;

    @TempDir
    Path folder;

    private HikariDataSource pool;
    private Configuration configuration;
    private Sito sito;

    @AfterEach
    void close() {
        if (sito != null) {
            sito.close();
            pool.close();
        }
    }

    @Test
    void aRemovedUserLeavesNothingToTheNextOfThatName() {
        openExample("", "");
        try (Session admin = sito.session("admin")) {
            admin.accessGroups().setMembers("Accounts", List.of("accountant", "seller"));
            admin.users().remove("ACCOUNTANT");
            admin.users().add("accountant", List.of("Employee"));
            assertThat(rows(sito.session("accountant"), SALES)).isEmpty();
            assertThat(rows(sito.session("seller"), SALES)).hasSize(3);
            assertThat(admin.closingDates().list()).hasSize(2).allMatch(date -> date.user() == null);
        }
    }

    @Test
    void aChangedSwitchStopsOtherSessionsAndIsFollowedByItsOwn() {
        openExample("", "");
        Session other = sito.session("storekeeper");
        Session own = sito.session("storekeeper");
        assertThat(rows(other, SALES)).hasSize(2);
        own.modes().privileged(() -> own.accessGroups().setRestricting(true));
        assertThat(rows(other, SALES)).as("the same value is no change").hasSize(2);
        own.modes().privileged(() -> own.accessGroups().setRestricting("organizations", false));
        assertThat(rows(own, SALES)).hasSize(3);
        for (ThrowingCallable operation : List.<ThrowingCallable>of(
                () -> rows(other, SALES),
                () -> other.records().save(other.records().create("Document.Sale")),
                () -> other.can("Read", "Document.Sale"))) {
            assertThatThrownBy(operation)
                    .isInstanceOf(ConflictException.class)
                    .hasMessageContaining("Open a new session");
        }
        Session fresh = sito.session("storekeeper");
        assertThat(rows(fresh, SALES)).hasSize(3);
        TestDatabase.execute(pool.getJdbcUrl(), "UPDATE \"constant.sitorestrictbyorganizations\" SET \"value\" = TRUE");
        assertThatThrownBy(() -> rows(fresh, SALES)).isInstanceOf(ConflictException.class);
    }

    @Test
    void aSwitchThatIsUndoneIsUndoneInItsSessionToo() {
        openExample("", "");
        Session own = sito.session("storekeeper");
        assertThatThrownBy(() -> own.transaction(() -> {
                    own.modes().privileged(() -> own.accessGroups().setRestricting(false));
                    assertThat(rows(own, SALES)).hasSize(3);
                    throw new IllegalStateException("undo");
                }))
                .hasMessage("undo");
        assertThat(rows(own, SALES)).hasSize(2);
    }

    @Test
    void changesOfMembersAndValuesHoldInAnOpenSession() {
        openExample("", "");
        AccessGroups groups = sito.session("admin").accessGroups();
        Session newcomer = sito.session("newcomer");
        Reference city = configuration.reference("Catalog.Warehouses", "city");
        groups.add("New");
        groups.setMembers("New", List.of("newcomer"));
        assertThat(rows(newcomer, SALES)).isEmpty();
        groups.setKinds("New", List.of("Warehouses"));
        groups.allow("New", List.of(city), Flag.READ);
        assertThat(rows(newcomer, SALES)).as("a value by itself").isEmpty();
        groups.allow("New", List.of(city), Flag.READ, Flag.INHERITED);
        assertThat(rows(newcomer, SALES)).containsExactly("[S1]", "[S3]");
        assertThat(groups.list())
                .filteredOn(group -> group.name().equals("New"))
                .singleElement()
                .extracting(UserGroup::members, UserGroup::kinds, UserGroup::values)
                .containsExactly(
                        List.of("newcomer"), List.of("Warehouses"), Map.of(city, Set.of(Flag.READ, Flag.INHERITED)));
        assertInvalid(
                () -> groups.allow(
                        "New", List.of(configuration.reference("Catalog.Counterparties", "cafe")), Flag.READ),
                "Catalog.CounterpartyGroups");
        groups.remove("New");
        assertThat(rows(newcomer, SALES)).isEmpty();
    }

    @Test
    void onlyAClosingDateThatIsSetCanBeRemoved() {
        openExample("", "");
        ClosingDates dates = sito.session("admin").closingDates();
        List<ClosingDate> before = dates.list();
        dates.set(new ClosingDate("newcomer", null, null));
        assertInvalid(() -> dates.remove("newcommer", null), "no such closing date");
        dates.remove("NEWCOMER", null);
        assertInvalid(() -> dates.remove("newcomer", null), "no such closing date");
        assertThat(dates.list()).isEqualTo(before);
    }

    @Test
    void aRoleThatGivesEverythingByDefaultIsRestrictedAndCannotFreeItself() {
        openExample(
                "roles:\n",
                "roles:\n  Most: {setForNewObjects: true, rights: {Configuration: {Administration: false}}}\n");
        Session most = sito.session().user("storekeeper").roles("Most").open();
        assertThat(rows(most, SALES)).hasSize(2);
        assertDenied(() -> most.accessGroups().setRestricting(false));
        assertDenied(() -> most.accessGroups().setKinds("Dairy", List.of()));
        assertDenied(() -> most.closingDates().remove(null, null));
        assertDenied(() -> most.setParameter("SitoRestrictAccess", false));
        assertDenied(() -> most.setParameter("SitoUser", "accountant"));
    }

    @Test
    void aRolesOwnRestrictionsAndTheModulesBothHoldOfEveryField() {
        openExample("roles:\n", """
    roles:
      Own:
        rights:
          Catalog.Counterparties:
            Read: [{fields: [Phone], restriction: 'WHERE Phone <> "101"'}, {restriction: 'WHERE Description <> "Market"'}]
    """);
        Session own = sito.session().user("seller").roles("Own").open();
        assertThat(rows(own, "SELECT ALLOWED Description FROM Catalog.Counterparties"))
                .containsExactlyInAnyOrder("[Shops]", "[Cafe]", "[Bank]");
        assertThat(rows(own, "SELECT ALLOWED Phone FROM Catalog.Counterparties"))
                .containsExactly("[102]");
    }

    @Test
    void aBulkChangeTakesWhatTheUserCanLoadAndIsAllOrNothing() {
        openExample("", "");
        Session seller = sito.session("seller");
        Assignment phones = seller.assign("Catalog.Counterparties", "Description <> &Name")
                .bind("Name", "Market")
                .set("Phone", "0");
        List<Reference> cafe = List.of(configuration.reference("Catalog.Counterparties", "cafe"));
        assertThat(phones.preview()).isEqualTo(cafe);
        assertThat(phones.apply()).isEqualTo(cafe);
        assertThat(phones.preview()).isEmpty();
        Assignment amounts = seller.assign("Document.Sale", "TRUE").set("Amount", 0);
        assertDenied(amounts::preview);
        assertDenied(amounts::apply);
        assertThat(rows(seller, "SELECT ALLOWED SUM(Amount) FROM Document.Sale"))
                .containsExactly("[70]");
        sito.session("admin").closingDates().set(new ClosingDate("Seller", null, null));
        assertThat(amounts.apply()).hasSize(3);
        assertThat(sito.session("admin").closingDates().list())
                .contains(
                        new ClosingDate("seller", null, null), new ClosingDate(null, null, LocalDate.of(2024, 1, 31)));
    }

    @Test
    void linesOwnersAndFieldsOfSeveralTypesAreRestrictedUnlessExcepted() {
        open(Fixtures.write(folder, "sito.yaml", """
    accessGroups: {kinds: {Firms: {catalog: Firms, through: Circle}}, except: [Document.Act.Witness], also: [Catalog.Goods.Maker]}
    closingDates:
    catalogs: {Firms: {}, Contracts: {owners: [Catalog.Firms]}, Goods: {hierarchy: folders, attributes: {Maker: Catalog.Firms}}, Notes: {attributes: {About: Catalog.Firms}}}
    documents: {Act: {attributes: {Party: [Catalog.Firms, String], Witness: Catalog.Firms}, tabularSections: {Lines: {Firm: Catalog.Firms}}}}
    roles: {Clerk: {setForNewObjects: true, rights: {Configuration: {Administration: false}}}}
    """), Fixtures.write(folder, "data.yaml", """
    users: {ann: {roles: [Clerk]}}
    Constant.SitoRestrictAccess: true
    Constant.SitoRestrictByFirms: true
    InformationRegister.SitoClosingDates: [{Date: 2024-01-01}]
    Catalog.SitoUserGroups:
      - {Members: [{User: Ann}], Kinds: [{Kind: Firms}], Values: [{Value: near, Read: true, Write: true}, {Value: "", Read: true}]}
      - {Members: [{User: ann}], DeletionMark: true}
    Catalog.Firms: [{Ref: a, Circle: near}, {Ref: b, Circle: far}]
    Catalog.Contracts: [{Code: a, Owner: a}, {Code: b, Owner: b}]
    Catalog.Goods: [{Code: folder, IsFolder: true}, {Code: a, Maker: a}, {Code: b, Maker: b}, {Code: none}]
    Catalog.Notes: [{Code: b, About: b}]
    Document.Act:
      - {Number: own, Party: {Catalog.Firms: a}, Witness: b, Lines: [{Firm: a}]}
      - {Number: text, Party: somebody}
      - {Number: party, Party: {Catalog.Firms: b}}
      - {Number: line, Party: {Catalog.Firms: a}, Lines: [{Firm: a}, {Firm: b}]}
    """));
        Session ann = sito.session("ann");
        assertThat(ann.query(
                                "SELECT ALLOWED Number FROM Document.Act ORDER BY Number; SELECT ALLOWED Code FROM Catalog.Contracts; SELECT ALLOWED Code FROM Catalog.Goods ORDER BY Code; SELECT Code FROM Catalog.Notes")
                        .listAll())
                .hasToString("[[[own], [text]], [[a]], [[a], [folder], [none]], [[b]]]");
        assertDenied(() ->
                ann.records().save(ann.records().create("Document.Act").set("Date", LocalDate.of(2024, 1, 1))));
        ann.records().save(ann.records().create("Document.Act").set("Date", LocalDate.of(2024, 1, 2)));
    }

    @Test
    void anOverlayTurnsTheModulesOnBesideADump() {
        Fixtures.write(
                folder,
                "Configuration.xml",
                "<M><Configuration><Properties/><ChildObjects><Catalog>Firms</Catalog><Role>Clerk</Role></ChildObjects></Configuration></M>");
        Fixtures.write(
                folder,
                "Catalogs/Firms.xml",
                "<M><Catalog><Properties><DescriptionLength>9</DescriptionLength></Properties></Catalog></M>");
        Fixtures.write(folder, "Roles/Clerk.xml", "<M><Role/></M>");
        Fixtures.write(
                folder,
                "Roles/Clerk/Ext/Rights.xml",
                "<Rights><object><name>Catalog.Firms</name><right><name>Read</name><value>true</value></right></object></Rights>");
        Fixtures.write(folder, "sito-overlay.yaml", "accessGroups: {kinds: {Firms: Catalog.Firms}}");
        open(
                folder,
                Fixtures.write(
                        folder,
                        "data.yaml",
                        "users: {ann: {roles: [Clerk]}}\nCatalog.Firms: [{Ref: a, Description: A}, {Description: B}]"));
        String firms = "SELECT ALLOWED Description FROM Catalog.Firms";
        assertThat(rows(sito.session("ann"), firms)).hasSize(2);
        AccessGroups groups = sito.session().privileged().open().accessGroups();
        groups.setRestricting(true);
        groups.setRestricting("Firms", true);
        groups.add("G");
        groups.setMembers("G", List.of("ann"));
        groups.allow("G", List.of(configuration.reference("Catalog.Firms", "a")), Flag.VISIBLE);
        assertThat(rows(sito.session("ann"), firms)).containsExactly("[A]");
        assertInvalid(() -> sito.session("ann").closingDates().list(), "closingDates");
    }

    @Test
    void aSlipInTheModulesLinesIsRefused() {
        Map.of(
                        "kinds: {}",
                        "at least one",
                        "kinds: {A: Firm}",
                        "\"Firms\"",
                        "kinds: {A: Firms, B: Firms}",
                        "share a catalog",
                        "kinds: {A: {catalog: Firms, through: City}}",
                        "one catalog",
                        "kinds: {A: Firms}, except: [Catalog.Firms.Town]",
                        "Town",
                        "kinds: {A: Firms}, fullAccess: [Boss]",
                        "Boss",
                        "kinds: {A: Firms}, depth: 99",
                        "99",
                        "kind: {A: Firms}",
                        "\"kinds\"")
                .forEach((lines, part) -> assertInvalid(
                        () -> Configuration.read(Fixtures.write(
                                folder,
                                "sito.yaml",
                                "catalogs: {Firms: {attributes: {City: String}}}\naccessGroups: {" + lines + "}")),
                        part));
        assertInvalid(
                () -> Configuration.read(
                        Fixtures.write(folder, "sito.yaml", "closingDates:\nsessionParameters: {SitoUser: String}")),
                "SitoUser");
    }

    private void openExample(String before, String after) {
        open(
                Fixtures.write(
                        folder,
                        "sito.yaml",
                        TextFiles.read(EXAMPLE.resolve("sito.yaml")).replace(before, after)),
                EXAMPLE.resolve("data.yaml"));
    }

    private void open(Path path, Path data) {
        configuration = Configuration.read(path);
        pool = database.newPool();
        sito = Sito.open(configuration, pool);
        sito.load(data);
    }
}
