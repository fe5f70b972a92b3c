package dev.sito.bench;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.sito.internal.config.Configurations;
import dev.sito.internal.layout.Layout;
import dev.sito.internal.model.AccessModules;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Value;
import dev.sito.internal.text.Names;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The names that the benchmark's SQL and queries share. */
final class Tables {
    static final String DOCUMENTS = "Document._ДемоПоступлениеТоваров";
    static final String ORGANIZATIONS = "Catalog._ДемоОрганизации";
    static final String STORES = "Catalog._ДемоМестаХранения";
    static final String PARTNERS = "Catalog._ДемоПартнеры";
    static final String PARTNER_GROUPS = "Catalog._ДемоГруппыДоступаПартнеров";
    static final String USERS = "Catalog.Пользователи";
    static final String GROUPS = "Catalog.ГруппыДоступа";
    static final String MEMBERS = GROUPS + ".Пользователи";
    static final String TABLE_IDS = "Catalog.ИдентификаторыОбъектовМетаданных";
    static final String KEYS = "Catalog.КлючиДоступа";
    static final String KEY_SETS = "Catalog.НаборыГруппДоступа";
    static final String COMPOSITION = "InformationRegister.СоставыГруппПользователей";
    static final String GROUP_TABLES = "InformationRegister.ТаблицыГруппДоступа";
    static final String VALUES = "InformationRegister.ЗначенияГруппДоступа";
    static final String DEFAULTS = "InformationRegister.ЗначенияГруппДоступаПоУмолчанию";
    static final String VALUE_GROUPS = "InformationRegister.ГруппыЗначенийДоступа";
    static final String OBJECT_KEYS = "InformationRegister.КлючиДоступаКОбъектам";
    static final String SET_KEYS = "InformationRegister.КлючиДоступаНаборовГруппДоступа";

    static final String USER_GROUPS = "Catalog.SitoUserGroups";

    static final Path DEMO = Path.of("bench/target/ssl-demo");
    static final Path OLDER = Path.of("bench/older");

    static final Path MODULE = Path.of("bench/module");
    static final List<Path> CONFIGURATIONS = List.of(DEMO, OLDER, MODULE);

    private final Map<Path, Metadata> read =
            CONFIGURATIONS.stream().collect(Collectors.toMap(path -> path, Configurations::read));

    Metadata of(Path configuration) {
        return requireNonNull(read.get(configuration));
    }

    Table table(String name) {
        return CONFIGURATIONS.stream()
                .flatMap(path -> find(of(path), name).stream())
                .findFirst()
                .orElseThrow();
    }

    static Optional<Table> find(Metadata metadata, String name) {
        List<String> parts = Names.split(name);
        return metadata.objects()
                .find(parts.get(0), parts.get(1))
                .map(metadata::table)
                .flatMap(table -> parts.size() == 2 ? Optional.of(table) : table.section(parts.get(2)));
    }

    String sql(String name) {
        return Layout.quoted(table(name));
    }

    long tag(String name) {
        return new Layout(of(DEMO), column -> false).tag(table(name).object());
    }

    Value.Ref ref(String name, int number) {
        return Value.Ref.labelled(table(name).object(), String.valueOf(number));
    }

    Value.Ref kind(String name) {
        return of(OLDER).namedValue(table("Enum.Kinds").object(), name);
    }

    Value.Ref moduleKind(String name) {
        return of(MODULE).namedValue(AccessModules.KINDS, name);
    }

    String literal(String name, int number) {
        return "CAST('" + ref(name, number).id() + "' AS uuid)";
    }

    String literals(String name, List<Integer> numbers) {
        return numbers.stream()
                .map(number -> "'" + ref(name, number).id() + "'")
                .collect(joining(",", "(", ")"));
    }
}
