package dev.sito.internal.infobasefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.zaxxer.hikari.HikariDataSource;
import dev.sito.internal.engine.Accounts;
import dev.sito.internal.engine.Engine;
import dev.sito.internal.engine.Login;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Table;
import dev.sito.internal.store.Account;
import dev.sito.internal.store.Database;
import dev.sito.testing.TestDatabase;
import dev.sito.testing.infobase.InfobaseBuilder;
import dev.sito.testing.infobase.InfobaseForm;
import dev.sito.testing.infobase.Infobases;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class InfobaseCopyTest extends InfobaseFixture {
    @ParameterizedTest
    @EnumSource(TestDatabase.class)
    void aCopyGivesTheSameAnswersAndCanBeRenewed(TestDatabase kind) {
        InfobaseFile infobase = open(write(InfobaseForm.DT_3, Infobases.everything()));
        Metadata metadata = infobase.metadata();
        try (HikariDataSource pool = kind.newPool();
                Engine original = infobase.engine();
                Engine copy = new Engine(metadata, Database.open(metadata, pool))) {
            InfobaseCopy whole = new InfobaseCopy(infobase);
            AtomicLong told = new AtomicLong();
            whole.into(copy, InfobaseCopy.Existing.REFUSE, told::addAndGet);
            assertThat(told).hasValue(whole.records());
            Stream<String> tables = metadata.readableTables().stream()
                    .flatMap(table -> table.withSections().stream())
                    .map(Table::toString);
            for (String table : Stream.concat(
                            tables,
                            Stream.of("AccumulationRegister.Stock.Balance", "AccountingRegister.Ledger.Balance"))
                    .toList()) {
                assertThat(rows(copy, "admin", "SELECT * FROM " + table))
                        .as(table)
                        .isNotEmpty()
                        .containsExactlyInAnyOrderElementsOf(rows(original, "admin", "SELECT * FROM " + table));
            }
            assertThat(rows(copy, "head", ORDERS)).containsExactly("001");
            Accounts accounts = new Accounts(copy.session(Login.of("admin")));
            assertThat(accounts.list())
                    .allMatch(account ->
                            account.password() == null && account.id().equals(InfobaseBuilder.userId(account.name())));
            accounts.change("admin", account -> account.withPassword("kept"));

            InfobaseBuilder later = Infobases.empty(Infobases.EVERYTHING, InfobaseBuilder.Compatibility.CURRENT);
            later.add(Infobases.data(
                    later, "{users: {admin: {roles: [Full]}}, Document.Order: [{Ref: o9, Number: '009'}]}"));
            InfobaseFile next = open(write(InfobaseForm.FILE_8_3_8, later));
            InfobaseCopy renewal = new InfobaseCopy(next);
            try (Engine renewed = new Engine(next.metadata(), Database.open(next.metadata(), pool))) {
                assertThatThrownBy(() -> renewal.into(renewed, InfobaseCopy.Existing.REFUSE, more -> {}))
                        .hasMessageContaining("--replace");
                assertThat(rows(copy, "admin", ORDERS)).hasSize(5);
                renewal.into(renewed, InfobaseCopy.Existing.REPLACE, more -> {});
            }
            assertThat(rows(copy, "admin", ORDERS)).containsExactly("009");
            assertThat(rows(copy, "admin", "SELECT * FROM Document.Order.Lines"))
                    .isEmpty();
            assertThat(rows(copy, "admin", "SELECT * FROM AccumulationRegister.Stock.Balance"))
                    .isEmpty();
            assertThat(accounts.list()).extracting(Account::password).containsExactly("kept");
        }
    }
}
