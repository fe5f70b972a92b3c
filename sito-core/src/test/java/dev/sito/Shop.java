package dev.sito;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.zaxxer.hikari.HikariDataSource;
import dev.sito.testing.Fixtures;
import dev.sito.testing.TestDatabase;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/** A database with the shop's data, and two of its users' sessions. */
final class Shop implements AutoCloseable {
    static final Path FOLDER = Fixtures.ROOT.resolve("sito-core/src/test/resources/shop");
    static final Configuration CONFIGURATION = Configuration.read(FOLDER);
    static final Reference NORTH = CONFIGURATION.reference("Catalog.Stores", "north");
    static final Reference SOUTH = CONFIGURATION.reference("Catalog.Stores", "south");
    static final Reference MINE = CONFIGURATION.reference("Document.Sale", "mine");
    static final Reference THEIRS = CONFIGURATION.reference("Document.Sale", "theirs");
    static final Reference SALT = CONFIGURATION.reference("Catalog.Goods", "salt");
    static final Reference CAVIAR = CONFIGURATION.reference("Catalog.Goods", "caviar");
    static final Reference FOOD = CONFIGURATION.reference("Catalog.Goods", "food");

    final String url;
    final HikariDataSource pool;
    final Sito sito;
    final Session admin;
    final Session ann;

    Shop(TestDatabase database) {
        this(database, builder -> builder);
    }

    Shop(TestDatabase database, UnaryOperator<Sito.Builder> code) {
        url = database.newUrl();
        pool = TestDatabase.pool(url);
        sito = code.apply(Sito.builder(CONFIGURATION).dataSource(pool)).open();
        sito.load(FOLDER.resolve("data.yaml"));
        admin = sito.session("admin");
        ann = sito.session("ann");
    }

    Session annAs(String... roles) {
        return sito.session().user("ann").roles(roles).open();
    }

    /** As the administrator sees them. */
    List<String> rows(String query) {
        return rows(admin, query);
    }

    static List<String> rows(Session session, String query) {
        return session.query(query).list().stream().map(Row::toString).toList();
    }

    static DataObject sale(Session session, Reference store) {
        return session.records()
                .create("Document.Sale")
                .set("Date", LocalDate.of(2024, 7, 1))
                .set("Store", store);
    }

    static void assertDenied(org.assertj.core.api.ThrowableAssert.ThrowingCallable code, String... parts) {
        assertThatThrownBy(code)
                .isInstanceOf(AccessDeniedException.class)
                .hasMessageContaining("ccess denied")
                .satisfies(error ->
                        Arrays.stream(parts).forEach(part -> assertThat(error).hasMessageContaining(part)));
    }

    static void assertInvalid(org.assertj.core.api.ThrowableAssert.ThrowingCallable code, String part) {
        assertThatThrownBy(code).isInstanceOf(InvalidInputException.class).hasMessageContaining(part);
    }

    @Override
    public void close() {
        sito.close();
        pool.close();
    }
}
