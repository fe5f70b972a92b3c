package dev.sito;

import static dev.sito.Shop.assertDenied;
import static dev.sito.Shop.rows;
import static org.assertj.core.api.Assertions.assertThat;

import com.zaxxer.hikari.HikariDataSource;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Target;
import dev.sito.internal.model.Targets;
import dev.sito.internal.restrict.Rights;
import dev.sito.internal.text.Language;
import dev.sito.testing.Fixtures;
import dev.sito.testing.TestDatabase;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The library's own Insert and Update restrictions. What they should allow follows from the meaning of the access groups in the data. */
class RealWritesTest {
    private static final String RECEIPTS = "Document._ДемоПоступлениеТоваров";
    private static final String WRITER = "_ДемоДобавлениеИзменениеДокументовПокупателей";

    @ParameterizedTest
    @EnumSource
    void aGroupWritesWhatItReadsOnceItHasTheRightOnTheTable(TestDatabase database) {
        Configuration configuration = Configuration.read(Fixtures.dump("ssl-demo"));
        try (HikariDataSource pool = database.newPool();
                Sito sito = Sito.open(configuration, pool)) {
            sito.load(Fixtures.shared("cases/ssl-demo/data.yaml"));
            Session privileged = sito.session().privileged().open();
            Session session = sito.session().user("user1").roles(WRITER).open();
            Records records = session.records();
            List<Reference> own = receipts(sito.session("user1"));
            List<Reference> others = receipts(privileged).stream()
                    .filter(receipt -> !own.contains(receipt))
                    .toList();
            assertThat(List.of(own.size(), others.size())).containsExactly(15, 45);
            Function<Reference, DataObject> load =
                    receipt -> privileged.records().load(receipt).orElseThrow();
            Function<Reference, DataObject> copy = receipt -> like(load.apply(receipt), records.create(RECEIPTS));

            assertDenied(() -> records.save(copy.apply(own.get(0))), "restriction on Insert");
            assertDenied(() -> records.save(load.apply(own.get(0))), "restriction on Update");
            grant(privileged, "ПравоДобавление");
            records.save(copy.apply(own.get(0)));
            assertDenied(() -> records.save(load.apply(own.get(0))), "restriction on Update");
            grant(privileged, "ПравоИзменение");

            for (Reference receipt : own) {
                records.save(List.of(load.apply(receipt).set("Комментарий", "changed"), copy.apply(receipt)));
                assertDenied(
                        () -> records.save(like(load.apply(others.get(0)), load.apply(receipt))),
                        "restriction on Update");
            }
            for (Reference receipt : others) {
                assertThat(session.can("Update", receipt)).isFalse();
                assertDenied(() -> records.save(copy.apply(receipt)), "restriction on Insert");
                assertDenied(
                        () -> records.save(like(load.apply(own.get(0)), load.apply(receipt))), "restriction on Read");
            }
            List<DataObject> batch = IntStream.range(0, 150)
                    .mapToObj(index -> copy.apply(own.get(index % own.size())))
                    .toList();
            assertDenied(
                    () -> records.save(Stream.concat(batch.stream(), Stream.of(copy.apply(others.get(7))))
                            .toList()),
                    "Insert");
            records.save(batch);
            assertDenied(() -> records.delete(own), "no Delete right");
            assertThat(receipts(session)).hasSize(15 + 1 + 15 + 150);
            assertThat(receipts(privileged)).hasSize(60 + 1 + 15 + 150);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"ssl-demo", "ssl-english"})
    void everyRightThatARealRoleGivesIsKnownAndHasAllThatItNeeds(String name) throws IOException {
        Metadata metadata = Configuration.read(Fixtures.dump(name)).metadata();
        Pattern entry =
                Pattern.compile("<object>\\s*<name>([^<]+)</name>|<right>\\s*<name>([^<]+)</name>\\s*<value>(\\w+)");
        List<String> differing = new ArrayList<>();
        int seen = 0;
        for (String role : metadata.roleNames()) {
            Rights rights = new Rights(List.of(metadata.role(role)), false);
            Target target = null;
            for (Matcher found = entry.matcher(
                            Files.readString(Fixtures.dump(name).resolve("Roles/" + role + "/Ext/Rights.xml")));
                    found.find();
                    seen++) {
                if (found.group(1) != null) {
                    // A dump also lists the standard fields that a table's settings leave out.
                    target = found.group(1).contains(".StandardAttribute.")
                            ? null
                            : Targets.named(metadata, found.group(1));
                } else if (target != null
                        && rights.has(target, target.checked(Right.named(found.group(2), Language.EN)))
                                != found.group(3).equals("true")
                        && target.owner() == null) {
                    differing.add(role + " " + target + " " + found.group(2));
                }
            }
        }
        assertThat(seen).isGreaterThan(5_000);
        assertThat(differing).isEmpty();
    }

    /** The two libraries are one configuration in two languages and versions, so nearly every name changes and its UUID stays. */
    @ParameterizedTest
    @EnumSource
    void theRussianLibrarysDataMigratesToTheEnglishOne(TestDatabase database) {
        Configuration english = Configuration.read(Fixtures.dump("ssl-english"));
        try (HikariDataSource pool = database.newPool()) {
            List<String> before;
            try (Sito sito = Sito.open(Configuration.read(Fixtures.dump("ssl-demo")), pool)) {
                sito.load(Fixtures.shared("cases/ssl-demo/data.yaml"));
                before = rows(
                        sito.session().privileged().open(),
                        "SELECT Ref.Description, Пользователь.Description FROM Catalog.ГруппыДоступа.Пользователи");
            }
            Migration migration = Migration.plan(english, pool);
            assertThat(migration.steps()).contains("rename Catalog.ГруппыДоступа to Catalog.AccessGroups");
            assertThat(migration.losses()).contains(RECEIPTS + " is removed with its 60 record(s)");
            migration.applyLosingData();
            try (Sito sito = Sito.open(english, pool)) {
                assertThat(rows(
                                sito.session().privileged().open(),
                                "SELECT Ref.Description, User.Description FROM Catalog.AccessGroups.Users"))
                        .hasSizeGreaterThan(5)
                        .noneMatch(row -> row.contains("NULL"))
                        .containsExactlyInAnyOrderElementsOf(before);
            }
        }
    }

    private static void grant(Session privileged, String flag) {
        RecordSet tables = privileged.records().loadRecordSet("InformationRegister.ТаблицыГруппДоступа", Map.of());
        tables.records().forEach(record -> record.set(flag, true));
        privileged.records().save(tables);
    }

    private static DataObject like(DataObject model, DataObject changed) {
        Stream.of("Date", "Организация", "Партнер", "МестоХранения")
                .forEach(field -> changed.set(field, model.get(field)));
        return changed;
    }

    private static List<Reference> receipts(Session session) {
        return session.query("SELECT ALLOWED Ref FROM " + RECEIPTS + " ORDER BY Number").list().stream()
                .map(row -> row.get("Ref", Reference.class))
                .toList();
    }
}
