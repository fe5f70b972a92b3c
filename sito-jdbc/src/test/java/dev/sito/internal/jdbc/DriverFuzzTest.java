package dev.sito.internal.jdbc;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sito.testing.Fuzzer;
import java.sql.SQLException;
import java.util.List;
import java.util.Properties;
import org.junit.jupiter.api.Test;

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
