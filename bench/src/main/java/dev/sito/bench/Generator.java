package dev.sito.bench;

import static java.util.stream.Collectors.joining;

import dev.sito.internal.layout.Layout;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Value;
import dev.sito.internal.store.Database;
import dev.sito.internal.text.Language;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.sql.DataSource;

/** Fills Sito's own tables, with their own indexes, through plain batches. */
final class Generator {
    static final LocalDateTime START = LocalDateTime.of(2020, 1, 1, 0, 0);

    private static final int BATCH = 2_000;
    /** A real base has an identifier for every metadata object, and a group has rights on many tables. */
    private static final int TABLE_IDS = 1_000;

    private static final int TABLES_PER_GROUP = 50;
    private static final List<String> RESTRICTED = List.of(Tables.DOCUMENTS, Tables.ORGANIZATIONS, Tables.STORES);

    private final Tables tables;
    private final Company company;
    private final Databases databases;
    private final Map<Path, Database> opened = new HashMap<>();

    record Document(int organization, int store, int partner) {
        static Document numbered(int number) {
            SplittableRandom random = new SplittableRandom(number);
            return new Document(
                    random.nextInt(Company.ORGANIZATIONS),
                    random.nextInt(Company.STORES),
                    random.nextInt(Company.PARTNERS));
        }
    }

    Generator(Tables tables, Company company, Databases databases) {
        this.tables = tables;
        this.company = company;
        this.databases = databases;
    }

    static LocalDateTime dateOf(int document) {
        return START.plusMinutes(document);
    }

    void accessData() throws SQLException {
        for (Map.Entry<String, Integer> catalog : Map.of(
                        Tables.ORGANIZATIONS,
                        Company.ORGANIZATIONS,
                        Tables.STORES,
                        Company.STORES,
                        Tables.PARTNERS,
                        Company.PARTNERS,
                        Tables.USERS,
                        Company.USERS,
                        Tables.GROUPS,
                        Company.GROUPS)
                .entrySet()) {
            insert(
                    catalog.getKey(),
                    range(catalog.getValue())
                            .map(number -> Map.of(
                                    "Ref",
                                    tables.ref(catalog.getKey(), number),
                                    "Description",
                                    Value.of("Номер " + number))));
        }
        insert(
                Tables.TABLE_IDS,
                range(TABLE_IDS)
                        .map(id -> Map.of(
                                "Ref",
                                tables.ref(Tables.TABLE_IDS, id),
                                "ПолноеИмя",
                                Value.of(
                                        id < RESTRICTED.size()
                                                ? tables.table(RESTRICTED.get(id))
                                                        .object()
                                                        .in(Language.RU)
                                                : "Справочник.Прочий" + id))));
        insert(
                Tables.GROUP_TABLES,
                range(Company.GROUPS)
                        .flatMap(group -> range(TABLES_PER_GROUP)
                                .map(id -> Map.of(
                                        "Таблица",
                                        tables.ref(Tables.TABLE_IDS, id),
                                        "ГруппаДоступа",
                                        group(group),
                                        "ПравоДобавление",
                                        Value.TRUE,
                                        "ПравоИзменение",
                                        Value.TRUE))));
        insert(
                Tables.COMPOSITION,
                range(Company.USERS)
                        .map(user -> Map.of("ГруппаПользователей", user(user), "Пользователь", user(user))));
        insert(
                Tables.MEMBERS,
                memberships((user, group) ->
                        Map.of("Ref", group(group), "LineNumber", Value.of(user + 1L), "Пользователь", user(user))));
        insert(
                Tables.VALUE_GROUPS,
                range(Company.PARTNERS)
                        .map(partner -> Map.of(
                                "ЗначениеДоступа",
                                tables.ref(Tables.PARTNERS, partner),
                                "ГруппаЗначенийДоступа",
                                tables.ref(Tables.PARTNER_GROUPS, Company.groupOfPartner(partner)))));
        values(Company.Group::organizations, Tables.ORGANIZATIONS, Tables.ORGANIZATIONS);
        values(Company.Group::stores, Tables.STORES, Tables.STORES);
        values(Company.Group::partnerGroups, Tables.PARTNER_GROUPS, Tables.PARTNERS);
        insert(
                Tables.SET_KEYS,
                range(Company.USERS)
                        .flatMap(user -> Company.keysOf(user).stream()
                                .map(key -> Map.of(
                                        "НаборГруппДоступа",
                                        tables.ref(Tables.KEY_SETS, user),
                                        "КлючДоступа",
                                        tables.ref(Tables.KEYS, key)))));

        insert(
                "InformationRegister.Members",
                memberships((user, group) -> Map.of("User", user(user), "Team", group(group))));
        olderValues(Company.Group::organizations, Tables.ORGANIZATIONS, tables.kind("Organization"));
        olderValues(Company.Group::stores, Tables.STORES, tables.kind("Store"));
        moduleGroups();
    }

    /** The module knows a user by name, and like the older manner can only list what is allowed. */
    private void moduleGroups() throws SQLException {
        for (ObjectName constant : tables.of(Tables.MODULE).modules().switches()) {
            insert(constant.toString(), Stream.of(Map.of("Value", Value.TRUE)));
        }
        IntFunction<Value> ref = group -> tables.ref(Tables.USER_GROUPS, group);
        insert(Tables.USER_GROUPS, range(Company.GROUPS).map(group -> Map.of("Ref", ref.apply(group))));
        insert(
                Tables.USER_GROUPS + ".Members",
                memberships((user, group) -> Map.of(
                        "Ref",
                        ref.apply(group),
                        "LineNumber",
                        Value.of(user + 1L),
                        "User",
                        Value.of(user == Company.NARROW_USER ? "reader" : "user" + user))));
        List<Map<String, Value>> kinds = new ArrayList<>();
        List<Map<String, Value>> values = new ArrayList<>();
        for (int number = 0; number < Company.GROUPS; number++) {
            Value group = ref.apply(number);
            Map.of(
                            "Organizations",
                            company.groups.get(number).organizations(),
                            "Stores",
                            company.groups.get(number).stores())
                    .forEach((kind, choice) -> {
                        if (!choice.allButListed()) {
                            kinds.add(Map.of(
                                    "Ref",
                                    group,
                                    "LineNumber",
                                    Value.of(kinds.size() + 1L),
                                    "Kind",
                                    tables.moduleKind(kind)));
                            choice.listed()
                                    .forEach(value -> values.add(Map.of(
                                            "Ref",
                                            group,
                                            "LineNumber",
                                            Value.of(values.size() + 1L),
                                            "Value",
                                            tables.ref(
                                                    kind.equals("Stores") ? Tables.STORES : Tables.ORGANIZATIONS,
                                                    value),
                                            "Read",
                                            Value.TRUE)));
                        }
                    });
        }
        insert(Tables.USER_GROUPS + ".Kinds", kinds.stream());
        insert(Tables.USER_GROUPS + ".Values", values.stream());
    }

    void documents(int from, int to) throws SQLException {
        insert(Tables.DOCUMENTS, IntStream.range(from, to).mapToObj(number -> {
            Document document = Document.numbered(number);
            return Map.of(
                    "Ref",
                    tables.ref(Tables.DOCUMENTS, number),
                    "Number",
                    Value.of(String.valueOf(number)),
                    "Date",
                    new Value.Date(dateOf(number)),
                    "Организация",
                    tables.ref(Tables.ORGANIZATIONS, document.organization()),
                    "МестоХранения",
                    tables.ref(Tables.STORES, document.store()),
                    "Партнер",
                    tables.ref(Tables.PARTNERS, document.partner()));
        }));
        insert(
                Tables.OBJECT_KEYS,
                IntStream.range(from, to)
                        .mapToObj(number -> Map.of(
                                "Объект",
                                tables.ref(Tables.DOCUMENTS, number),
                                "КлючДоступаПользователей",
                                tables.ref(
                                        Tables.KEYS,
                                        Company.keyOf(
                                                Document.numbered(number).organization(),
                                                Document.numbered(number).store())))));
    }

    private void values(Function<Company.Group, Company.Choice> kind, String listed, String restricted)
            throws SQLException {
        insert(
                Tables.DEFAULTS,
                range(Company.GROUPS)
                        .map(group -> Map.of(
                                "ГруппаДоступа",
                                group(group),
                                "ТипЗначенийДоступа",
                                Value.emptyOf(tables.table(restricted).object()),
                                "ВсеРазрешены",
                                Value.of(kind.apply(company.groups.get(group)).allButListed()))));
        insert(
                Tables.VALUES,
                range(Company.GROUPS)
                        .flatMap(group -> kind.apply(company.groups.get(group)).listed().stream()
                                .map(value -> Map.of(
                                        "ГруппаДоступа", group(group), "ЗначениеДоступа", tables.ref(listed, value)))));
    }

    /** The older manner can only list what is allowed. */
    private void olderValues(Function<Company.Group, Company.Choice> kind, String listed, Value name)
            throws SQLException {
        List<Integer> listing = range(Company.GROUPS)
                .filter(group -> !kind.apply(company.groups.get(group)).allButListed())
                .toList();
        insert(
                "InformationRegister.RestrictedKinds",
                listing.stream().map(group -> Map.of("Team", group(group), "Kind", name)));
        insert(
                "InformationRegister.Grants",
                listing.stream()
                        .flatMap(group -> kind.apply(company.groups.get(group)).listed().stream()
                                .map(value -> Map.of(
                                        "Team", group(group), "Kind", name, "Object", tables.ref(listed, value)))));
    }

    private Stream<Map<String, Value>> memberships(BiFunction<Integer, Integer, Map<String, Value>> row) {
        return range(Company.USERS)
                .flatMap(user -> company.groupsOfUsers.get(user).stream().map(group -> row.apply(user, group)));
    }

    /** Into each configuration that has the table. */
    private void insert(String name, Stream<Map<String, Value>> rows) throws SQLException {
        List<Map<String, Value>> all = rows.toList();
        for (Path configuration : databases.configurations()) {
            DataSource source = databases.of(configuration);
            Optional<Table> table = Tables.find(tables.of(configuration), name);
            if (table.isPresent()) {
                insert(
                        table.get(),
                        all,
                        opened.computeIfAbsent(
                                configuration, unused -> Database.open(tables.of(configuration), source)),
                        source);
            }
        }
    }

    private static void insert(Table table, List<Map<String, Value>> rows, Database database, DataSource source)
            throws SQLException {
        database.prepare(List.of(table), null);
        if (table.object().kind() == Kind.CONSTANT) {
            Databases.execute(source, "DELETE FROM " + Layout.quoted(table));
        }
        List<Layout.Column> columns = Layout.columns(table.fields());
        String sql = "INSERT INTO " + Layout.quoted(table)
                + columns.stream().map(column -> "?").collect(joining(", ", " VALUES (", ")"));
        try (Connection connection = source.getConnection();
                PreparedStatement statement = connection.prepareStatement(sql)) {
            int pending = 0;
            for (Map<String, Value> row : rows) {
                for (int index = 0; index < columns.size(); index++) {
                    Field field = columns.get(index).field();
                    statement.setObject(
                            index + 1,
                            database.layout()
                                    .encode(columns.get(index)
                                            .part()
                                            .from(row.getOrDefault(
                                                    field.name(), field.domain().empty()))));
                }
                statement.addBatch();
                if (++pending % BATCH == 0) {
                    statement.executeBatch();
                }
            }
            statement.executeBatch();
        }
    }

    private Value user(int number) {
        return tables.ref(Tables.USERS, number);
    }

    private Value group(int number) {
        return tables.ref(Tables.GROUPS, number);
    }

    private static Stream<Integer> range(int count) {
        return IntStream.range(0, count).boxed();
    }
}
