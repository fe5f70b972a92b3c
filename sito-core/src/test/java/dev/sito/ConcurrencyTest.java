package dev.sito;

import static dev.sito.Shop.CONFIGURATION;
import static dev.sito.Shop.MINE;
import static dev.sito.Shop.NORTH;
import static dev.sito.Shop.SALT;
import static dev.sito.Shop.SOUTH;
import static dev.sito.Shop.sale;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Sessions of two Sito instances, which share nothing but the database. */
class ConcurrencyTest extends OnShop {
    private static final int THREADS = 4;
    private static final String KEEPERS = "InformationRegister.Keepers";

    private final ExecutorService threads = Executors.newCachedThreadPool();
    private Sito second;

    @BeforeEach
    void openSecond() {
        second = Sito.open(CONFIGURATION, shop.pool);
    }

    @AfterEach
    void closeSecond() {
        threads.shutdownNow();
        second.close();
    }

    @Test
    void twoWritesThatEachPassAloneDoNotBothGetThrough() {
        List<Integer> booked = race(
                "ann",
                25,
                (session, round) -> session.records()
                        .save(session.records().create("Document.Booking").set("Room", round)),
                AccessDeniedException.class);
        assertThat(booked).containsOnly(1);
        assertThat(shop.rows("SELECT COUNT(*), COUNT(DISTINCT Room) FROM Document.Booking"))
                .containsExactly("[25, 25]");
    }

    @Test
    void aWriteWaitsForARevocationInProgressAndIsThenRefused() {
        Session other = second.session("ann");
        Future<?> write = admin.transaction(() -> {
            admin.records().save(admin.records().recordSet(KEEPERS, Map.of("Login", "ann")));
            return blocked(() -> other.records().save(sale(other, NORTH)));
        });
        assertThatThrownBy(write::get).hasCauseInstanceOf(AccessDeniedException.class);
    }

    @Test
    void aRevocationWaitsForAWriteThatHasReliedOnTheRight() throws Exception {
        Session other = second.session("admin");
        Future<?> revocation = ann.transaction(() -> {
            ann.records().save(sale(ann, NORTH));
            return blocked(() -> other.records().save(other.records().recordSet(KEEPERS, Map.of())));
        });
        revocation.get();
        assertThat(shop.rows("SELECT COUNT(*) FROM Document.Sale")).containsExactly("[3]");
    }

    @Test
    void aFunctionalOptionIsHeldLikeAnyAccessData() {
        Session other = second.session().roles("Optional").open();
        other.records().save(other.records().create("Catalog.Goods"));
        Future<?> write = admin.transaction(() -> {
            admin.records().setConstant("Strict", true);
            return blocked(() -> other.records().save(other.records().create("Catalog.Goods")));
        });
        assertThatThrownBy(write::get).hasCauseInstanceOf(AccessDeniedException.class);
    }

    @Test
    void aRecordThatIsBeingMovedAwayCannotBeDeletedByItsOldKeeper() {
        Session other = second.session("ann");
        Future<?> deletion = admin.transaction(() -> {
            admin.records().save(admin.records().load(MINE).orElseThrow().set("Store", SOUTH));
            return blocked(() -> other.records().delete(List.of(MINE)));
        });
        assertThatThrownBy(deletion::get).hasCauseInstanceOf(AccessDeniedException.class);
    }

    @Test
    void noChangeIsLost() {
        List<Integer> saved = race(
                "admin",
                25,
                (session, round) -> {
                    DataObject salt = session.records().load(SALT).orElseThrow();
                    session.records()
                            .save(salt.set(
                                    "Price", salt.get("Price", BigDecimal.class).add(BigDecimal.ONE)));
                },
                ConflictException.class);
        assertThat(saved).allMatch(count -> count > 0);
        assertThat(admin.records().load(SALT).orElseThrow().get("Price"))
                .isEqualTo(new BigDecimal(
                        5 + saved.stream().mapToInt(count -> count).sum()));
    }

    @Test
    void noNumberIsGivenTwice() {
        assertThat(race(
                        "ann",
                        15,
                        (session, round) -> session.records().save(sale(session, NORTH)),
                        ConflictException.class))
                .containsOnly(THREADS);
        assertThat(shop.rows("SELECT COUNT(DISTINCT Number) FROM Document.Sale"))
                .containsExactly("[" + (2 + 15 * THREADS) + "]");
    }

    @Test
    void ofTwoAdministratorsRemovedAtOnceOneRemains() {
        admin.users().add("root", List.of("Admin"));
        Session other = second.session().privileged().open();
        Future<?> removal = admin.transaction(() -> {
            admin.users().remove("root");
            return blocked(() -> other.users().remove("admin"));
        });
        assertThatThrownBy(removal::get)
                .hasCauseInstanceOf(InvalidInputException.class)
                .hasMessageContaining("Administration");
    }

    @Test
    void transactionsThatTakeTablesInOppositeOrdersDoNotHang() {
        AtomicInteger turn = new AtomicInteger();
        List<Integer> committed = race(
                "admin",
                1,
                (session, round) -> session.transaction(() -> {
                    List<String> tables =
                            turn.getAndIncrement() % 2 == 0 ? List.of("Goods", "Stores") : List.of("Stores", "Goods");
                    tables.forEach(
                            table -> session.records().save(session.records().create("Catalog." + table)));
                }),
                ConflictException.class);
        assertThat(committed.get(0)).isPositive();
        assertThat(shop.rows("SELECT COUNT(*) - 3 FROM Catalog.Goods UNION SELECT COUNT(*) - 3 FROM Catalog.Stores"))
                .containsExactly(committed.toString());
    }

    @Test
    void totalsAgreeWithTheRecordsAtEveryMomentOfConcurrentPosting() {
        List<Reference> receipts = IntStream.range(0, 3)
                .mapToObj(number -> CONFIGURATION.reference("Document.Receipt", "r" + number))
                .toList();
        AtomicInteger turn = new AtomicInteger();
        race(
                "admin",
                12,
                (session, round) -> {
                    Random random = new Random(turn.incrementAndGet());
                    RecordSet set = session.records()
                            .recordSet(
                                    "AccumulationRegister.Stock",
                                    Map.of("Recorder", receipts.get(random.nextInt(receipts.size()))));
                    IntStream.range(0, random.nextInt(4))
                            .forEach(line -> set.records()
                                    .append()
                                    .set("Period", LocalDate.of(2024, 1 + random.nextInt(3), 1 + random.nextInt(28)))
                                    .set("Store", random.nextBoolean() ? NORTH : SOUTH)
                                    .set(
                                            "RecordType",
                                            CONFIGURATION.reference(
                                                    "AccumulationRecordType",
                                                    random.nextBoolean() ? "Receipt" : "Expense"))
                                    .set("Quantity", 1 + random.nextInt(9))
                                    .set("Active", random.nextInt(5) > 0));
                    session.records().save(set);
                    List<List<Row>> sums = session.query("""
    SELECT Store, QuantityBalance FROM AccumulationRegister.Stock.Balance ORDER BY Store;
    SELECT Store, QuantityTurnover FROM AccumulationRegister.Stock.Turnovers ORDER BY Store;
    SELECT Store, QuantityBalance FROM AccumulationRegister.Stock.Balance(DATETIME(2024, 3, 10)) ORDER BY Store;
    SELECT Store, QuantityTurnover FROM AccumulationRegister.Stock.Turnovers(, DATETIME(2024, 3, 9)) ORDER BY Store
    """).listAll();
                    assertThat(sums.get(0)).hasToString(sums.get(1).toString());
                    assertThat(sums.get(2)).hasToString(sums.get(3).toString());
                },
                ConflictException.class);
        assertThat(shop.rows("SELECT QuantityBalance FROM AccumulationRegister.Stock.Balance"))
                .isNotEmpty();
    }

    @Test
    void aWriteWaitsForWhatATransactionHasReadForUpdate() throws Exception {
        Session other = second.session("admin");
        Future<?> write = admin.transaction(() -> {
            admin.query("SELECT Price FROM Catalog.Goods FOR UPDATE").list();
            return blocked(() -> other.records()
                    .save(other.records().load(SALT).orElseThrow().set("Price", 6)));
        });
        write.get();
        assertThat(shop.rows("SELECT MIN(Price) FROM Catalog.Goods")).containsExactly("[6]");
    }

    private Future<?> blocked(Runnable work) {
        Future<?> running = threads.submit(work);
        assertThatThrownBy(() -> running.get(300, TimeUnit.MILLISECONDS))
                .as("it has to wait")
                .isInstanceOf(TimeoutException.class);
        return running;
    }

    /** Returns how many of the threads got through in each round. */
    private List<Integer> race(String user, int rounds, BiConsumer<Session, Integer> attempt, Class<?> expected) {
        List<Session> sessions = IntStream.range(0, THREADS)
                .mapToObj(index -> (index % 2 == 0 ? shop.sito : second).session(user))
                .toList();
        return IntStream.range(0, rounds)
                .mapToObj(round -> {
                    CyclicBarrier start = new CyclicBarrier(THREADS);
                    List<Throwable> outcomes = sessions.stream()
                            .map(session -> CompletableFuture.supplyAsync(
                                    () -> catchThrowable(() -> {
                                        start.await();
                                        attempt.accept(session, round);
                                    }),
                                    threads))
                            .toList()
                            .stream()
                            .map(CompletableFuture::join)
                            .toList();
                    assertThat(outcomes)
                            .filteredOn(Objects::nonNull)
                            .allSatisfy(error -> assertThat(error).isInstanceOf(expected));
                    return Collections.frequency(outcomes, null);
                })
                .toList();
    }
}
