package dev.sito.internal.server;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.zaxxer.hikari.HikariDataSource;
import dev.sito.internal.engine.Accounts;
import dev.sito.internal.engine.Login;
import dev.sito.internal.engine.Passwords;
import dev.sito.internal.model.Metadata;
import dev.sito.testing.Fixtures;
import dev.sito.testing.TestDatabase;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RealConfigurationTest {
    @Test
    void everyTableOfARealConfigurationHasAListAndEveryRoleOpens() {
        Path dump = Fixtures.dump("ssl-demo");
        try (HikariDataSource pool = TestDatabase.H2.newPool()) {
            Site site = new Site(dump, List.of(), pool);
            Metadata metadata = site.engine().metadata();
            new Accounts(site.engine().session(new Login(null, null, Map.of(), true, false, true)))
                    .add(
                            "admin",
                            account -> account.withRoles(
                                            Accounts.roles(metadata, List.of("ПолныеПрава", "АдминистраторСистемы")))
                                    .withPassword(Passwords.hash(Company.PASSWORD)));
            try (WebServer server = WebServer.start(site, ServerOptions.local())) {
                Client admin = Client.of(server.address()).as("admin");
                JsonNode tables = admin.get("tables?fields=true").ok().get("tables");
                assertThat(tables.size()).isGreaterThan(300);
                List<String> failures = new ArrayList<>();
                for (JsonNode table : tables) {
                    String columns = table.get("fields").findValuesAsText("name").stream()
                            .collect(joining("', '", "{'columns': ['", "']}"));
                    Stream.of("{'search': '1'}", columns)
                            .map(body -> admin.post(
                                    "console/lists/" + table.get("name").asText(), body))
                            .filter(answer -> answer.status() != 200)
                            .forEach(answer -> failures.add(table.get("name") + answer.text()));
                }
                assertThat(failures).isEmpty();
                assertThat(admin.get("console/grants?object=Configuration").ok().findValuesAsText("version"))
                        .hasSameSizeAs(metadata.roleNames())
                        .doesNotContain("");
                assertThat(admin.get("console/role?name=ПолныеПрава")
                                .ok()
                                .get("grants")
                                .has("Configuration"))
                        .isTrue();
            }
        }
    }
}
