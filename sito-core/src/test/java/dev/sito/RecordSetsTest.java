package dev.sito;

import static dev.sito.Shop.CAVIAR;
import static dev.sito.Shop.FOOD;
import static dev.sito.Shop.MINE;
import static dev.sito.Shop.NORTH;
import static dev.sito.Shop.SALT;
import static dev.sito.Shop.THEIRS;
import static dev.sito.Shop.assertDenied;
import static dev.sito.Shop.assertInvalid;
import static dev.sito.Shop.sale;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RecordSetsTest extends OnShop {
    private static final String PRICES = "InformationRegister.Prices";
    private static final String ALL_PRICES =
            "SELECT Good.Description, Period, Price FROM " + PRICES + " ORDER BY Price";

    @Test
    void aSetReplacesWhatItsFilterPicks() {
        Records records = shop.annAs("Pricer").records();
        RecordSet set = records.loadRecordSet(PRICES, Map.of("Good", SALT));
        set.records().get(0).set("Price", 6);
        set.records()
                .append()
                .set("Period", LocalDateTime.of(2024, 3, 15, 10, 0))
                .set("Price", 7);
        records.save(set);
        assertThat(shop.rows(ALL_PRICES))
                .containsExactly(
                        "[Salt, 2024-01-01T00:00:00, 6]",
                        "[Salt, 2024-03-01T00:00:00, 7]",
                        "[Caviar, 2024-01-01T00:00:00, 500]");

        records.save(records.recordSet(PRICES, Map.of("Period", LocalDate.of(2024, 3, 31))));
        assertThat(shop.rows(ALL_PRICES)).hasSize(2);
    }

    @Test
    void updateIsCheckedOnEveryRecordRemovedAndWritten() {
        Records records = shop.annAs("Pricer").records();
        RecordSet tooDear = records.loadRecordSet(PRICES, Map.of("Good", SALT));
        tooDear.records().get(0).set("Price", 100);
        assertDenied(() -> records.save(tooDear), "Update", PRICES);
        assertDenied(() -> records.save(records.recordSet(PRICES, Map.of())), "Update");
        assertDenied(() -> records.save(List.of(
                records.recordSet(PRICES, Map.of("Good", SALT)), records.recordSet(PRICES, Map.of("Good", CAVIAR)))));
        assertDenied(
                () -> ann.records().save(ann.records().recordSet(PRICES, Map.of("Good", FOOD))), "no Update right");
        assertThat(shop.rows(ALL_PRICES))
                .containsExactly("[Salt, 2024-01-01T00:00:00, 5]", "[Caviar, 2024-01-01T00:00:00, 500]");

        RecordSet hidden = admin.records().loadRecordSet(PRICES, Map.of("Good", CAVIAR));
        hidden.records().get(0).set("Price", 5000);
        admin.records().save(hidden);
        assertDenied(() -> records.loadRecordSet(PRICES, Map.of()), "Read");
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 150})
    void manySetsMatchStringsAsQueriesDo(int count) {
        Records records = admin.records();
        records.save(IntStream.range(0, count)
                .mapToObj(index -> {
                    RecordSet set = records.recordSet(
                            "InformationRegister.Keepers",
                            Map.of("Login", index == 0 ? "ANN " : "user" + index, "Store", NORTH));
                    set.records().append();
                    return set;
                })
                .toList());
        assertThat(shop.rows("SELECT Login FROM InformationRegister.Keepers WHERE Login = \"ann\""))
                .containsExactly("[ANN ]");
        assertThat(records.loadRecordSet("InformationRegister.Keepers", Map.of())
                        .records())
                .hasSize(count + 1);
        records.save(records.loadRecordSet("InformationRegister.Keepers", Map.of("Login", "ann")));
    }

    @Test
    void aSetThatCouldNotBeReadBackIsRefused() {
        Records records = admin.records();
        RecordSet outside = records.recordSet(PRICES, Map.of("Good", SALT));
        outside.records().append().set("Good", CAVIAR);
        assertInvalid(() -> records.save(outside), "differs from the filter");
        RecordSet twice = records.recordSet(PRICES, Map.of("Good", SALT));
        twice.records().append().set("Period", LocalDate.of(2024, 2, 1));
        twice.records().append().set("Period", LocalDate.of(2024, 2, 29));
        assertInvalid(() -> records.save(twice), "same key");
        assertInvalid(() -> records.recordSet(PRICES, Map.of("Price", 5)), "only by these");
        assertInvalid(() -> records.recordSet("AccumulationRegister.Stock", Map.of()), "Recorder alone");
        assertInvalid(() -> records.recordSet("Catalog.Goods", Map.of()), "not a register");
        assertThat(shop.rows(ALL_PRICES)).hasSize(2);
    }

    @Test
    void twoRecordersCannotWriteOneKeyOfAnInformationRegister() {
        Function<Reference, RecordSet> lastSale = sale -> {
            RecordSet set = admin.records().recordSet("InformationRegister.LastSale", Map.of("Recorder", sale));
            set.records().append().set("Store", NORTH);
            return set;
        };
        admin.records().save(lastSale.apply(MINE));
        admin.records().save(lastSale.apply(MINE));
        assertThatThrownBy(() -> admin.records().save(lastSale.apply(THEIRS))).isInstanceOf(ConflictException.class);
    }

    @Test
    void aConstantIsCheckedBeforeAndAfter() {
        Records records = shop.annAs("Pricer").records();
        records.setConstant("Ceiling", 9);
        assertDenied(() -> records.setConstant("Constant.Ceiling", 10), "Update");
        assertThat(records.constant("Ceiling")).isEqualTo(new BigDecimal(9));
        admin.records().setConstant("Ceiling", 50);
        assertDenied(() -> records.setConstant("Ceiling", 1));
        assertDenied(() -> records.constant("Strict"), "no Read right");
        assertInvalid(() -> records.constant("Catalog.Goods"), "wrong kind");
    }
}
