package dev.sito;

import static dev.sito.Shop.CAVIAR;
import static dev.sito.Shop.CONFIGURATION;
import static dev.sito.Shop.FOLDER;
import static dev.sito.Shop.SOUTH;
import static dev.sito.Shop.THEIRS;
import static dev.sito.Shop.assertDenied;
import static dev.sito.Shop.assertInvalid;
import static dev.sito.Shop.rows;
import static dev.sito.Shop.sale;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sito.testing.Fixtures;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModesTest extends OnShop {
    private static final String COUNT = "SELECT ALLOWED COUNT(*) FROM Document.Sale";

    interface Totals {
        List<String> sales() throws IOException;
    }

    private int initializations;
    private boolean cyclic;

    @Override
    Sito.Builder withCode(Sito.Builder builder) {
        return builder.privilegedModule(Totals.class, session -> () -> {
                    if (cyclic) {
                        throw new IOException("as it was thrown");
                    }
                    return rows(session, COUNT);
                })
                .initializer("Limit", session -> {
                    initializations++;
                    return cyclic
                            ? session.parameter("Twice")
                            : session.query("SELECT MAX(Price) FROM Catalog.Goods")
                                    .list()
                                    .get(0)
                                    .get(0);
                })
                .initializer("Twice", session -> ((BigDecimal) session.parameter("Limit")).multiply(new BigDecimal(2)))
                .initializer("Stores", session -> "no list");
    }

    @Test
    void aPrivilegedBlockEndsHoweverItEnds() throws Exception {
        Modes modes = ann.modes();
        Query made = modes.privileged(() -> {
            assertThat(rows(ann, COUNT)).containsExactly("[2]");
            assertThat(CompletableFuture.supplyAsync(() -> rows(ann, COUNT)).get())
                    .as("on another thread")
                    .containsExactly("[1]");
            return ann.query(COUNT);
        });
        assertThat(made.list()).hasToString("[[1]]");
        assertThatThrownBy(() -> modes.privileged(() -> {
                    throw new IOException();
                }))
                .isInstanceOf(IOException.class);
        assertThat(modes.isPrivileged()).isFalse();
        try (Stream<Row> escaped = modes.privileged(() -> ann.query(COUNT).stream())) {
            assertThatThrownBy(escaped::toList).isInstanceOf(IllegalStateException.class);
        }
    }

    @Test
    void turningOnAndOffIsCountedForEachCall() {
        Modes modes = ann.modes();
        modes.setPrivileged(true);
        modes.setPrivileged(true);
        modes.setPrivileged(false);
        modes.call(() -> {
            assertInvalid(() -> modes.setPrivileged(false), "turned off more times");
            assertThat(rows(ann, COUNT)).containsExactly("[2]");
        });
        modes.setPrivileged(false);
        assertThat(modes.isPrivileged()).isFalse();
        assertInvalid(() -> modes.setPrivileged(false), "turned off more times");

        modes.call(() -> modes.setPrivileged(true));
        assertThat(rows(ann, COUNT)).containsExactly("[1]");

        Modes ofSession = shop.sito.session().user("admin").privileged().open().modes();
        ofSession.setPrivileged(true);
        ofSession.setPrivileged(false);
        assertThat(ofSession.isPrivileged()).isTrue();
    }

    @Test
    void aPrivilegedModuleIsSoOnlyWhileItRuns() throws IOException {
        assertThat(ann.module(Totals.class).sales()).containsExactly("[2]");
        cyclic = true;
        assertThatThrownBy(ann.module(Totals.class)::sales).isInstanceOf(IOException.class);
        assertThat(rows(ann, COUNT)).containsExactly("[1]");
        assertThatThrownBy(() -> ann.module(Runnable.class)).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void safeModeMasksPrivilegeFromEverySource() throws IOException {
        Session privileged = shop.sito.session().privileged().open();
        Modes modes = ann.modes();
        modes.privileged(() -> {
            modes.safely(() -> {
                modes.setPrivileged(true);
                assertThat(List.of(modes.isSafe(), modes.isPrivileged(), ann.can("Read", THEIRS)))
                        .containsExactly(true, false, false);
                assertThat(modes.privileged(() -> rows(ann, COUNT))).containsExactly("[1]");
                assertThat(ann.module(Totals.class).sales()).containsExactly("[1]");
                assertThat(CompletableFuture.supplyAsync(() -> modes.privileged(() -> rows(ann, COUNT)))
                                .join())
                        .containsExactly("[1]");
                assertDenied(() -> privileged.query(COUNT).list());
            });
            assertThat(rows(ann, COUNT)).containsExactly("[2]");
        });
        assertThat(rows(privileged, COUNT)).containsExactly("[2]");
    }

    @Test
    void safeModeRefusesWhatIsDangerousEvenToAnAdministrator() {
        List<Runnable> dangerous = List.of(
                () -> admin.users().list(),
                () -> admin.users().add("mallory", List.of("Admin")),
                () -> admin.setParameter("Limit", 1),
                () -> shop.sito.load(FOLDER.resolve("data.yaml")),
                () -> shop.sito.session("admin"),
                () -> shop.sito.connect("Usr=admin;Pwd=guess"),
                () -> Migration.plan(CONFIGURATION, shop.pool));
        admin.runExternal(session -> {
            dangerous.forEach(operation -> assertDenied(operation::run, "safe mode"));
            session.records().save(sale(session, SOUTH));
            return null;
        });
        assertThat(admin.users().auditLog(dangerous.size()))
                .allMatch(entry -> entry.detail().contains("safe mode"));
        assertThat(admin.modes().isSafe()).isFalse();
    }

    @Test
    void outsideCodeNeedsItsRightAndRunsSafely(@TempDir Path folder) {
        Path report = Fixtures.write(folder, "report.txt", COUNT);
        assertDenied(() -> ann.externalReport(report), "InteractiveOpenExtReports");
        assertDenied(() -> ann.runExternal(session -> 1), "InteractiveOpenExtDataProcessors");

        Session session = shop.annAs("Keeper", "Outsider");
        assertThat(session.modes()
                        .privileged(() -> session.externalReport(report).list()))
                .hasToString("[[1]]");
        List<String> seen = session.runExternal(own -> own.modes().privileged(() -> rows(own, COUNT)));
        assertThat(seen).containsExactly("[1]");
    }

    @Test
    void anInitializerRunsOnceOnFirstUseAndPrivilegedEvenForOutsideCode() {
        Session session = shop.annAs("Limited", "Keeper");
        assertThat(rows(session, COUNT)).containsExactly("[1]");
        assertThat(initializations).isZero();
        session.modes().safely(() -> {
            assertThat(rows(session, "SELECT ALLOWED Description FROM Catalog.Goods"))
                    .containsExactly("[Salt]");
            assertThat(session.modes().isSafe()).isTrue();
        });
        admin.records().save(admin.records().load(CAVIAR).orElseThrow().set("Price", 1));
        assertThat(session.modes().privileged(() -> session.parameter("Twice"))).isEqualTo(new BigDecimal(1000));
        assertThat(initializations).isOne();
        assertThat(shop.sito
                        .session()
                        .user("admin")
                        .parameter("Limit", 3)
                        .open()
                        .parameter("Twice"))
                .isEqualTo(new BigDecimal(6));
    }

    @Test
    void aBrokenInitializerFailsTheQueryAndOpensNothing() {
        cyclic = true;
        Session session = shop.annAs("Limited");
        assertInvalid(
                () -> session.query("SELECT ALLOWED 1 FROM Catalog.Goods").list(), "need each other: Limit, Twice");
        assertThat(session.modes().isPrivileged()).isFalse();
        assertInvalid(() -> admin.parameter("Stores"), "does not fit Stores");
    }
}
