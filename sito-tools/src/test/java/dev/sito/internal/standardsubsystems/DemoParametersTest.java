package dev.sito.internal.standardsubsystems;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sito.internal.config.Configurations;
import dev.sito.internal.data.DataFile;
import dev.sito.internal.engine.Engine;
import dev.sito.internal.engine.Login;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
import dev.sito.internal.parameters.ParameterValue;
import dev.sito.internal.scenario.CaseFile;
import dev.sito.internal.scenario.CaseRunner;
import dev.sito.internal.store.Database;
import dev.sito.internal.text.Language;
import dev.sito.internal.yaml.Yaml;
import dev.sito.testing.Fixtures;
import dev.sito.testing.TestDatabase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The cases on the library's demo give their rows without the parameters that their data file types. */
class DemoParametersTest {
    private static final List<String> MADE_BY_HANDLERS = List.of(
            "ВсеВидыДоступаКромеСпециальных",
            "ВидыДоступаСОтключеннымИспользованием",
            "ВидыДоступаБезГруппДляЗначенияДоступа",
            "ВидыДоступаСОднойГруппойДляЗначенияДоступа",
            "ТипыЗначенийДоступаСГруппами",
            "ТаблицыСОтдельнымиНастройкамиПрав",
            "ИдентификаторыТаблицСОтдельнымиНастройкамиПрав",
            "ТипыВладельцевНастроекПрав");

    /** The cases' data has no stored row of these, and only two cases turn the universal mode on. */
    private static final List<String> OF_UNIVERSAL_MODE = List.of(
            "СпискиСОтключеннымОграничениемЧтения",
            "СпискиСОграничениемЧерезКлючиДоступаГруппДоступа",
            "СпискиСОграничениемЧерезКлючиДоступаПользователей");

    private static final String SUBSYSTEMS = """
            Процедура ПриЗаполненииВидовДоступа(Виды) Экспорт
                Вид = Виды.Добавить();
                Вид.Имя = "Пользователи";
                Вид.ТипЗначений = Тип("СправочникСсылка.Пользователи");
            КонецПроцедуры
            Процедура ПриЗаполненииВозможныхПравДляНастройкиПравОбъектов(Права) Экспорт
                Право = Права.Добавить();
                Право.ВладелецПрав = "Справочник.ПапкиФайлов";
                Право.ИзменениеВТаблицах.Добавить("*");
                Право = Права.Добавить();
                Право.ВладелецПрав = "Справочник.ПапкиФайлов";
                Право.ИзменениеВТаблицах.Добавить("Справочник._ДемоПартнеры");
            КонецПроцедуры
            """;

    private static final String OVERRIDABLE = """
            Процедура ПриЗаполненииВидовДоступа(Виды) Экспорт
                Для Каждого Имя Из СтрРазделить("_ДемоОрганизации,_ДемоМестаХранения,_ДемоФизическиеЛица,_ДемоКассы", ",") Цикл
                    Вид = Виды.Добавить();
                    Вид.Имя = Имя;
                    Вид.ТипЗначений = Тип("СправочникСсылка." + Имя);
                КонецЦикла;
                Вид = Виды.Добавить();
                Вид.Имя = "_ДемоГруппыПартнеров";
                Вид.ТипЗначений = Тип("СправочникСсылка._ДемоПартнеры");
                Вид.ТипГруппЗначений = Тип("СправочникСсылка._ДемоГруппыДоступаПартнеров");
            КонецПроцедуры
            Процедура ПриЗаполненииВозможныхПравДляНастройкиПравОбъектов(Права) Экспорт
            КонецПроцедуры
            """;

    @Test
    void withoutModulesOnlyWhatTheHandlersMakeIsTyped() {
        Metadata metadata = Configurations.read(Fixtures.dump("ssl-demo"));
        try (Engine engine = open(metadata, TestDatabase.POSTGRES, MADE_BY_HANDLERS)) {
            assertCasesPass(engine);
        }
    }

    @Test
    void withHandlersNothingOfTheStandardModeIsTyped(@TempDir Path folder) throws IOException {
        try (Engine engine = open(withHandlers(folder), TestDatabase.H2, List.of())) {
            assertThat(text(engine, "user1", "ВидыДоступаСОтключеннымИспользованием"))
                    .contains("ИспользуемыеВидыДоступа is not filled");

            load(
                    engine,
                    Stream.of(
                                    "Пользователи",
                                    "_ДемоОрганизации",
                                    "_ДемоМестаХранения",
                                    "_ДемоФизическиеЛица",
                                    "_ДемоПартнеры",
                                    "_ДемоКассы")
                            .map(type -> "{ТипЗначенийДоступа: {Catalog.%s: ''}, Используется: %s}"
                                    .formatted(type, !type.equals("_ДемоКассы")))
                            .collect(joining(", ", "InformationRegister.ИспользуемыеВидыДоступа: [", "]")));
            assertCasesPass(engine);
            assertThat(text(engine, "user1", "ВидыДоступаСОтключеннымИспользованием"))
                    .isEqualTo(",_ДемоКассы,\n");
            assertThat(text(engine, "user1", "ВидыДоступаСОднойГруппойДляЗначенияДоступа"))
                    .isEqualTo(",_ДемоГруппыПартнеров,\n");
            assertThat(text(engine, "user1", "ВидыДоступаБезГруппДляЗначенияДоступа"))
                    .doesNotContain("Пользователи", "Партнер");
            assertThat(text(engine, "user1", "ТаблицыСОтдельнымиНастройкамиПрав"))
                    .isEqualTo("|Справочник._ДемоПартнеры;\n");
            assertThat(text(engine, "user1", "ИдентификаторыТаблицСОтдельнымиНастройкамиПрав"))
                    .contains(idOf(engine, "Catalog.ИдентификаторыОбъектовМетаданных", "id3"));

            // Of user1's groups, 1 and 5, both must allow every store.
            allowAllStores(engine, "group1", "true");
            allowAllStores(engine, "group5", "false");
            assertThat(text(engine, "user1", "ВидыДоступаСОтключеннымИспользованием"))
                    .doesNotContain("_ДемоМестаХранения");
            allowAllStores(engine, "group3", "true");
            allowAllStores(engine, "group5", "true");
            assertThat(text(engine, "user1", "ВидыДоступаСОтключеннымИспользованием"))
                    .contains(",_ДемоМестаХранения,");
            assertThat(text(engine, "user2", "ВидыДоступаСОтключеннымИспользованием"))
                    .doesNotContain("_ДемоМестаХранения");
        }
    }

    private static void allowAllStores(Engine engine, String group, String all) {
        load(engine, """
                InformationRegister.ЗначенияГруппДоступаПоУмолчанию:
                  - {ГруппаДоступа: %s, ТипЗначенийДоступа: {Catalog._ДемоМестаХранения: ''}, ВсеРазрешеныБезИсключений: %s}
                """.formatted(group, all));
    }

    /** Loads the cases' data with no user's own parameters. Each user is linked to their item, as on the platform. */
    private static Engine open(Metadata metadata, TestDatabase database, List<String> typed) {
        DataFile file = DataFile.read(metadata, Fixtures.shared("cases/ssl-demo/data.yaml"));
        ObjectName catalog = metadata.objects().get("Catalog.Пользователи");
        List<DataFile.User> users = file.users().stream()
                .map(user -> new DataFile.User(
                        user.name(),
                        metadata.labelled(catalog, "id of " + user.name()).id(),
                        user.roles(),
                        Map.of(),
                        false))
                .toList();
        Map<String, Value> parameters = new HashMap<>(file.parameters());
        parameters.keySet().removeIf(name -> !typed.contains(name) && !OF_UNIVERSAL_MODE.contains(name));
        Engine engine = new Engine(metadata, Database.scratch(metadata, database.newUrl()));
        engine.load(new DataFile(file.entries(), users, parameters, Map.of()));
        load(
                engine,
                users.stream()
                        .map(user -> "{Ref: %s, Description: %<s, ИдентификаторПользователяИБ: %s}"
                                .formatted(user.name(), user.id()))
                        .collect(joining(", ", catalog + ": [", "]")));
        return engine;
    }

    /** A copy of the dump, with two modules of this test's own in the places of the library's. */
    private static Metadata withHandlers(Path folder) throws IOException {
        Path dump = Fixtures.dump("ssl-demo");
        try (Stream<Path> files = Files.walk(dump)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path copy = folder.resolve(dump.relativize(file));
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy);
            }
        }
        Fixtures.write(folder, "CommonModules/ИнтеграцияПодсистемБСП/Ext/Module.bsl", SUBSYSTEMS);
        Fixtures.write(folder, "CommonModules/УправлениеДоступомПереопределяемый/Ext/Module.bsl", OVERRIDABLE);
        return Configurations.read(folder);
    }

    private static void assertCasesPass(Engine engine) {
        CaseFile cases = CaseFile.read(Fixtures.shared("cases/ssl-demo/reads.yaml"));
        assertThat(new CaseRunner(engine, Map.of(), true).run(cases, outcome -> {}))
                .hasSizeGreaterThan(30)
                .allSatisfy(outcome -> assertThat(outcome.message(Language.EN))
                        .as(outcome.name())
                        .isEmpty());
    }

    private static void load(Engine engine, String data) {
        engine.load(DataFile.read(engine.metadata(), Yaml.parse("data.yaml", data)));
    }

    private static String idOf(Engine engine, String type, String label) {
        return engine.metadata()
                .labelled(engine.metadata().objects().get(type), label)
                .id()
                .toString();
    }

    /** The value, or why there is none. */
    private static String text(Engine engine, String user, String name) {
        ParameterValue found =
                engine.session(Login.of(user)).findParameters(List.of(name)).get(name);
        return found.isSet()
                ? Values.text(found.value())
                : found.origin().description().toString();
    }
}
