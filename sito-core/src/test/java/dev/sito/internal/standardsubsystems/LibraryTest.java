package dev.sito.internal.standardsubsystems;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sito.internal.config.Configurations;
import dev.sito.internal.data.DataFile;
import dev.sito.internal.engine.Engine;
import dev.sito.internal.engine.Login;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
import dev.sito.internal.parameters.Origin;
import dev.sito.internal.parameters.ParameterValue;
import dev.sito.internal.store.Database;
import dev.sito.internal.text.Language;
import dev.sito.internal.text.Source;
import dev.sito.internal.yaml.Yaml;
import dev.sito.testing.Catalogues;
import dev.sito.testing.Fixtures;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** On the library's real dumps, which have no modules. */
class LibraryTest {
    private static final Supplier<Metadata> DEMO = once("ssl-demo");
    private static final String USERS = """
            users:
              ann: {id: 00000000-0000-0000-0000-000000000001, roles: [_ДемоЧтениеНСИ, ЧтениеДатЗапретаИзменения]}
              guest: {id: 00000000-0000-0000-0000-000000000002, roles: [_ДемоЧтениеНСИ]}
              boss: {id: 00000000-0000-0000-0000-000000000003, roles: [ПолныеПрава]}
              stranger: {roles: [_ДемоЧтениеНСИ]}
            Catalog.Пользователи:
              - {Ref: 10000000-0000-0000-0000-000000000001, ИдентификаторПользователяИБ: 00000000-0000-0000-0000-000000000001}
              - {Ref: boss, ИдентификаторПользователяИБ: 00000000-0000-0000-0000-000000000003}
              - {Ref: unlinked}
            Catalog.ВнешниеПользователи:
              - {Ref: 10000000-0000-0000-0000-000000000002, ИдентификаторПользователяИБ: 00000000-0000-0000-0000-000000000002}
            Catalog._ДемоОрганизации: [{Ref: open, Description: open}, {Ref: closed, Description: closed}]
            """;
    private static final String UNIVERSAL = """
            Constant.ОграничиватьДоступНаУровнеЗаписей: true
            Constant.ОграничиватьДоступНаУровнеЗаписейУниверсально: true
            Constant.ПервоеОбновлениеДоступаЗавершилось: true
            Constant.ИспользоватьВнешнихПользователей: true
            Catalog.НаборыГруппДоступа: [{Ref: 10000000-0000-0000-0000-000000000001, РазрешенныйНаборГруппДоступа: set}]
            InformationRegister.КлючиДоступаКОбъектам:
              - {Объект: {Catalog._ДемоОрганизации: open}, КлючДоступаПользователей: first}
              - {Объект: {Catalog._ДемоОрганизации: closed}, КлючДоступаПользователей: second}
            InformationRegister.КлючиДоступаНаборовГруппДоступа: [{НаборГруппДоступа: set, КлючДоступа: first}]
            """;
    private static final String VERSIONS =
            ",ДляОбъекта9,\r\n,ДляРегистра9,\r\n,ПоЗначениям18,\r\n,ПоЗначениямРасширенный18,\r\n"
                    + ",ПоЗначениямИНаборамРасширенный18,\r\n,ПоНаборамЗначений18,";
    private static final String ORGANIZATIONS = "Справочник._ДемоОрганизации";

    private Engine engine;

    @AfterEach
    void close() {
        if (engine != null) {
            engine.close();
        }
    }

    @Test
    void theCurrentUserIsTheItemWithTheUsersId() {
        open(DEMO.get(), USERS);
        assertThat(List.of(shown("ann", "АвторизованныйПользователь"), shown("ann", "ТекущийПользователь")))
                .allMatch(text -> text.contains("10000000-0000-0000-0000-000000000001"));
        assertThat(((Value.Ref) find("ann", "ТекущийВнешнийПользователь").value()).isEmpty())
                .isTrue();
        assertThat(shown("stranger", "АвторизованныйПользователь")).contains("no item of Catalog.Пользователи");
        assertThat(shown("guest", "АвторизованныйПользователь")).contains("ИспользоватьВнешнихПользователей is off");

        load("Constant.ИспользоватьВнешнихПользователей: true");
        assertThat(find("guest", "АвторизованныйПользователь").value())
                .isEqualTo(find("guest", "ТекущийВнешнийПользователь").value());
        assertThat(((Value.Ref) find("guest", "ТекущийПользователь").value()).isEmpty())
                .isTrue();
        load("Catalog.Пользователи: [{Ref: twin, ИдентификаторПользователяИБ: 00000000-0000-0000-0000-000000000001}]");
        assertThat(shown("ann", "ТекущийПользователь")).contains("2 items have the UUID");

        assertThat(shown("ann", "ПраваДоступаКДатамЗапрета")).isEqualTo(",ЧтениеДатЗапретаИзменения,");
        assertThat(shown("boss", "ПраваДоступаКДатамЗапрета").lines()).hasSize(4);
        assertThat(shown("guest", "ПраваДоступаКДатамЗапрета")).isEmpty();
    }

    @Test
    void restrictionsAreOffOnlyWhereTheDataIsEvidentlyTheLibrarys() {
        open(DEMO.get(), "{}");
        Login onlyRoles = new Login(null, List.of("_ДемоЧтениеНСИ"), Map.of(), false, false, true);
        assertThatThrownBy(() -> organizations(onlyRoles)).hasMessageContaining("looks incomplete");

        load(USERS);
        assertThat(organizations(Login.of("ann"))).containsExactly("closed", "open");
        assertThat(organizations(onlyRoles)).hasSize(2);
        assertThatThrownBy(() -> organizations(Login.of("stranger"))).hasMessageContaining("no item of");
        Map<String, Value> otherMode = Map.of("ОграничениеДоступаНаУровнеЗаписейУниверсально", Value.TRUE);
        assertThatThrownBy(() -> organizations(new Login("ann", null, otherMode, false, false, true)))
                .hasMessageContaining("not the stored one");

        load("Constant.ОграничиватьДоступНаУровнеЗаписей: true");
        assertThatThrownBy(() -> organizations(Login.of("ann"))).hasMessageContaining("no text of the module");
    }

    @Test
    void theUniversalModeComesFromTheNewestStoredRow() {
        open(DEMO.get(), USERS + UNIVERSAL);
        assertThatThrownBy(() -> organizations(Login.of("ann")))
                .hasMessageContaining("ПараметрыОграниченияДоступа is not filled");

        store(9, storage(VERSIONS, "", ORGANIZATIONS + ";"), storage(VERSIONS, "", ORGANIZATIONS + ";"));
        store(10, storage(VERSIONS, ORGANIZATIONS + ":;", ""), storage(VERSIONS, ORGANIZATIONS + ";0", ""));
        assertThat(organizations(Login.of("ann"))).containsExactly("open");
        assertThat(organizations(Login.of("guest"))).isEmpty();
        Map<String, Value> otherModesSwitch = Map.of("ОграничениеДоступаНаУровнеЗаписейИспользуется", Value.FALSE);
        assertThat(organizations(new Login("ann", null, otherModesSwitch, false, false, true)))
                .containsExactly("open");
        assertThat(shown("ann", "ОграничениеДоступаНаУровнеЗаписейИспользуется"))
                .isEmpty();
        assertThat(shown("ann", "РазрешенныйПользователь")).contains("10000000-0000-0000-0000-000000000001");
        assertThat(((Value.Ref) find("boss", "РазрешенныйПользователь").value()).isEmpty())
                .isTrue();

        store(11, storage(",ДляОбъекта8,", "", ORGANIZATIONS + ";"), "AQE=");
        assertThatThrownBy(() -> organizations(Login.of("ann")))
                .hasMessageContaining("other versions of the templates");
        assertThatThrownBy(() -> organizations(Login.of("guest"))).hasMessageContaining("not a value storage");

        load("Constant.ПервоеОбновлениеДоступаЗавершилось: false");
        assertThat(find("ann", "ОграничениеДоступаНаУровнеЗаписейУниверсально").value())
                .isEqualTo(Value.FALSE);
    }

    @Test
    void theEnglishEditionIsAlwaysUniversal() {
        Metadata english = Configurations.read(Fixtures.dump("ssl-english"));
        String versions =
                ",ForObject9,\n,ForRegister9,\n,ByValues18,\n,ByValuesExtended18,\n,ByValuesAndSetsAdvanced18,\n,BySetsOfValues18,";
        String lists = structure(
                "ListsWithAccessGroupsAccessKeysRestriction", string("Catalog.Files:;"),
                "ListsWithUsersAccessKeysRestriction", string(""),
                "ListsWithRestrictionByFields", string(""),
                "ListsWithReadRestrictionDisabled", string(""));
        open(english, """
                users: {ann: {id: 00000000-0000-0000-0000-000000000001, roles: [AddEditPeriodClosingDates]}}
                Catalog.Users: [{Ref: ann, IBUserID: 00000000-0000-0000-0000-000000000001}]
                Constant.LimitAccessAtRecordLevel: true
                InformationRegister.AccessRestrictionParameters: [{Version: 1, ForTemplatesInUsersSessions: "%s"}]
                """.formatted(
                        packed(structure("TemplatesVersions", string(versions), "TemplatesParameters", lists))));
        assertThat(LibraryParameter.values())
                .allSatisfy(parameter -> assertThat(
                                find("ann", parameter.in(Language.EN)).origin().kind())
                        .as(() -> shown("ann", parameter.in(Language.EN)))
                        .isEqualTo(Origin.Kind.LIBRARY));
        assertThat(find("ann", "RecordLevelAccessRestrictionIsUniversal").value())
                .isEqualTo(Value.TRUE);
        assertThat(shown("ann", "ListsWithAccessGroupsAccessKeysRestriction")).isEqualTo("Catalog.Files:;");
        assertThat(shown("ann", "AccessRightsToRestrictionDates"))
                .isEqualTo(",ReadPeriodEndClosingDates,\n,ChangeOfPeriodEndClosingDates,");
    }

    @ParameterizedTest
    @CsvSource({"3.1.4.295, false", "3.1.5.110, true", "3.1.12.238, true", "3.1.13.1, false", "3.0.7.1, false"})
    void inOtherVersionsOnlyTheUserIsWorkedOut(String version, boolean known) {
        Library library = Library.of(withModules("StandardSubsystemsServer.SessionParametersSetting(Names);", version))
                .orElseThrow();
        assertThat(library.gives("CurrentUser")).isTrue();
        assertThat(library.gives("AllowedUser")).isEqualTo(known);
        assertThat(library.withVersion(LibraryMessage.NO_USER.of()).toString().contains("3.1.5 to 3.1.12"))
                .isEqualTo(!known);
    }

    @Test
    void aSessionModuleThatDoesNotCallTheLibraryIsNotOnIt() {
        assertThat(Library.of(withModules("// StandardSubsystemsServer.SessionParametersSetting(Names);", "3.1.9.1")))
                .isEmpty();
    }

    private static Metadata withModules(String sessionModule, String version) {
        return Configurations.read(Yaml.parse("sito.yaml", """
                catalogs: {Users: {}, ExternalUsers: {}, SetsOfAccessGroups: {}}
                constants: {LimitAccessAtRecordLevel: Boolean}
                sessionParameters: {CurrentExternalUser: Catalog.ExternalUsers}
                sessionModule: "%s\\n"
                commonModules: {StandardSubsystemsServer: "//\\n", InfobaseUpdateSSL: "Own.Version = \\"%s\\";\\n"}
                """.formatted(sessionModule, version)));
    }

    @Test
    void kindsAreListedInEveryCombinationThatATemplateCanAskFor() {
        KindCombinations combinations = new KindCombinations();
        assertThat(Stream.of("", "Б,А", "В,Б,А", "Г,В,Б,А")
                        .map(names -> Values.text(
                                combinations.of(names.isEmpty() ? List.of() : List.of(names.split(",", -1))))))
                .containsExactly(",,\n", ",А,Б,\n", ",А,Б,В,\n,А,В,\n", ",А,Б,В,Г,\n,А,Б,Г,\n,А,В,Г,\n,А,Г,\n");
        assertThat(Values.text(combinations.of(List.of("abcdefghijkl".split("", 12)))))
                .contains(",b,d,f,h,", ",a,c,e,g,i,l,")
                .doesNotContain(",b,d,f,h,j,", ",d,b,");
    }

    @Test
    void everyMessageIsTranslated() {
        Catalogues.assertTranslated(LibraryMessage.values());
    }

    private static Supplier<Metadata> once(String dump) {
        Map<String, Metadata> read = new ConcurrentHashMap<>();
        return () -> read.computeIfAbsent(dump, name -> Configurations.read(Fixtures.dump(name)));
    }

    private void open(Metadata metadata, String data) {
        engine = new Engine(metadata, Database.inMemory(metadata));
        load(data);
    }

    private void load(String data) {
        engine.load(DataFile.read(engine.metadata(), Yaml.parse("data.yaml", data)));
    }

    private void store(int version, String forUsers, String forExternalUsers) {
        load("""
                InformationRegister.ПараметрыОграниченияДоступа:
                  - {Версия: %d, ДляШаблоновВСеансахПользователей: "%s", ДляШаблоновВСеансахВнешнихПользователей: "%s"}
                """.formatted(version, forUsers, forExternalUsers));
    }

    private static String storage(String versions, String byGroupKeys, String unrestricted) {
        String lists = structure(
                "СпискиСОграничениемЧерезКлючиДоступаГруппДоступа", string(byGroupKeys),
                "СпискиСОграничениемЧерезКлючиДоступаПользователей", string(""),
                "СпискиСОграничениемПоПолям", string(""),
                "СпискиСОтключеннымОграничениемЧтения", string(unrestricted));
        return packed(structure(
                "ВерсияСтруктурыКэша", string("28.2"), "ВерсииШаблонов", string(versions), "ПараметрыШаблонов", lists));
    }

    private static String structure(String... keysAndValues) {
        return IntStream.range(0, keysAndValues.length / 2)
                .mapToObj(pair -> ",\n{" + string(keysAndValues[2 * pair]) + "," + keysAndValues[2 * pair + 1] + "}")
                .collect(joining("", "{\"#\",3ee983d7-ace7-40f9-bb7e-2e916fcddd56,{" + keysAndValues.length / 2, "}}"));
    }

    private static String string(String text) {
        return "{\"S\",\"" + text + "\"}";
    }

    private static String packed(String value) {
        byte[] text = ("\uFEFF" + value).getBytes(UTF_8);
        ByteBuffer stored = ByteBuffer.allocate(10 + text.length).order(ByteOrder.LITTLE_ENDIAN);
        return Value.Binary.of(stored.putShort((short) 0x0101)
                        .putLong(text.length)
                        .put(text)
                        .array())
                .base64();
    }

    private ParameterValue find(String user, String name) {
        return engine.session(Login.of(user)).findParameters(List.of(name)).get(name);
    }

    /** The value, or why there is none. */
    private String shown(String user, String name) {
        ParameterValue found = find(user, name);
        return found.isSet()
                ? Values.text(found.value())
                : found.origin().description().toString();
    }

    private List<String> organizations(Login login) {
        Source query =
                Source.of("query", 1, "SELECT ALLOWED Description FROM Catalog._ДемоОрганизации ORDER BY Description");
        return engine.session(login).list(query, Map.of()).rows().stream()
                .map(row -> Values.text(row.get(0)))
                .toList();
    }
}
