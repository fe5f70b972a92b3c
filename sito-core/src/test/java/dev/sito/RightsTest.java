package dev.sito;

import static dev.sito.Shop.CONFIGURATION;
import static dev.sito.Shop.MINE;
import static dev.sito.Shop.NORTH;
import static dev.sito.Shop.SALT;
import static dev.sito.Shop.THEIRS;
import static dev.sito.Shop.assertDenied;
import static dev.sito.Shop.assertInvalid;
import static dev.sito.Shop.rows;
import static dev.sito.Shop.sale;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RightsTest extends OnShop {
    @ParameterizedTest
    @CsvSource(textBlock = """
            Keeper,        Чтение,               Документ.Sale,                      true
            Keeper,        Posting,              Document.Sale,                      false
            Poster,        Posting,              Document.Sale,                      false
            Keeper Poster, Posting,              Document.Sale,                      true
            Keeper ByHand, InteractivePosting,   Document.Sale,                      false
            Keeper ByHand, Edit,                 Document.Sale.TabularSection.Lines.Attribute.Good, true
            Editor,        Edit,                 Catalog.Goods.Attribute.Price,      true
            Editor,        Edit,                 Catalog.Goods.Attribute.Cost,       false
            Editor Keeper, Edit,                 Catalog.Goods.Attribute.Cost,       false
            Editor Admin,  Edit,                 Catalog.Goods.Attribute.Cost,       true
            Keeper,        View,                 Catalog.Stores.StandardAttribute.Код, false
            Editor,        View,                 Report.Sales,                       false
            Admin,         View,                 Report.Sales,                       true
            Poster,        Read,                 Enum.Colours,                       true
            Limited,       Get,                  SessionParameter.Limit,             true
            Outsider,      Administration,       Configuration,                      false
            Admin,         ThinClient,           Configuration,                      true
            """)
    void aRightHoldsOnlyWithAllThatItNeeds(String roles, String right, String object, boolean expected) {
        assertThat(shop.annAs(roles.split(" ")).can(right, object)).isEqualTo(expected);
    }

    @Test
    void aSlipInAQuestionIsAnErrorAndNotAnAnswer() {
        assertInvalid(() -> admin.can("Raed", "Document.Sale"), "Did you mean \"Read\"");
        assertInvalid(() -> admin.can("Use", "Report.Sale"), "Did you mean \"Sales\"");
        assertInvalid(() -> admin.can("Insert", "InformationRegister.Prices"), "no Insert right on");
        assertInvalid(() -> admin.can("Edit", "Catalog.Goods.Resource.Cost"), "Catalog.Goods.Attribute.Cost");
        assertInvalid(() -> admin.can("Edit", "Catalog.Goods.Cost"), "Write it like");
        assertInvalid(() -> admin.can("Posting", SALT), "no Posting right on");
        assertInvalid(() -> admin.isInRole("Keper"), "Keeper");
    }

    @Test
    void aRightOnOneRecordMeetsItsRestrictions() {
        Session session = shop.annAs("Keeper", "Poster");
        Reference missing = CONFIGURATION.reference("Document.Sale", "missing");
        for (String right : List.of("Read", "Insert", "Update", "Delete", "Posting")) {
            assertThat(Stream.of(MINE, THEIRS, missing).map(sale -> session.can(right, sale)))
                    .as(right)
                    .containsExactly(true, false, false);
        }
        assertThat(session.can("View", MINE)).isFalse();
        assertThat(session.modes()
                        .privileged(() -> List.of(
                                session.can("Edit", THEIRS), session.can("Read", missing), session.isInRole("Admin"))))
                .containsExactly(true, false, false);
    }

    @Test
    void whatIsDoneByHandNeedsTheInteractiveRightsToo() {
        assertDenied(
                () -> ann.modes()
                        .interactively(
                                () -> ann.query("SELECT 1 FROM Catalog.Stores").list()),
                "no View right");
        assertDenied(() -> ann.modes().interactively(() -> ann.records().load(MINE)), "no View right");
        assertThat(ann.modes().interactively(() -> ann.present(List.of(NORTH)))).containsValue("North");
        assertThat(ann.query("SELECT 1 FROM Catalog.Stores").list()).hasSize(3);

        Session session = shop.annAs("Editor");
        Records records = session.records();
        session.modes().interactively(() -> {
            records.save(records.load(SALT).orElseThrow().set("Price", 6));
            assertDenied(
                    () -> records.save(records.load(SALT).orElseThrow().set("Cost", 1)),
                    "no Edit right on Catalog.Goods.Attribute.Cost");
            assertDenied(() -> records.save(records.create("Catalog.Goods")), "InteractiveInsert");
            assertDenied(() -> records.delete(List.of(SALT)), "InteractiveDelete");
            records.markForDeletion(SALT, true);
            assertDenied(() -> records.markForDeletion(SALT, false), "InteractiveClearDeletionMark");
            records.delete(List.of(SALT));
        });
        records.save(records.create("Catalog.Goods").set("Cost", 1));
    }

    @Test
    void sessionParametersNeedGetAndSetAndBelongToOneSession() {
        Session.Builder login = shop.sito.session().parameter("Limit", 10);
        Session reader = login.roles("Limited").open();
        Session setter = login.roles("Limited", "Setter").open();
        String goods = "SELECT ALLOWED COUNT(*) FROM Catalog.Goods";
        assertThat(rows(setter, goods)).containsExactly("[1]");
        assertDenied(() -> reader.setParameter("Limit", 1000), "no Set right on SessionParameter.Limit");
        assertDenied(() -> ann.parameter("Login"), "no Get right");
        assertInvalid(() -> setter.setParameter("Limit", "much"), "does not fit");
        setter.setParameter("limit", 1000);
        assertThat(rows(setter, goods)).containsExactly("[2]");
        assertThat(rows(reader, goods)).containsExactly("[1]");
        assertThat(reader.parameter("Limit")).isEqualTo(BigDecimal.TEN);
    }
}
