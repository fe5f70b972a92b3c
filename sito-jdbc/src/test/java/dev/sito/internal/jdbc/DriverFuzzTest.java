package dev.sito.internal.jdbc;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sito.testing.Fuzzer;
import java.sql.SQLException;
import java.util.List;
import java.util.Properties;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** However SQL or a URL is damaged, it is read or gets a clear error. */
class DriverFuzzTest {
    @Test
    void sql() {
        Fuzzer.ofText(List.of(
                        "SELECT \"T\".\"Code\", 'it''s' FROM \"Catalog\".\"Goods\" \"T\" WHERE T.Date != {ts '2024-01-02 03:04:05.0'} LIMIT 10 OFFSET 5;",
                        "/* tool */ select distinct `Code` from Catalog.Goods -- note\nwhere Code in (?, &Name) and Date > DATE '2024-01-02' FETCH FIRST 3 ROWS ONLY",
                        "\"ВИБРАТИ ДОЗВОЛЕНІ Код, \"\"а\"\" // примітка\n|З Довідник.Товари З'ЄДНАННЯ Б ПО ?\";"))
                .run(2_000, (name, text) -> Translation.of(text, text.length() % 2));
    }

    /** Each took minutes while its time grew with the square of its length. */
    @Test
    @Timeout(60)
    void longSql() throws SQLException {
        String unclosed = "SELECT 1 " + "/* ".repeat(300_000);
        assertThat(Translation.of(unclosed, 0).text().equals(unclosed)).isTrue();
        String names =
                IntStream.range(0, 100_000).mapToObj(number -> "&a" + number).collect(joining(","));
        assertThat(Translation.of("SELECT " + names + ", &A1", 0).parameters()).hasSize(100_000);
    }

    /** No connection is made. */
    @Test
    void urls() {
        Fuzzer.ofText(List.of(
                        "shop;user=ann;password=swordfish;data=a.csv;data=b.csv;filterOnly=false;db=jdbc:h2:mem:a;MODE=x",
                        "http://localhost:8080/;allowHttp=true;password=swordfish;"))
                .run(1_000, (name, text) -> {
                    try {
                        Address.of(Address.PREFIX + text, new Properties()).flag("filterOnly", true);
                    } catch (SQLException refusal) {
                        assertThat(refusal.getMessage()).doesNotContain("swordfish");
                        throw refusal;
                    }
                });
    }
}
