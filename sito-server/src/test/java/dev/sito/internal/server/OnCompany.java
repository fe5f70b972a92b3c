package dev.sito.internal.server;

import dev.sito.testing.TestDatabase;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** Each test gets a new server, on each database. */
@ParameterizedClass
@EnumSource(TestDatabase.class)
abstract class OnCompany {
    @Parameter
    TestDatabase database;

    @TempDir
    Path folder;

    Company company;
    Client anyone;
    Client admin;
    Client keeper;

    @BeforeEach
    void start() {
        serve(Company.options(true, false, 30, 1_000_000));
    }

    @AfterEach
    void stop() {
        company.close();
    }

    void serve(ServerOptions options) {
        if (company != null) {
            company.close();
        }
        company = new Company(database, folder, options);
        anyone = company.anyone;
        admin = anyone.as("admin");
        keeper = anyone.as("storekeeper");
    }

    List<String> audited(String event) {
        return admin.get("audit")
                .ok()
                .get("entries")
                .valueStream()
                .filter(entry -> entry.get("event").asText().equals(event))
                .map(entry ->
                        entry.get("user").asText() + " > " + entry.get("detail").asText())
                .toList();
    }
}
