package dev.sito;

import static dev.sito.Shop.assertDenied;
import static dev.sito.Shop.assertInvalid;
import static dev.sito.Shop.rows;
import static org.assertj.core.api.Assertions.assertThat;

import com.zaxxer.hikari.HikariDataSource;
import dev.sito.testing.Fixtures;
import dev.sito.testing.TestDatabase;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** A refused write is refused in the same words, whatever is true of the data that the user cannot see. */
@ParameterizedClass
@EnumSource(TestDatabase.class)
class RefusalsTellNothingTest {
    private static final String CONFIGURATION = """
            catalogs:
              Goods: {hierarchy: folders}
              Firms: {}
            accessGroups: {kinds: {Firms: Catalog.Firms}}
            closingDates: {}
            roles:
              Admin: {setForNewObjects: true}
              Clerk:
                rights:
                  Catalog.Goods: {Read: WHERE Description <> "hidden", Insert: true, Update: true}
                  Catalog.SitoUserGroups: {Read: true, Update: WHERE Description = "Own"}
                  InformationRegister.SitoClosingDates: {Read: true, Update: WHERE User = "clerk"}
              Reader: {rights: {Catalog.SitoUserGroups: {Read: true}}}
            """;
    private static final String DATA = """
            users: {admin: {roles: [Admin]}, clerk: {roles: [Clerk]}, reader: {roles: [Reader]}}
            Catalog.SitoUserGroups: [{Description: Own}, {Description: Other}]
            Catalog.Goods:
              - {Ref: own, IsFolder: true}
              - {Ref: inner, IsFolder: true, Parent: own}
              - {Ref: open, IsFolder: true}
              - {Ref: item}
              - {Ref: hiddenUnderOwn, IsFolder: true, Description: hidden, Parent: own}
              - {Ref: hiddenElsewhere, IsFolder: true, Description: hidden}
              - {Ref: belowFirst, IsFolder: true, Parent: hiddenUnderOwn}
              - {Ref: belowSecond, IsFolder: true, Parent: hiddenElsewhere}
            """;

    @Parameter
    TestDatabase database;

    @TempDir
    Path folder;

    private Configuration configuration;
    private HikariDataSource pool;
    private Sito sito;
    private Session clerk;

    @BeforeEach
    void open() {
        configuration = Configuration.read(Fixtures.write(folder, "sito.yaml", CONFIGURATION));
        pool = database.newPool();
        sito = Sito.open(configuration, pool);
        sito.load(Fixtures.write(folder, "data.yaml", DATA));
        clerk = sito.session("clerk");
    }

    @AfterEach
    void close() {
        sito.close();
        pool.close();
    }

    @Test
    void aMoveDoesNotTellWhereAHiddenFolderLies() {
        for (String parent : List.of("hiddenUnderOwn", "hiddenElsewhere", "belowFirst", "belowSecond", "missing")) {
            assertDenied(() -> move(clerk, "own", parent), "only under objects that the user can read");
        }
        assertDenied(() -> move(clerk, "item", "hiddenElsewhere"), "only under objects that the user can read");
        assertInvalid(() -> move(clerk, "own", "inner"), "under itself");
        assertInvalid(() -> move(sito.session("admin"), "own", "belowFirst"), "under itself");

        move(clerk, "own", "open");
        move(clerk, "item", "belowSecond");
        move(sito.session("admin"), "open", "missing");
        clerk.records().save(clerk.records().create("Catalog.Goods").set("Parent", good("hiddenElsewhere")));
        assertThat(rows(
                        clerk,
                        "SELECT ALLOWED COUNT(*) FROM Catalog.Goods WHERE Parent <> VALUE(Catalog.Goods.EmptyRef)"))
                .containsExactly("[7]");
    }

    @Test
    void onlyAnAllowedWriteTellsWhichUsersExist() {
        LocalDate date = LocalDate.of(2024, 1, 1);
        for (String user : List.of("admin", "nobody")) {
            assertDenied(() -> sito.session("reader").accessGroups().setMembers("Own", List.of(user)), "Update");
            assertDenied(() -> clerk.accessGroups().setMembers("Other", List.of(user)), "Update");
            assertDenied(() -> clerk.closingDates().set(new ClosingDate(user, null, date)), "Update");
        }
        clerk.accessGroups().setMembers("Own", List.of("ADMIN"));
        clerk.transaction(() ->
                assertInvalid(() -> clerk.accessGroups().setMembers("Own", List.of("nobody")), "not found"));
        assertThat(rows(clerk, "SELECT User FROM Catalog.SitoUserGroups.Members"))
                .containsExactly("[admin]");
    }

    private void move(Session session, String object, String parent) {
        session.records()
                .save(session.records().load(good(object)).orElseThrow().set("Parent", good(parent)));
    }

    private Reference good(String label) {
        return configuration.reference("Catalog.Goods", label);
    }
}
