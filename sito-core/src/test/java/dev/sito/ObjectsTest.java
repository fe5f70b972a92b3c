package dev.sito;

import static dev.sito.Shop.CAVIAR;
import static dev.sito.Shop.CONFIGURATION;
import static dev.sito.Shop.FOLDER;
import static dev.sito.Shop.FOOD;
import static dev.sito.Shop.MINE;
import static dev.sito.Shop.NORTH;
import static dev.sito.Shop.SALT;
import static dev.sito.Shop.SOUTH;
import static dev.sito.Shop.THEIRS;
import static dev.sito.Shop.assertDenied;
import static dev.sito.Shop.assertInvalid;
import static dev.sito.Shop.sale;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.sito.testing.WatchedSource;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ObjectsTest extends OnShop {
    @Test
    void anObjectComesBackAsItWasSaved() {
        DataObject sale = sale(ann, NORTH).set("Note", SALT);
        IntStream.range(0, 12)
                .forEach(line ->
                        sale.section("Lines").append().set("Good", CAVIAR).set("Quantity", line));
        sale.section("Lines").remove(0);
        ann.records().save(sale);

        DataObject loaded = ann.records().load(sale.reference()).orElseThrow();
        assertThat(loaded).hasToString(sale.toString());
        assertThat(loaded.get("Note")).isEqualTo(SALT);
        assertThat(loaded.section("Lines"))
                .hasSize(11)
                .allMatch(row -> row.get("LineNumber").equals(row.get("Quantity")));
        assertThat(shop.rows("SELECT COUNT(*) FROM DocumentJournal.All")).containsExactly("[3]");

        loaded.section("Lines")
                .removeIf(row -> row.get("Quantity", BigDecimal.class).intValue() > 1);
        ann.records().save(loaded.set("Note", "text").set("Date", LocalDate.of(2024, 8, 1)));
        assertThat(shop.rows("SELECT Quantity, Ref.Note FROM Document.Sale.Lines WHERE Ref.Note = \"text\""))
                .containsExactly("[1, text]");
        assertThat(shop.rows("SELECT MAX(Date) FROM DocumentJournal.All")).containsExactly("[2024-08-01T00:00:00]");

        ann.records().delete(loaded);
        assertThat(ann.records().load(sale.reference())).isEmpty();
        assertThat(shop.rows(
                        "SELECT COUNT(*) FROM Document.Sale.Lines UNION ALL SELECT COUNT(*) FROM DocumentJournal.All"))
                .containsExactly("[2]", "[2]");
    }

    @Test
    void aRefusalNamesTheRightAndTheTableAndNothingOfTheRecord() {
        DataObject theirs = admin.records().load(THEIRS).orElseThrow();
        Map<Runnable, String> refusals = Map.of(
                () -> ann.records().load(THEIRS), "Read",
                () -> ann.records().save(theirs), "Read",
                () -> ann.records().markForDeletion(THEIRS, true), "Read",
                () -> ann.records().delete(List.of(MINE, THEIRS)), "Read",
                () -> ann.records().save(sale(ann, SOUTH)), "Insert",
                () -> ann.records().save(ann.records().load(MINE).orElseThrow().set("Store", SOUTH)), "Update");
        refusals.forEach((attempt, right) -> assertThatThrownBy(attempt::run)
                .isInstanceOf(AccessDeniedException.class)
                .hasNoCause()
                .hasMessage("Access denied: the restriction on %s forbids a record of Document.Sale.", right));
        assertThat(shop.rows("SELECT Number, Store.Code, DeletionMark FROM Document.Sale ORDER BY Number"))
                .containsExactly("[0041, 07, false]", "[secret, X, false]");
    }

    @Test
    void aNewObjectCannotTakeThePlaceOfAHiddenOne() {
        assertThatThrownBy(() -> ann.records().save(ann.records().create(THEIRS).set("Store", NORTH)))
                .isInstanceOf(ConflictException.class)
                .hasNoCause()
                .hasMessage("A record with this key is stored already.");
        assertThat(admin.records().load(THEIRS).orElseThrow().get("Note")).isEqualTo("swordfish");
    }

    @Test
    void aFilterOnlySessionCannotTellAMissingObjectFromAHiddenOne() {
        Session session = shop.sito.session().user("ann").filterOnly().open();
        Reference missing = CONFIGURATION.reference("Document.Sale", "missing");
        List<Consumer<Reference>> attempts = List.of(
                session.records()::load,
                sale -> session.records().delete(List.of(sale)),
                sale -> session.records().markForDeletion(sale, true));
        for (Consumer<Reference> attempt : attempts) {
            assertThatThrownBy(() -> attempt.accept(missing))
                    .isInstanceOf(AccessDeniedException.class)
                    .hasMessage(catchThrowable(() -> attempt.accept(THEIRS)).getMessage());
        }
    }

    @Test
    void twoWritersCannotOverwriteEachOtherUnseen() {
        DataObject first = ann.records().load(MINE).orElseThrow();
        DataObject second = admin.records().load(MINE).orElseThrow();
        ann.records().save(first.set("Note", "first"));
        assertThatThrownBy(() -> admin.records().save(second.set("Note", "second")))
                .isInstanceOf(ConflictException.class)
                .hasMessageContaining("changed since");
        assertThatThrownBy(() -> admin.records().delete(second)).isInstanceOf(ConflictException.class);
        ann.records().save(first.set("Note", "again"));

        shop.sito.load(FOLDER.resolve("data.yaml"));
        assertThatThrownBy(() -> ann.records().save(first)).isInstanceOf(ConflictException.class);

        DataObject third = ann.records().load(MINE).orElseThrow();
        admin.records().delete(List.of(MINE));
        assertThatThrownBy(() -> ann.records().save(third))
                .isInstanceOf(ConflictException.class)
                .hasMessageContaining("deleted");
    }

    @Test
    void numbersGoOnFromTheGreatestOfTheirPeriod() {
        List<DataObject> sales =
                List.of(sale(ann, NORTH), sale(ann, NORTH).set("Date", LocalDate.of(2025, 1, 1)), sale(ann, NORTH));
        ann.records().save(sales);
        assertThat(sales).extracting(sale -> sale.get("Number")).containsExactly("0042", "000001", "0043");

        assertDenied(() -> ann.records().save(sale(ann, SOUTH)));
        ann.records().delete(sales.get(2));
        assertThat(nextNumber())
                .as("a refusal takes no number, and a deletion gives none back")
                .isEqualTo("0044");
        ann.records().save(sale(ann, NORTH).set("Number", "9999"));
        assertThat(nextNumber()).isEqualTo("10000");

        DataObject good = admin.records().create("Catalog.Goods");
        DataObject store = admin.records().create("Catalog.Stores");
        admin.records()
                .save(List.of(
                        good, store, admin.records().create("Catalog.Goods").set("Code", 20)));
        assertThat(List.of(good.get("Code"), store.get("Code"))).containsExactly(new BigDecimal(21), "08");
        admin.records().save(store.set("Code", "99"));
        assertInvalid(() -> admin.records().save(admin.records().create("Catalog.Stores")), "too long");
    }

    @Test
    void whatDoesNotFitIsRefused() {
        Records records = admin.records();
        DataObject sale = sale(admin, NORTH);
        assertInvalid(() -> sale.set("Note", "eleven long"), "does not fit Document.Sale.Note");
        assertInvalid(() -> sale.set("Store", SALT), "does not fit");
        assertInvalid(() -> sale.set("Stor", NORTH), "Did you mean \"Store\"");
        assertInvalid(() -> sale.section("Line"), "Did you mean \"Lines\"");
        Stream.of("Posted", "Ref", "DataVersion")
                .forEach(field -> assertInvalid(() -> sale.set(field, null), "cannot be changed"));
        assertInvalid(() -> records.create("Enum.Colours"), "holds no objects");
        assertInvalid(
                () -> records.save(records.create(CONFIGURATION.reference("Document.Sale", ""))), "cannot be empty");
        assertInvalid(() -> records.save(List.of(sale, sale)), "same key");
        assertInvalid(() -> records.save(records.load(FOOD).orElseThrow().set("Price", 1)), "only items");
        assertInvalid(() -> records.save(records.load(FOOD).orElseThrow().set("IsFolder", false)), "cannot be changed");

        DataObject inner = records.create("Catalog.Goods").set("IsFolder", true).set("Parent", FOOD);
        records.save(inner);
        assertInvalid(
                () -> records.save(records.load(FOOD).orElseThrow().set("Parent", inner.reference())), "under itself");
        assertThat(shop.rows("SELECT COUNT(*) FROM Document.Sale")).containsExactly("[2]");
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 300})
    void aBatchIsCheckedWholeWithAFixedNumberOfQueries(int size) {
        WatchedSource statements = new WatchedSource(shop.pool);
        try (Sito sito = Sito.open(CONFIGURATION, statements.source());
                Session session = sito.session("ann")) {
            List<DataObject> sales = IntStream.range(0, size)
                    .mapToObj(index -> sale(session, NORTH))
                    .toList();
            sales.get(size - 2).set("Store", SOUTH);
            assertDenied(() -> session.records().save(sales), "Insert");
            assertThat(shop.rows("SELECT COUNT(*) FROM Document.Sale")).containsExactly("[2]");

            sales.get(size - 2).set("Store", NORTH);
            session.records().save(sales);
            statements.prepared.clear();
            session.records().save(sales);
            assertThat(statements.prepared)
                    .filteredOn(sql -> sql.contains("keepers"))
                    .hasSize(2);
            assertThat(statements.prepared).hasSizeLessThan(12);

            admin.records()
                    .save(admin.records()
                            .load(sales.get(1).reference())
                            .orElseThrow()
                            .set("Store", SOUTH));
            assertDenied(() -> session.records()
                    .delete(sales.stream().map(DataObject::reference).toList()));
            assertThat(shop.rows("SELECT COUNT(*) FROM Document.Sale")).containsExactly("[" + (size + 2) + "]");
        }
    }

    private Object nextNumber() {
        DataObject sale = sale(ann, NORTH);
        ann.records().save(sale);
        return sale.get("Number");
    }
}
