package dev.sito.internal.inspect;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sito.internal.config.Configurations;
import dev.sito.internal.data.DataFile;
import dev.sito.internal.engine.Engine;
import dev.sito.internal.engine.Login;
import dev.sito.internal.engine.UserSession;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Value;
import dev.sito.internal.store.Database;
import dev.sito.internal.text.Source;
import dev.sito.testing.Fixtures;
import dev.sito.testing.TestDatabase;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every restriction of the real configurations, on both databases. */
class RealRestrictionsTest {
    @ParameterizedTest
    @EnumSource
    void allOfTheDemoExpandBindAndRun(TestDatabase database) {
        Metadata metadata = Configurations.read(Fixtures.dump("ssl-demo"));
        List<RoleRestriction> all = RoleRestriction.of(metadata, metadata.roles(metadata.roleNames()));
        assertThat(metadata.roleNames()).hasSize(160);
        assertThat(all).hasSize(281);
        try (Engine engine = new Engine(metadata, Database.scratch(metadata, database.newUrl()))) {
            engine.load(DataFile.read(metadata, Fixtures.shared("cases/ssl-demo/data.yaml")));
            UserSession session = engine.session(Login.of("user1"));
            UserSession literal = engine.session(new Login("user1", null, Map.of(), false, false, false));
            Map<RoleRestriction, Integer> counts = new HashMap<>();
            for (RoleRestriction restriction : all) {
                assertThat(restriction.text(session)).isNotBlank().doesNotContain("#");
                List<List<Value>> allowed = restriction.allowedRecords(session).rows();
                assertThat(allowed)
                        .containsExactlyInAnyOrderElementsOf(
                                restriction.allowedRecords(literal).rows());
                counts.put(restriction, allowed.size());
            }
            assertThat(all)
                    .filteredOn(found ->
                            found.right() == Right.READ && found.table().name().equals("_ДемоПоступлениеТоваров"))
                    .isNotEmpty()
                    .allSatisfy(found -> assertThat(counts.get(found)).isEqualTo(15));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"ssl-demo", "ssl-english"})
    void everyTableCanBeCreatedAndRead(String name) {
        Metadata metadata = Configurations.read(Fixtures.dump(name));
        for (TestDatabase database : TestDatabase.values()) {
            try (Engine engine = new Engine(metadata, Database.scratch(metadata, database.newUrl()))) {
                UserSession session = engine.session(new Login(null, null, Map.of(), true, false, true));
                for (Table main : metadata.tables(metadata.objects().all())) {
                    Kind kind = main.object().kind();
                    int named = kind == Kind.ENUM || kind.hasPredefinedItems()
                            ? main.declaration().items().size()
                            : 0;
                    assertThat(session.list(Source.of("query", 1, "SELECT * FROM " + main), Map.of())
                                    .rows())
                            .as("%s", main)
                            .hasSize(kind == Kind.CONSTANT ? 1 : named);
                    main.sections()
                            .forEach(section -> assertThat(
                                            session.list(Source.of("query", 1, "SELECT * FROM " + section), Map.of())
                                                    .columns())
                                    .hasSameSizeAs(section.fields()));
                }
            }
        }
    }
}
