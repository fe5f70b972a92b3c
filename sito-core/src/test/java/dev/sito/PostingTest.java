package dev.sito;

import static dev.sito.Shop.CONFIGURATION;
import static dev.sito.Shop.MINE;
import static dev.sito.Shop.NORTH;
import static dev.sito.Shop.SOUTH;
import static dev.sito.Shop.assertDenied;
import static dev.sito.Shop.assertInvalid;
import static dev.sito.Shop.rows;
import static dev.sito.Shop.sale;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class PostingTest extends OnShop {
    private static final String STOCK = "AccumulationRegister.Stock";
    private static final String RECORDS =
            "SELECT Period, LineNumber, Store.Code, Quantity FROM " + STOCK + " ORDER BY LineNumber";

    private final List<String> seen = new ArrayList<>();
    private Consumer<Posting> afterwards = posting -> {};

    @Override
    Sito.Builder withCode(Sito.Builder builder) {
        PostingHandler ofOthers = new PostingHandler() {
            @Override
            public void post(Posting posting) {
                seen.add("post " + posting.session().modes().isPrivileged());
                posting.recordSet(STOCK).records().append().set("Store", SOUTH);
            }

            @Override
            public void unpost(Posting posting) {
                seen.add("unpost " + posting.session().modes().isPrivileged());
            }
        };
        return builder.posting("Receipt", ofOthers)
                .posting("Document.WriteOff", ofOthers)
                .posting("Sale", posting -> {
                    for (DataRecord line : posting.document().section("Lines")) {
                        posting.recordSet(STOCK)
                                .records()
                                .append()
                                .set("Store", posting.document().get("Store"))
                                .set("Quantity", line.get("Quantity"));
                    }
                    afterwards.accept(posting);
                });
    }

    @Test
    void postingReplacesTheRecordsAndUnpostingRemovesThem() {
        Records records = shop.annAs("Keeper", "Poster", "Stock").records();
        DataObject sale = records.load(MINE).orElseThrow();
        records.post(sale);
        assertThat(sale.get("Posted")).isEqualTo(true);
        assertThat(shop.rows(RECORDS))
                .containsExactly("[2024-05-01T00:00:00, 1, 07, 1]", "[2024-05-01T00:00:00, 2, 07, 2]");

        sale.section("Lines").remove(0);
        records.save(sale);
        assertThat(shop.rows(RECORDS)).hasSize(2);
        afterwards = posting -> seen.addAll(rows(posting.session(), "SELECT COUNT(*) FROM " + STOCK));
        records.post(sale);
        assertThat(seen).containsExactly("[0]");
        assertThat(shop.rows(RECORDS)).containsExactly("[2024-05-01T00:00:00, 1, 07, 2]");

        records.unpost(sale);
        assertThat(shop.rows(RECORDS)).isEmpty();
        assertThat(shop.rows("SELECT COUNT(*) FROM DocumentJournal.All WHERE Posted"))
                .containsExactly("[0]");
    }

    @Test
    void recordsAreWrittenUnderTheUsersRights() {
        DataObject sale = ann.records().load(MINE).orElseThrow();
        assertDenied(() -> shop.annAs("Keeper", "Stock").records().post(sale), "no Posting right");
        assertDenied(() -> shop.annAs("Keeper", "Poster").records().post(sale), "no Update right on " + STOCK);
        afterwards = posting -> posting.recordSet(STOCK).records().append().set("Store", SOUTH);
        assertDenied(
                () -> shop.annAs("Keeper", "Poster", "Stock").records().post(sale), "restriction on Update", STOCK);
        assertThat(ann.records().load(MINE).orElseThrow()).hasToString(sale.toString());
        assertThat(shop.rows(RECORDS)).isEmpty();

        admin.records().post(sale);
        assertDenied(() -> shop.annAs("Keeper", "Stock").records().unpost(sale), "no UndoPosting right");
        assertDenied(() -> shop.annAs("Keeper", "Poster", "Stock").records().unpost(sale), "restriction on Update");
        ann.records().delete(sale);
        assertThat(shop.rows(RECORDS))
                .as("deleting needs no right on the register")
                .isEmpty();
    }

    @Test
    void eachFlagMakesOnlyItsOwnOperationPrivileged() {
        DataObject receipt = ann.records().create("Document.Receipt");
        ann.records().post(receipt);
        assertDenied(() -> ann.records().unpost(receipt), STOCK);
        assertDenied(() -> ann.modes().safely(() -> ann.records().post(receipt)), STOCK);

        DataObject writeOff = ann.records().create("Document.WriteOff");
        assertDenied(() -> ann.records().post(writeOff), STOCK);
        admin.records().post(writeOff);
        ann.records().unpost(writeOff);
        assertThat(seen).containsExactly("post true", "unpost false", "post false", "post false", "unpost true");
        assertThat(shop.rows("SELECT VALUETYPE(Recorder) FROM " + STOCK)).containsExactly("[Document.Receipt]");
        assertThat(ann.modes().isPrivileged()).isFalse();
    }

    @Test
    void aHandlerThatThrowsStoresNothingAndLeavesNoModeOn() {
        afterwards = posting -> {
            posting.session().modes().setPrivileged(true);
            posting.session().records().save(posting.recordSet(STOCK));
            throw new IllegalStateException(
                    "out of stock: " + rows(posting.session(), "SELECT SUM(Quantity) FROM " + STOCK));
        };
        Session session = shop.annAs("Keeper", "Poster");
        assertThatThrownBy(() ->
                        session.records().post(session.records().load(MINE).orElseThrow()))
                .hasMessage("out of stock: [[3]]");
        assertThat(session.modes().isPrivileged()).isFalse();
        assertThat(shop.rows(RECORDS)).isEmpty();
        assertThat(ann.records().load(MINE).orElseThrow().get("Posted")).isEqualTo(false);
    }

    @Test
    void markingForDeletionUnposts() {
        admin.records().post(admin.records().load(MINE).orElseThrow());
        assertDenied(() -> ann.records().markForDeletion(MINE, true), "UndoPosting");
        admin.records().markForDeletion(MINE, true);
        assertThat(
                        shop.rows(
                                "SELECT Posted, COUNT(*) FROM Document.Sale.Lines AS L JOIN Document.Sale AS S ON S.Ref = L.Ref WHERE DeletionMark GROUP BY Posted"))
                .containsExactly("[false, 2]");
        assertThat(shop.rows(RECORDS)).isEmpty();
        assertInvalid(() -> admin.records().post(admin.records().load(MINE).orElseThrow()), "marked for deletion");
    }

    @Test
    void byHandPostingNeedsItsRightButTheHandlerNeedsNoInteractiveOne() {
        Session session = shop.annAs("Keeper", "Poster", "Stock", "ByHand");
        DataObject sale = session.records().load(MINE).orElseThrow();
        session.modes().interactively(() -> session.records().post(sale));
        assertDenied(
                () -> session.modes().interactively(() -> session.records().unpost(sale)), "InteractiveUndoPosting");
        sale.section("Lines").get(0).set("Quantity", 9);
        assertDenied(
                () -> session.modes().interactively(() -> session.records().post(sale)), "InteractiveChangeOfPosted");
    }

    @Test
    void misuseIsRefused() {
        assertInvalid(() -> admin.records().post(admin.records().create("Catalog.Goods")), "not a document");
        afterwards = posting -> posting.recordSet("InformationRegister.Prices");
        assertInvalid(() -> admin.records().post(sale(admin, NORTH)), "not among the registers");
        try (Sito bare = Sito.open(CONFIGURATION, shop.pool)) {
            Session session = bare.session("admin");
            assertInvalid(() -> session.records().post(sale(session, NORTH)), "No posting handler");
            session.records().post(session.records().create("Document.Booking"));
        }
    }
}
