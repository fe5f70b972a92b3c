package dev.sito.internal.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sito.internal.text.Failure;
import dev.sito.testing.Fuzzer;
import dev.sito.testing.TestDatabase;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** However a request's body is damaged, the answer is a result or the client's error. */
class BodyFuzzTest {
    private static final Map<String, String> BODIES = Map.of(
            "query",
            "{'text': 'SELECT &A, &B IN (&C)', 'parameters': {'A': 1.5, 'B': {'Catalog.Номенклатура': 'milk'}, 'C': [true, null]}, 'offset': 0, 'limit': 3, 'seconds': 5}",
            "why",
            "{'user': 'storekeeper', 'table': 'Document.Накладна', 'key': '002', 'right': 'Read'}",
            "record-sets/InformationRegister.Ціни/read",
            "{'filter': {'Номенклатура': 'cheese', 'Period': '2024-02-02'}}",
            "console/lists/Catalog.Номенклатура",
            "{'search': 'м', 'sort': 'Description', 'offset': 0, 'limit': 5}");

    @Test
    void bodies(@TempDir Path folder) {
        try (Company company = new Company(TestDatabase.H2, folder, Company.options(false, false, 30, 1_000))) {
            Client admin = company.anyone.as("admin");
            Fuzzer.ofText(BODIES).run(150, (path, body) -> {
                Client.Answer answer = admin.post(path, body);
                assertThat(answer.status()).as(answer.text()).isLessThan(500);
                if (answer.status() >= 400) {
                    // The fuzzer judges the words of a refusal.
                    throw Failure.badInput(ServerMessage.BROKEN_JSON.of(
                            answer.json().path("detail").asText()));
                }
            });
        }
    }
}
