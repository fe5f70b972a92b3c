package dev.sito.internal.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sito.testing.Fixtures;
import dev.sito.testing.TestDatabase;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One server runs here, and the other in a process of its own, on one PostgreSQL. */
class TwoProcessesTest {
    private static final int WRITERS = 3;

    @TempDir
    Path folder;

    @Test
    void whatOneServerDoesHoldsOnTheOtherEvenAfterItIsKilled() throws Exception {
        try (Company company = new Company(TestDatabase.POSTGRES, folder, ServerOptions.local())) {
            Process process = new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-XX:TieredStopAtLevel=1",
                            "-Dsito.root=" + Fixtures.ROOT,
                            "-cp",
                            System.getProperty("java.class.path"),
                            Company.class.getName(),
                            company.url)
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            ExecutorService threads = Executors.newCachedThreadPool();
            try {
                URI other = URI.create(
                        new BufferedReader(new InputStreamReader(process.getInputStream(), UTF_8)).readLine());
                Client admin = company.anyone.as("admin");
                Client keeper = company.anyone.as("storekeeper").at(other);
                assertThat(keeper.column(Company.NUMBERS)).containsExactly("001", "003", "005");
                admin.send("PATCH", "access/groups?name=" + Client.part("Склад заводу"), "{'values': []}")
                        .ok();
                assertThat(keeper.column(Company.NUMBERS)).isEmpty();
                admin.send("PATCH", "users?name=storekeeper", "{'roles': []}").ok();
                assertThat(keeper.query(Company.NUMBERS).problem()).isEqualTo("403 denied");
                keeper.at(company.server.address()).post("sign-out", "").ok();
                assertThat(keeper.get("session").problem()).isEqualTo("401 unauthenticated");

                String id = "'id': '" + UUID.randomUUID() + "'";
                Future<Client.Answer> endless = threads.submit(
                        () -> admin.at(other).post("query", "{'text': '" + QueryRoutesTest.ENDLESS + "', " + id + "}"));
                admin.post("query/cancel", "{" + id + "}").ok();
                assertThat(endless.get().problem()).isEqualTo("409 cancelled");

                CountDownLatch underWay = new CountDownLatch(40);
                List<Future<List<String>>> writers = IntStream.range(0, WRITERS)
                        .mapToObj(writer -> threads.submit(() -> writeUntilItDies(admin.at(other), underWay)))
                        .toList();
                assertThat(underWay.await(60, TimeUnit.SECONDS)).isTrue();
                process.destroyForcibly().waitFor();
                List<String> acknowledged = new ArrayList<>();
                for (Future<List<String>> writer : writers) {
                    acknowledged.addAll(writer.get());
                }
                assertThat(admin.query("SELECT Ref FROM Catalog.Контрагенти")
                                .ok()
                                .findValuesAsText("id"))
                        .containsAll(acknowledged)
                        .hasSizeLessThanOrEqualTo(4 + acknowledged.size() + WRITERS);
                admin.post("objects/Catalog.Контрагенти", "{}").ok();
            } finally {
                process.destroyForcibly();
                threads.shutdownNow();
            }
        }
    }

    private static List<String> writeUntilItDies(Client client, CountDownLatch underWay) {
        List<String> acknowledged = new ArrayList<>();
        try {
            while (acknowledged.size() < 200) {
                acknowledged.add(client.post("objects/Catalog.Контрагенти", "{}")
                        .ok()
                        .at("/ref/id")
                        .asText());
                underWay.countDown();
            }
            throw new AssertionError("The server has outlived its writers");
        } catch (UncheckedIOException died) {
            return acknowledged;
        }
    }
}
