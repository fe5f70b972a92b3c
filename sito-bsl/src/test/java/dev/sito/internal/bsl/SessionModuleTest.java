package dev.sito.internal.bsl;

import static org.assertj.core.api.Assertions.assertThat;

import com.zaxxer.hikari.HikariDataSource;
import dev.sito.internal.data.DataFile;
import dev.sito.internal.engine.Engine;
import dev.sito.internal.engine.Login;
import dev.sito.internal.engine.UserSession;
import dev.sito.internal.infobasefile.InfobaseFile;
import dev.sito.internal.infobasefile.InfobaseOptions;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Value;
import dev.sito.internal.store.Database;
import dev.sito.internal.text.Source;
import dev.sito.internal.yaml.Yaml;
import dev.sito.testing.TestDatabase;
import dev.sito.testing.infobase.InfobaseBuilder;
import dev.sito.testing.infobase.InfobaseForm;
import dev.sito.testing.infobase.Infobases;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The interpreter as the engine finds and uses it. */
class SessionModuleTest {
    private static final Metadata METADATA = Scripts.configuration("""
            name: Office
            catalogs: {Users: {}}
            sessionParameters: {Found: String(50), Cache: ValueStorage}
            roles: {Admin: {setForNewObjects: true}}
            sessionModule: |
              Procedure SessionParametersSetting(Names)
                  If Names = Undefined Then Return; EndIf;
                  SessionParameters.Cache = New ValueStorage(New Structure);
                  User = Catalogs.Users.CreateItem();
                  User.Description = UserName() + "/" + UserFullName();
                  User.Write();
                  Query = New Query("SELECT COUNT(*) AS N, MAX(Description) AS Last FROM Catalog.Users FOR UPDATE");
                  Row = Query.Execute().Unload()[0];
                  SessionParameters.Found = Row.Last + Row.N;
              EndProcedure
            """);
    private static final String DATA = "users: {zoe: {roles: [Admin]}}\nCatalog.Users: [{Ref: a, Description: amy}]";

    private static Value found(UserSession session) {
        return session.parameter(METADATA.sessionParameter("Found"));
    }

    private static void assertEachSessionSeesOnlyItsOwnWrite(Engine engine, String expected) {
        for (int count = 0; count < 2; count++) {
            UserSession session = engine.session(Login.of("zoe"));
            assertThat(found(session)).isEqualTo(Value.of(expected));
            assertThat(session.list(Source.of("query", 1, "SELECT Description FROM Catalog.Users"), Map.of())
                            .rows())
                    .containsExactly(List.of(Value.of("amy")));
        }
    }

    @Test
    void itWritesOverAnInfobaseAndKnowsFullNames(@TempDir Path folder) {
        Infobases.useCache(folder.resolve("cache"));
        InfobaseBuilder builder = InfobaseBuilder.of(METADATA, InfobaseBuilder.Compatibility.CURRENT);
        Path file = InfobaseForm.DT_3.write(
                builder.add(Infobases.data(builder, DATA)).build(), folder);
        try (Engine engine =
                InfobaseFile.open(file, InfobaseOptions.of("", List.of())).engine()) {
            assertEachSessionSeesOnlyItsOwnWrite(engine, "zoe/zoe2");
        }
    }

    @ParameterizedTest
    @EnumSource
    void itHoldsUpNoOtherSession(TestDatabase database) {
        try (HikariDataSource pool = database.newPool();
                Engine engine = new Engine(METADATA, Database.open(METADATA, pool))) {
            engine.load(DataFile.read(METADATA, Yaml.parse("data.yaml", DATA)));
            assertEachSessionSeesOnlyItsOwnWrite(engine, "zoe/2");
            UserSession first = engine.session(Login.of("zoe"));
            Value other = first.writing(writing -> {
                assertThat(found(first)).isEqualTo(Value.of("zoe/2"));
                UserSession second = engine.session(Login.of("zoe"));
                return CompletableFuture.supplyAsync(() -> second.writing(own -> found(second)))
                        .join();
            });
            assertThat(other).isEqualTo(Value.of("zoe/2"));
            assertThat(first.findParameters(List.of("Cache"))
                            .get("Cache")
                            .origin()
                            .description()
                            .toString())
                    .contains("only code can read");
        }
    }
}
