package dev.sito;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sito.testing.TestDatabase;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** Gives each test a fresh shop, on each database. */
@ParameterizedClass
@EnumSource(TestDatabase.class)
abstract class OnShop {
    @Parameter
    TestDatabase database;

    Shop shop;
    Session admin;
    Session ann;

    Sito.Builder withCode(Sito.Builder builder) {
        return builder;
    }

    @BeforeEach
    void open() {
        shop = new Shop(database, this::withCode);
        admin = shop.admin;
        ann = shop.ann;
    }

    @AfterEach
    void close() {
        int borrowed = shop.pool.getHikariPoolMXBean().getActiveConnections();
        shop.close();
        assertThat(borrowed).as("connections not given back").isZero();
    }
}
