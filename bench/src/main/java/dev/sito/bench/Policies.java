package dev.sito.bench;

import dev.sito.internal.print.Dialect;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;

/**
 * Native PostgreSQL policies, written as well as we can. No one form wins everywhere, so each restriction has several: a
 * lookup for each row, sets that are built once and hashed, and arrays that an index can take. The fastest one counts.
 */
record Policies(Tables tables) {
    private static final String ME = "(SELECT CAST(current_setting('bench.me') AS uuid))";
    private static final String ORGANIZATION = "d.\"организация\"";
    private static final String STORE = "d.\"местохранения\"";

    /** Whether a group allows a value. Both arguments are SQL. */
    private interface Test {
        String of(String group, String value);
    }

    List<String> byValues() {
        String groups = """
                SELECT m.ref FROM %s m
                JOIN %s c ON c."группапользователей.tag" = m."пользователь.tag" AND c."группапользователей.id" = m."пользователь.id"
                JOIN %s t ON t."группадоступа" = m.ref AND t."таблица.tag" = %d AND t."таблица.id" = %s
                WHERE c."пользователь.tag" = %d AND c."пользователь.id" = %s""".formatted(
                        tables.sql(Tables.MEMBERS),
                        tables.sql(Tables.COMPOSITION),
                        tables.sql(Tables.GROUP_TABLES),
                        tables.tag(Tables.TABLE_IDS),
                        tables.literal(Tables.TABLE_IDS, 0),
                        tables.tag(Tables.USERS),
                        ME);
        Test partner = (group, value) -> listed(Tables.PARTNER_GROUPS, Tables.PARTNERS)
                .of(
                        group,
                        "(SELECT p.\"группазначенийдоступа.id\" FROM %s p WHERE p.\"значениедоступа.tag\" = %d AND p.\"значениедоступа.id\" = %s)"
                                .formatted(tables.sql(Tables.VALUE_GROUPS), tables.tag(Tables.PARTNERS), value));
        String anyPartner =
                "NOT EXISTS (SELECT 1 FROM %s v WHERE v.\"группадоступа\" = g AND v.\"значениедоступа.tag\" = %d) AND %s"
                        .formatted(
                                tables.sql(Tables.VALUES),
                                tables.tag(Tables.PARTNER_GROUPS),
                                allButListed("g", Tables.PARTNERS));
        return forms(
                groups,
                listed(Tables.ORGANIZATIONS, Tables.ORGANIZATIONS),
                listed(Tables.STORES, Tables.STORES),
                partner.of("g", "d.\"партнер\""),
                anyPartner,
                allowed(Tables.ORGANIZATIONS),
                allowed(Tables.STORES));
    }

    List<String> older() {
        String groups =
                "SELECT team FROM %s WHERE \"user\" = %s".formatted(tables.sql("InformationRegister.Members"), ME);
        BiFunction<String, String, String> grants =
                (kind, table) -> "FROM %s v WHERE v.team = g AND v.kind = '%s' AND v.\"object.tag\" = %d"
                        .formatted(
                                tables.sql("InformationRegister.Grants"),
                                tables.kind(kind).id(),
                                tables.tag(table));
        UnaryOperator<String> free = kind -> "NOT EXISTS (SELECT 1 FROM %s k WHERE k.team = g AND k.kind = '%s')"
                .formatted(
                        tables.sql("InformationRegister.RestrictedKinds"),
                        tables.kind(kind).id());
        return listing(groups, grants, free, "v.\"object.id\"", "Organization", "Store");
    }

    /** These leave out what is inherited, which the data does not use. */
    List<String> module() {
        String groups = "SELECT m.ref FROM %s m JOIN %s u ON u.ref = m.ref AND NOT u.deletionmark WHERE %s = %s"
                .formatted(
                        tables.sql(Tables.USER_GROUPS + ".Members"),
                        tables.sql(Tables.USER_GROUPS),
                        Dialect.postgres().fold("m.\"user\""),
                        Dialect.postgres().fold("CAST(current_user AS text)"));
        BiFunction<String, String, String> grants =
                (kind, table) -> "FROM %s v WHERE v.ref = g AND v.read AND v.\"value.tag\" = %d"
                        .formatted(tables.sql(Tables.USER_GROUPS + ".Values"), tables.tag(table));
        UnaryOperator<String> free = kind -> "NOT EXISTS (SELECT 1 FROM %s k WHERE k.ref = g AND k.kind = '%s')"
                .formatted(
                        tables.sql(Tables.USER_GROUPS + ".Kinds"),
                        tables.moduleKind(kind).id());
        return listing(groups, grants, free, "v.\"value.id\"", "Organizations", "Stores");
    }

    /** Where the group {@code g} lists the values that it {@code grants} of a kind, or is {@code free} of that kind. */
    private List<String> listing(
            String groups,
            BiFunction<String, String, String> grants,
            UnaryOperator<String> free,
            String id,
            String organizations,
            String stores) {
        BiFunction<String, String, Test> test =
                (kind, table) -> (group, value) -> "(EXISTS (SELECT 1 %s AND %s = %s) OR %s)"
                        .formatted(grants.apply(kind, table), id, value, free.apply(kind));
        BiFunction<String, String, String> set =
                (kind, table) -> "SELECT %s AS id %s UNION ALL SELECT ref FROM %s WHERE %s"
                        .formatted(id, grants.apply(kind, table), tables.sql(table), free.apply(kind));
        return forms(
                groups,
                test.apply(organizations, Tables.ORGANIZATIONS),
                test.apply(stores, Tables.STORES),
                "TRUE",
                "TRUE",
                set.apply(organizations, Tables.ORGANIZATIONS),
                set.apply(stores, Tables.STORES));
    }

    List<String> byKeys() {
        String keys = "SELECT s.\"ключдоступа\" FROM %s s WHERE s.\"наборгруппдоступа\" = %s"
                .formatted(tables.sql(Tables.SET_KEYS), ME);
        String objects =
                "SELECT k.\"объект.id\" FROM %s k WHERE k.\"объект.tag\" = %d AND k.\"ключдоступапользователей\" = ANY(ARRAY(%s))"
                        .formatted(tables.sql(Tables.OBJECT_KEYS), tables.tag(Tables.DOCUMENTS), keys);
        return List.of(
                "(SELECT k.\"ключдоступапользователей\" FROM %s k WHERE k.\"объект.tag\" = %d AND k.\"объект.id\" = d.ref) = ANY(ARRAY(%s))"
                        .formatted(tables.sql(Tables.OBJECT_KEYS), tables.tag(Tables.DOCUMENTS), keys),
                "d.ref IN (" + objects + ")",
                "d.ref = ANY(ARRAY(" + objects + "))");
    }

    /** {@code organizations} and {@code stores} select the ids that the group {@code g} allows. */
    private static List<String> forms(
            String groups,
            Test organization,
            Test store,
            String partner,
            String anyPartner,
            String organizations,
            String stores) {
        String mine = "unnest(ARRAY(" + groups + ")) g";
        String perRow = "EXISTS (SELECT 1 FROM %s WHERE %s AND %s AND %s)"
                .formatted(mine, organization.of("g", ORGANIZATION), store.of("g", STORE), partner);
        String pairs = "(%s, %s) IN (SELECT o.id, s.id FROM %s, LATERAL (%s) o, LATERAL (%s) s WHERE "
                .formatted(ORGANIZATION, STORE, mine, organizations, stores);
        String hashed = "(%s%s) OR %sNOT (%s)) AND %s)".formatted(pairs, anyPartner, pairs, anyPartner, perRow);
        BinaryOperator<String> indexed = (column, ids) ->
                "%s = ANY(ARRAY(SELECT DISTINCT x.id FROM %s, LATERAL (%s) x))".formatted(column, mine, ids);
        return List.of(
                hashed,
                indexed.apply(ORGANIZATION, organizations) + " AND " + indexed.apply(STORE, stores) + " AND " + hashed,
                perRow);
    }

    private Test listed(String listed, String restricted) {
        return (group, value) -> "(EXISTS (SELECT 1 %s AND v.\"значениедоступа.id\" = %s) <> %s)"
                .formatted(values(group, listed), value, allButListed(group, restricted));
    }

    private String allowed(String table) {
        return "SELECT v.\"значениедоступа.id\" AS id %s AND NOT %s UNION ALL SELECT ref FROM %s WHERE %s AND ref NOT IN (SELECT v.\"значениедоступа.id\" %s)"
                .formatted(
                        values("g", table),
                        allButListed("g", table),
                        tables.sql(table),
                        allButListed("g", table),
                        values("g", table));
    }

    private String values(String group, String table) {
        return "FROM %s v WHERE v.\"группадоступа\" = %s AND v.\"значениедоступа.tag\" = %d"
                .formatted(tables.sql(Tables.VALUES), group, tables.tag(table));
    }

    private String allButListed(String group, String table) {
        return "COALESCE((SELECT f.\"всеразрешены\" FROM %s f WHERE f.\"группадоступа\" = %s AND f.\"типзначенийдоступа.tag\" = %d), TRUE)"
                .formatted(tables.sql(Tables.DEFAULTS), group, tables.tag(table));
    }
}
