package dev.sito.bench;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One kind of user: how Sito logs them in, and what a person would write for them in SQL, where the documents are {@code d}.
 *
 * @param parameters their session parameters, as a data file would give them
 * @param policies well-written conditions that serve any user, who is named by the setting {@code bench.me}
 * @param sees whether they may read a document
 */
record Reader(
        String name,
        Path configuration,
        List<String> roles,
        String parameters,
        UUID id,
        String tuned,
        List<String> policies,
        Predicate<Generator.Document> sees) {
    static List<Reader> all(Tables tables, Company company) {
        return List.of(
                byValues("narrow", Company.NARROW_USER, tables, company),
                byValues("wide", Company.WIDE_USER, tables, company),
                byValues("groups", Company.USER_IN_MANY_GROUPS, tables, company),
                byKeys(tables),
                listing(
                        "older",
                        Tables.OLDER,
                        Map.of("User", reference(Tables.USERS, Company.NARROW_USER), "Restricting", "true"),
                        new Policies(tables).older(),
                        tables,
                        company),
                listing("module", Tables.MODULE, Map.of(), new Policies(tables).module(), tables, company));
    }

    private static Reader byValues(String name, int user, Tables tables, Company company) {
        List<Company.Group> groups = company.groupsOf(user);
        return new Reader(
                name,
                Tables.DEMO,
                demoRoles(),
                parameters(Map.of("АвторизованныйПользователь", reference(Tables.USERS, user))),
                tables.ref(Tables.USERS, user).id(),
                tuned(groups, tables),
                new Policies(tables).byValues(),
                document -> allows(groups, document));
    }

    private static Reader byKeys(Tables tables) {
        List<Integer> keys = Company.keysOf(Company.NARROW_USER);
        String parameters = parameters(Map.of(
                "ОграничениеДоступаНаУровнеЗаписейУниверсально",
                "true",
                "РазрешенныйНаборГруппДоступа",
                reference(Tables.KEY_SETS, Company.NARROW_USER),
                "СпискиСОтключеннымОграничениемЧтения",
                "'Справочник._ДемоОрганизации;Справочник._ДемоМестаХранения;'"));
        String tuned =
                "d.ref IN (SELECT k.\"объект.id\" FROM %s k WHERE k.\"объект.tag\" = %d AND k.\"ключдоступапользователей\" IN %s)"
                        .formatted(
                                tables.sql(Tables.OBJECT_KEYS),
                                tables.tag(Tables.DOCUMENTS),
                                tables.literals(Tables.KEYS, keys));
        return new Reader(
                "keys",
                Tables.DEMO,
                demoRoles(),
                parameters,
                tables.ref(Tables.KEY_SETS, Company.NARROW_USER).id(),
                tuned,
                new Policies(tables).byKeys(),
                document -> keys.contains(Company.keyOf(document.organization(), document.store())));
    }

    /** As narrow, where groups list only organizations and stores. */
    private static Reader listing(
            String name,
            Path configuration,
            Map<String, String> parameters,
            List<String> policies,
            Tables tables,
            Company company) {
        List<Company.Group> groups = company.groupsOf(Company.NARROW_USER).stream()
                .map(group -> new Company.Group(group.organizations(), group.stores(), Company.Choice.ALL))
                .toList();
        return new Reader(
                name,
                configuration,
                List.of("Reader"),
                parameters(parameters),
                tables.ref(Tables.USERS, Company.NARROW_USER).id(),
                tuned(groups, tables),
                policies,
                document -> allows(groups, document));
    }

    private static List<String> demoRoles() {
        return List.of("_ДемоЧтениеДокументовПокупателей", "_ДемоЧтениеНСИ");
    }

    private static String reference(String table, int number) {
        return "{" + table + ": '" + number + "'}";
    }

    private static String parameters(Map<String, String> values) {
        return values.entrySet().stream()
                .map(value -> value.getKey() + ": " + value.getValue())
                .collect(joining(", ", "{", "}"));
    }

    private static String tuned(List<Company.Group> groups, Tables tables) {
        return groups.stream()
                .map(group -> {
                    List<Integer> partners = IntStream.range(0, Company.PARTNERS)
                            .filter(partner -> group.partnerGroups().listed().contains(Company.groupOfPartner(partner)))
                            .boxed()
                            .toList();
                    return Stream.of(
                                    among("организация", group.organizations(), Tables.ORGANIZATIONS, tables),
                                    among("местохранения", group.stores(), Tables.STORES, tables),
                                    among(
                                            "партнер",
                                            new Company.Choice(
                                                    group.partnerGroups().allButListed(), partners),
                                            Tables.PARTNERS,
                                            tables))
                            .flatMap(Optional::stream)
                            .collect(joining(" AND ", "(", ")"));
                })
                .collect(joining(" OR "));
    }

    private static Optional<String> among(String column, Company.Choice choice, String table, Tables tables) {
        return choice.equals(Company.Choice.ALL)
                ? Optional.empty()
                : Optional.of("d.\"" + column + (choice.allButListed() ? "\" NOT IN " : "\" IN ")
                        + tables.literals(table, choice.listed()));
    }

    private static boolean allows(List<Company.Group> groups, Generator.Document document) {
        BiPredicate<Company.Choice, Integer> has =
                (choice, value) -> choice.listed().contains(value) != choice.allButListed();
        return groups.stream()
                .anyMatch(group -> has.test(group.organizations(), document.organization())
                        && has.test(group.stores(), document.store())
                        && has.test(group.partnerGroups(), Company.groupOfPartner(document.partner())));
    }
}
