package dev.sito;

import com.zaxxer.hikari.HikariDataSource;
import dev.sito.testing.Fixtures;
import dev.sito.testing.TestDatabase;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** Gives tests that only read the trade example, loaded once on each database. */
@ParameterizedClass
@EnumSource(TestDatabase.class)
abstract class OnTrade {
    static final String INVOICES = "Document.ПрибутковаНакладна";
    static Sito sito;
    private static HikariDataSource pool;

    @Parameter
    TestDatabase database;

    @BeforeParameterizedClassInvocation
    static void open(TestDatabase database) {
        pool = database.newPool();
        sito = Sito.open(Configuration.read(Fixtures.TRADE), pool);
        sito.load(Fixtures.TRADE.resolve("data.yaml"));
    }

    @AfterParameterizedClassInvocation(injectArguments = false)
    static void close() {
        sito.close();
        pool.close();
    }
}
