package dev.sito.internal.inspect;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sito.internal.config.Configurations;
import dev.sito.internal.data.DataFile;
import dev.sito.internal.engine.Engine;
import dev.sito.internal.engine.Login;
import dev.sito.internal.engine.UserSession;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.scenario.CaseFile;
import dev.sito.internal.scenario.CaseRunner;
import dev.sito.internal.store.Database;
import dev.sito.internal.text.Language;
import dev.sito.testing.Fixtures;
import dev.sito.testing.TestDatabase;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The demo of the library with its extension, whose adopted roles call the templates of the base's. */
class RealExtensionTest {
    private static final String SEGMENTS = "InformationRegister._ДемоСегментыПартнеровРасширение";
    private static final String KEEPERS = "InformationRegister._ДемоЗаведующиеМестамиХранения";
    private static final Path CASES = Fixtures.ROOT.resolve("sito-tools/src/test/resources/extension/cases.yaml");

    @ParameterizedTest
    @EnumSource
    void eachOfItsRestrictionsAllowsOneRecordAndHidesAnother(TestDatabase database) {
        Metadata metadata =
                Configurations.read(Fixtures.dump("ssl-demo"), List.of(Fixtures.dump("ssl-demo-extension")));
        assertThat(metadata.problems()).isEmpty();
        assertThat(metadata.roleNames()).hasSize(164);
        List<RoleRestriction> all = RoleRestriction.of(metadata, metadata.readableRoles());
        assertThat(all).hasSize(286);
        CaseFile cases = CaseFile.read(CASES);
        try (Engine engine = new Engine(metadata, Database.scratch(metadata, database.newUrl()))) {
            engine.load(DataFile.read(metadata, Fixtures.shared("cases/ssl-demo/data.yaml")));
            cases.data().forEach(data -> engine.load(DataFile.read(metadata, data)));
            UserSession session = engine.session(Login.of("clerk"));
            assertThat(all)
                    .filteredOn(found ->
                            found.restriction().source().place(0).last().file().contains("ssl-demo-extension"))
                    .hasSize(5)
                    .allSatisfy(found -> {
                        assertThat(found.table().toString()).isIn(SEGMENTS, KEEPERS);
                        assertThat(found.allowedRecords(session).rows()).hasSize(1);
                    });
            assertThat(new CaseRunner(engine, Map.of(), true).run(cases, outcome -> {}))
                    .hasSize(7)
                    .allSatisfy(outcome -> assertThat(outcome.message(Language.EN))
                            .as(outcome.name())
                            .isEmpty());
        }
    }
}
