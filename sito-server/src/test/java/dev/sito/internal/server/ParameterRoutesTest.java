package dev.sito.internal.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.zaxxer.hikari.HikariDataSource;
import dev.sito.internal.data.DataFile;
import dev.sito.internal.engine.Accounts;
import dev.sito.internal.engine.Login;
import dev.sito.internal.engine.Passwords;
import dev.sito.internal.yaml.Yaml;
import dev.sito.testing.Fixtures;
import dev.sito.testing.TestDatabase;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Two servers on one database serve the example with a session module. */
class ParameterRoutesTest {
    private static final Path EXAMPLE = Fixtures.ROOT.resolve("examples/managers");
    private static final String ORDERS = "SELECT Number FROM Document.Order ORDER BY Number";
    private static final List<String> OF_NORTH = List.of("001", "003");
    private static final List<String> OF_SOUTH = List.of("002", "003");

    private final HikariDataSource pool = TestDatabase.POSTGRES.newPool();
    private final Site site = new Site(EXAMPLE, List.of(), pool);
    private WebServer server;
    private Client anyone;
    private Client admin;

    @BeforeEach
    void start() {
        site.engine().load(DataFile.read(site.engine().metadata(), EXAMPLE.resolve("data.yaml")));
        String hash = Passwords.hash(Company.PASSWORD);
        Accounts accounts = new Accounts(site.engine().session(Login.of("admin")));
        accounts.list().forEach(user -> accounts.change(user.name(), account -> account.withPassword(hash)));
        server = serve(site);
        anyone = Client.of(server.address());
        admin = anyone.as("admin");
    }

    @AfterEach
    void stop() {
        server.close();
        pool.close();
    }

    @Test
    void aSignInKeepsItsParametersUntilItsRolesChange() {
        Client north = anyone.as("north");
        assertThat(north.column(ORDERS)).isEqualTo(OF_NORTH);
        assertThat(admin.with(Call.ACT_AS, "south").column(ORDERS)).isEqualTo(OF_SOUTH);
        assertThat(admin.with(Call.ACT_AS, "north").column(ORDERS)).isEqualTo(OF_NORTH);
        try (WebServer second = serve(new Site(EXAMPLE, List.of(), pool))) {
            Client northThere = north.at(second.address());
            assertThat(northThere.column(ORDERS)).isEqualTo(OF_NORTH);

            load("Constant.RestrictByManager: false");
            assertThat(List.of(north.column(ORDERS), northThere.column(ORDERS))).containsOnly(OF_NORTH);
            assertThat(admin.with(Call.ACT_AS, "north").column(ORDERS)).hasSize(3);
            assertThat(anyone.as("north").column(ORDERS)).hasSize(3);
            assertThat(north.column(ORDERS)).isEqualTo(OF_NORTH);

            admin.send("PATCH", "users?name=north", "{'roles': ['Manager', 'Visitor']}")
                    .ok();
            assertThat(List.of(north.column(ORDERS), northThere.column(ORDERS))).allMatch(rows -> rows.size() == 3);
        }
    }

    @Test
    void anAdministratorSeesAndSetsAUsersParameters() {
        Client newcomer = anyone.as("newcomer");
        assertThat(newcomer.query(ORDERS).text()).contains("restriction").doesNotContain("Users.bsl", "has no item");
        assertThat(parameter("newcomer", "CurrentUser").toString()).contains("\"unset\"", "has no item for newcomer");
        assertThat(parameter("south", "CurrentUser").toString())
                .contains("\"module\"", "South manager", "SessionModule.bsl:7");

        String item = parameter("south", "CurrentUser").get("value").toString();
        admin.send("PATCH", "users?name=newcomer", "{'parameters': {'CurrentUser': " + item + "}}")
                .ok();
        assertThat(newcomer.column(ORDERS)).isEqualTo(OF_SOUTH);
        assertThat(parameter("newcomer", "CurrentUser").get("origin").asText()).isEqualTo("stored");
        admin.send("PATCH", "users?name=newcomer", "{'parameters': {'CurrentUser': null}}")
                .ok();
        assertThat(newcomer.query(ORDERS).status()).isEqualTo(400);

        assertThat(admin.post("users?name=eve", "{'parameters': {'RestrictByManager': 'maybe'}}")
                        .status())
                .isEqualTo(400);
        assertThat(admin.get("users").text()).doesNotContain("\"eve\"");
        assertThat(newcomer.get("users/parameters?name=newcomer").status()).isEqualTo(403);
        assertThat(newcomer.send("PATCH", "users?name=newcomer", "{'parameters': {'RestrictByManager': false}}")
                        .status())
                .isEqualTo(403);
    }

    private JsonNode parameter(String user, String name) {
        return admin.get("users/parameters?name=" + user)
                .ok()
                .get("parameters")
                .valueStream()
                .filter(parameter -> parameter.get("name").asText().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private void load(String data) {
        site.engine().load(DataFile.read(site.engine().metadata(), Yaml.parse("data.yaml", data)));
    }

    private static WebServer serve(Site served) {
        return WebServer.start(served, Company.options(false, false, 30, 1_000));
    }
}
