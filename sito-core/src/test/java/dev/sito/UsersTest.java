package dev.sito;

import static dev.sito.Shop.CONFIGURATION;
import static dev.sito.Shop.FOLDER;
import static dev.sito.Shop.MINE;
import static dev.sito.Shop.NORTH;
import static dev.sito.Shop.THEIRS;
import static dev.sito.Shop.assertDenied;
import static dev.sito.Shop.assertInvalid;
import static dev.sito.Shop.rows;
import static dev.sito.Shop.sale;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import com.zaxxer.hikari.HikariDataSource;
import dev.sito.testing.Fixtures;
import dev.sito.testing.TestDatabase;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UsersTest extends OnShop {
    private static final String SALES = "SELECT ALLOWED Number FROM Document.Sale";

    @Test
    void aChangeOfRolesHoldsFromTheNextOperationOfAnyKindInAnyProcess() {
        List<Runnable> operations = List.of(
                () -> ann.query(SALES).list(),
                () -> ann.query(SALES).stream().close(),
                () -> ann.query(SALES + " WHERE Ref = &Ref").bind("Ref", MINE).list(),
                () -> ann.transaction(() -> ann.query(SALES).list()),
                () -> ann.records().load(MINE),
                () -> ann.records().save(sale(ann, NORTH)));
        try (Sito other = Sito.open(CONFIGURATION, shop.pool)) {
            Users users = other.session("admin").users();
            for (Runnable operation : operations) {
                operation.run();
                users.setRoles("ANN", List.of());
                assertDenied(operation::run, "right on Document.Sale");
                users.setRoles("ann", List.of("keeper"));
                operation.run();
            }
        }
        TestDatabase.execute(shop.url, "UPDATE \"sito.users\" SET \"roles\" = 'Pricer' WHERE \"key\" = 'ann'");
        assertThat(List.of(ann.isInRole("Keeper"), ann.isInRole("pricer"), ann.can("Read", "Document.Sale")))
                .containsExactly(false, true, false);
    }

    @Test
    void aUsersOwnSessionParameterIsStoredAndRemoved() {
        Users users = admin.users();
        users.setParameter("ANN", "login", "somebody");
        users.setParameter("ann", "Stores", List.of(NORTH));
        assertThat(users.parameters("ann")).containsEntry("Login", "somebody").containsEntry("Stores", List.of(NORTH));
        assertThat(users.auditLog(1).get(0).detail()).isEqualTo("ann: parameters [Stores]");
        assertThat(loginOf("ann")).isEqualTo("somebody");
        assertThat(loginOf("admin")).isEqualTo("admin");

        users.removeParameter("ann", "Login");
        assertThat(loginOf("ann")).isEqualTo("ann");
        assertThatThrownBy(() -> users.removeParameter("ann", "Login")).isInstanceOf(InvalidInputException.class);
        assertThatThrownBy(() -> users.setParameter("ann", "Limit", "ten")).isInstanceOf(InvalidInputException.class);
        assertDenied(() -> ann.users().setParameter("ann", "Limit", 1), "Administration");
        assertDenied(() -> ann.users().parameters("admin"), "Administration");
    }

    private Object loginOf(String user) {
        return shop.sito.session().user(user).roles("Admin").open().parameter("Login");
    }

    @Test
    void aDisabledOrRemovedUserIsRefusedEverything() {
        Session withOtherRoles = shop.annAs("Admin");
        admin.users().setDisabled("ann", true);
        assertDenied(() -> ann.query("SELECT 1").list(), "disabled");
        assertDenied(
                () -> withOtherRoles
                        .modes()
                        .privileged(() -> withOtherRoles.records().setConstant("Ceiling", 1)),
                "disabled");
        assertDenied(() -> shop.sito.session("ann"), "disabled");
        admin.users().setDisabled("ann", false);
        assertThat(rows(ann, SALES)).containsExactly("[0041]");

        admin.users().remove("ann");
        admin.users().add("ann", List.of("Admin"));
        assertDenied(() -> ann.query(SALES).list(), "removed");
    }

    @Test
    void anAdministratorRemains(@TempDir Path folder) {
        Users users = admin.users();
        List<Runnable> attempts = List.of(
                () -> users.remove("admin"),
                () -> users.setDisabled("admin", true),
                () -> users.setRoles("admin", List.of("Keeper")),
                () -> shop.sito.load(
                        Fixtures.write(folder, "data.yaml", "users: {admin: {roles: []}}\nConstant.Ceiling: 7")));
        attempts.forEach(attempt -> assertInvalid(attempt::run, "no enabled user with the Administration right"));
        assertThat(admin.records().constant("Ceiling")).isEqualTo(BigDecimal.ZERO);

        users.setRoles("ann", List.of("Admin"));
        Session privileged = shop.sito.session().user("admin").privileged().open();
        users.setRoles("admin", List.of("Keeper"));
        assertDenied(users::list, "Administration");
        assertDenied(() -> privileged.query(SALES).list(), "privileged session needs");
        assertThat(ann.users().list())
                .extracting(User::name, User::roles)
                .containsExactly(
                        tuple("admin", List.of("Keeper")),
                        tuple("ann", List.of("Admin")),
                        tuple("bob", List.of("Keeper")));
    }

    @Test
    void theFirstUserIsAnAdministrator() {
        try (HikariDataSource pool = database.newPool();
                Sito sito = Sito.open(CONFIGURATION, pool)) {
            Users users = sito.session().privileged().open().users();
            assertInvalid(() -> users.add("ann", List.of("Keeper")), "Administration");
            users.add("Олена О'Коннор\"; --", List.of("Admin"));
            assertInvalid(() -> users.add("олена о’коннор\"; --", List.of()), "already");
            Stream.of("", " ann", "a\0b", "a\nb", "x".repeat(257))
                    .forEach(name -> assertInvalid(() -> users.add(name, List.of()), "name has 1 to 256"));
            assertInvalid(() -> users.add("ann", List.of("Keper")), "Did you mean \"Keeper\"");
            assertThat(users.list()).hasSize(1);
        }
    }

    @Test
    void passwordsAreArgon2idAndEveryFailureLooksAlike() {
        admin.users().setPassword("ann", "пароль;\"1");
        admin.users().setPassword("admin", "пароль;\"1");
        assertThat(TestDatabase.column(shop.url, "SELECT \"password\" FROM \"sito.users\" WHERE \"key\" <> 'bob'"))
                .doesNotHaveDuplicates()
                .allMatch(hash -> hash.startsWith("$argon2id$v=19$m=19456,t=2,p=1$"));
        shop.sito.load(FOLDER.resolve("data.yaml"));
        assertThat(shop.sito.session().user("Ann").password("пароль;\"1").open().user())
                .hasValue("ann");

        admin.users().setDisabled("ann", true);
        Map.of("admin", "wrong", "ann", "пароль;\"1", "bob", "", "nobody\0", "x")
                .forEach((user, password) -> assertThatThrownBy(() -> shop.sito
                                .session()
                                .user(user)
                                .password(password)
                                .open())
                        .isInstanceOf(AccessDeniedException.class)
                        .hasMessage("Access denied: the name or the password is wrong."));
        assertThat(admin.users().auditLog(4)).allMatch(entry -> entry.event().equals("SIGN_IN_FAILED"));
        assertDenied(() -> shop.sito.session().privileged().password("x").open());
        assertInvalid(() -> admin.users().setPassword("bob", ""), "password has 1 to");
    }

    @Test
    void aHashFromTheReferenceImplementationIsAccepted() {
        // A test vector of the Argon2 authors' own implementation: "password" with the salt "somesalt".
        TestDatabase.execute(
                shop.url,
                "UPDATE \"sito.users\" SET \"password\" = '$argon2id$v=19$m=256,t=2,p=1$c29tZXNhbHQ$nf65EOgLrQMR/uIPnA4rEsF5h7TKyQwu9U1bMCHGi/4'");
        assertThat(shop.sito.connect("Usr=bob;Pwd=password").isInRole("Keeper")).isTrue();
    }

    @Test
    void aConnectionStringSignsInAndMayAskForPrivilege() {
        admin.users().setPassword("admin", "a;\"b");
        admin.users().setPassword("ann", "swordfish");
        assertThat(Stream.of("", ";prmod=0;", "; PRMOD = 1", ";UsePrivilegedMode", ";UsePrivilegedMode=\"true\";")
                        .map(rest -> shop.sito
                                .connect("Usr=\"admin\";Pwd=\"a;\"\"b\"" + rest)
                                .modes()
                                .isPrivileged()))
                .containsExactly(false, false, true, true, true);
        assertDenied(() -> shop.sito.connect("Usr=ann;Pwd=swordfish;prmod=1"), "Administration");
        assertDenied(() -> shop.sito.connect("Usr=admin;prmod=1"), "password");
        for (String broken : List.of(
                "prmod=1",
                "",
                "Usr=ann;Pwd=\"swordfish",
                "Usr=ann;Pwd=x;swordfish",
                "Usr=ann;Usr=admin;Pwd=swordfish",
                "Usr=ann;Pwd=swordfish;prmod=2",
                "File=x;Usr=ann;Pwd=swordfish")) {
            assertThatThrownBy(() -> shop.sito.connect(broken))
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageNotContaining("swordfish");
        }
    }

    @Test
    void theAuditLogHasRefusalsPrivilegedSessionsAndChanges() {
        assertDenied(() -> ann.query("SELECT Note FROM Document.Sale").list());
        assertDenied(() -> ann.records().markForDeletion(THEIRS, true));
        assertDenied(() -> ann.users().auditLog(1));
        assertThat(ann.can("Read", THEIRS)).isFalse();
        assertDenied(() -> shop.sito.session().user("bob").privileged().open());
        shop.sito.session().user("admin").privileged().open().users().setPassword("bob", "swordfish");
        admin.users().remove("bob");

        List<AuditEntry> log = admin.users().auditLog(7);
        assertThat(log)
                .extracting(entry -> entry.user().orElse("") + " " + entry.event() + " " + entry.detail())
                .containsExactly(
                        "admin USER_REMOVED bob",
                        "admin USER_CHANGED bob: new password, roles [Keeper]",
                        "admin PRIVILEGED_SESSION ",
                        "bob ACCESS_DENIED access denied: a privileged session needs the Administration right, and bob does not have it",
                        "ann ACCESS_DENIED access denied: no Administration right on Configuration",
                        "ann ACCESS_DENIED access denied: the restriction on Read forbids a record of Document.Sale",
                        "ann ACCESS_DENIED access denied: the result depends on a record of Document.Sale that the restriction on Read hides");
        assertThat(log.get(0).time())
                .isBetween(Instant.now().minusSeconds(60), Instant.now().plusSeconds(1));
        assertThat(admin.users().auditLog(log.get(6).id(), 10))
                .hasSize(3)
                .allMatch(entry -> entry.event().equals("USER_ADDED"));
    }

    @Test
    void withNoAuditLogARefusalStandsAndNoPrivilegedSessionStarts() {
        TestDatabase.execute(shop.url, "DROP TABLE \"sito.audit\"");
        assertDenied(() -> ann.records().load(THEIRS));
        assertThatThrownBy(() -> shop.sito.session().privileged().open())
                .isInstanceOf(DatabaseException.class)
                .hasMessageContaining("audit log");
    }

    @Test
    void usersAndTheirParametersOutliveTheInstance(@TempDir Path folder) {
        shop.sito.load(Fixtures.write(folder, "data.yaml", """
                parameters: {Limit: 1, Login: "a\\tb\\n%+ї"}
                users:
                  root: {roles: [Admin], parameters: {Limit: 2.5, Stores: [{Catalog.Stores: north}, 2024-01-02, true, null, {Undefined: ""}, ""]}}
                """));
        try (Sito other = Sito.open(CONFIGURATION, shop.pool)) {
            assertThat(Stream.of("Limit", "Login", "Stores").map(other.session("root")::parameter))
                    .containsExactly(
                            new BigDecimal("2.5"),
                            "a\tb\n%+ї",
                            Arrays.asList(NORTH, LocalDateTime.of(2024, 1, 2, 0, 0), true, null, Undefined.VALUE, ""));
            assertThat(other.session("admin").parameter("Limit")).isEqualTo(BigDecimal.ONE);
        }
    }
}
