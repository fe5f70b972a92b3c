package dev.sito.internal.inspect;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sito.internal.config.Configurations;
import dev.sito.internal.data.DataFile;
import dev.sito.internal.engine.Engine;
import dev.sito.internal.engine.Login;
import dev.sito.internal.engine.UserSession;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Value;
import dev.sito.internal.store.Database;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Source;
import dev.sito.internal.yaml.Yaml;
import dev.sito.testing.Fixtures;
import dev.sito.testing.TestDatabase;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The English library, in which only the access-key templates work. */
class EnglishLibraryTest {
    private static final String DATA = """
            parameters:
              RecordLevelAccessRestrictionIsUniversal: true
              AccessRestrictionTemplatesVersions: ",ForObject9,,ForRegister9,"
              ListsWithReadRestrictionDisabled: ""
              ListsWithUsersAccessKeysRestriction: ""
              ListsWithRestrictionByFields: ""
              CommonAccessRestrictionTemplateParameters: ""
              CurrentExternalUser: ""
              AllowedAccessGroupsSet: mine
            Catalog.Notes: [{Ref: a, Description: mine}, {Ref: b, Description: theirs}, {Ref: c, Description: no key}]
            InformationRegister.AccessKeysForObjects:
              - {Object: {Catalog.Notes: a}, UsersAccessKey: first}
              - {Object: {Catalog.Notes: b}, UsersAccessKey: second}
            InformationRegister.AccessGroupSetsAccessKeys:
              - {AccessGroupsSet: mine, AccessKey: first}
              - {AccessGroupsSet: other, AccessKey: second}
            """;
    private static final String BY_KEYS = "ListsWithAccessGroupsAccessKeysRestriction";
    private static final Pattern CALL = Pattern.compile("#For(Object|Register)\\s*\\(([^)]*)\\)");

    @ParameterizedTest
    @EnumSource
    void accessKeysDecideWhichNotesAreSeen(TestDatabase database) {
        try (Engine engine = open(database)) {
            UserSession session = engine.session(new Login(
                    null, List.of("AddEditNotes"), Map.of(BY_KEYS, Value.of("Catalog.Notes:;")), false, false, true));
            assertThat(session.list(Source.of("query", 1, "SELECT ALLOWED Description FROM Catalog.Notes"), Map.of())
                            .rows())
                    .containsExactly(List.of(Value.of("mine")));
        }
    }

    @ParameterizedTest
    @EnumSource
    void everyCallOfAnAccessKeyTemplateRuns(TestDatabase database) {
        try (Engine engine = open(database)) {
            Metadata metadata = engine.metadata();
            List<RoleRestriction> all = RoleRestriction.of(metadata, metadata.roles(metadata.roleNames()));
            assertThat(all).hasSize(137);
            List<String> failures = new ArrayList<>();
            int throughKeys = 0;
            for (RoleRestriction restriction : all) {
                UserSession session = engine.session(
                        new Login(null, null, Map.of(BY_KEYS, Value.of(setting(restriction))), false, false, true));
                try {
                    restriction.allowedRecords(session);
                    throughKeys += restriction.text(session).contains("AccessKey") ? 1 : 0;
                } catch (Failure failure) {
                    failures.add(failure.getMessage().lines().findFirst().orElseThrow());
                }
            }
            assertThat(failures).isEmpty();
            assertThat(throughKeys)
                    .isEqualTo(all.stream()
                            .filter(restriction -> restriction.right() == Right.READ
                                    && !setting(restriction).isEmpty())
                            .count())
                    .isPositive();
        }
    }

    /** What the library's own code would put in the session parameter for this table. */
    private static String setting(RoleRestriction restriction) {
        Matcher call = CALL.matcher(restriction.restriction().source().text());
        if (!call.find()) {
            return "";
        }
        List<String> arguments = new ArrayList<>(Arrays.stream(call.group(2).split(",", -1))
                .map(argument -> argument.strip().replace("\"", ""))
                .toList());
        if (call.group(1).equals("Register")) {
            arguments.set(0, "[" + arguments.get(0) + "]");
        }
        return restriction.table() + ":" + String.join(":", arguments) + ";";
    }

    private static Engine open(TestDatabase database) {
        Metadata metadata = Configurations.read(Fixtures.dump("ssl-english"));
        Engine engine = new Engine(metadata, Database.scratch(metadata, database.newUrl()));
        engine.load(DataFile.read(metadata, Yaml.parse("data.yaml", DATA)));
        return engine;
    }
}
