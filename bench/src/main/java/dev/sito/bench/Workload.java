package dev.sito.bench;

import dev.sito.Reference;
import dev.sito.internal.model.Value;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * One question, as a 1C query and as SQL.
 *
 * @param sql has {@code %s} where a restriction goes, and a placeholder for each argument, in their order
 */
record Workload(String name, String query, String sql, Map<String, Object> arguments) {
    private static final int DOTTED_SHARE = 50;

    static List<Workload> of(Reader reader, Tables tables, int documents) {
        String from = " FROM " + Tables.DOCUMENTS;
        String where = " FROM " + tables.sql(Tables.DOCUMENTS) + " d WHERE (%s)";
        int visible = IntStream.range(0, documents)
                .filter(number -> isAlwaysVisible(reader, Generator.Document.numbered(number)))
                .findFirst()
                .orElseThrow();
        Generator.Document sample = Generator.Document.numbered(visible);
        Map<String, Object> filter = new LinkedHashMap<>();
        filter.put("Organization", reference(tables.ref(Tables.ORGANIZATIONS, sample.organization())));
        filter.put("Store", reference(tables.ref(Tables.STORES, sample.store())));
        return List.of(
                new Workload(
                        "total",
                        "SELECT ALLOWED COUNT(*), MAX(Date)" + from,
                        "SELECT COUNT(*), MAX(d.date)" + where,
                        Map.of()),
                new Workload(
                        "newest50",
                        "SELECT ALLOWED TOP 50 Ref, Number, Date" + from + " ORDER BY Date DESC",
                        "SELECT d.ref, d.number, d.date" + where + " ORDER BY d.date DESC FETCH FIRST 50 ROWS ONLY",
                        Map.of()),
                new Workload(
                        "by-reference",
                        "SELECT ALLOWED Number, Date" + from + " WHERE Ref = &Ref",
                        "SELECT d.number, d.date" + where + " AND d.ref = ?",
                        Map.of("Ref", reference(tables.ref(Tables.DOCUMENTS, visible)))),
                new Workload(
                        "dots",
                        "SELECT ALLOWED Number, Организация.Description, МестоХранения.Description" + from
                                + " WHERE Date >= &From",
                        "SELECT d.number, o.description, s.description FROM " + tables.sql(Tables.DOCUMENTS)
                                + " d LEFT JOIN " + tables.sql(Tables.ORGANIZATIONS)
                                + " o ON o.ref = d.\"организация\" LEFT JOIN " + tables.sql(Tables.STORES)
                                + " s ON s.ref = d.\"местохранения\" WHERE (%s) AND d.date >= ?",
                        Map.of("From", Generator.dateOf(documents - documents / DOTTED_SHARE))),
                new Workload(
                        "without-allowed",
                        "SELECT Number, Date" + from + " WHERE Организация = &Organization AND МестоХранения = &Store",
                        "SELECT d.number, d.date" + where + " AND d.\"организация\" = ? AND d.\"местохранения\" = ?",
                        filter));
    }

    /** With any partner, so that a filter on its organization and store avoids every forbidden record. */
    private static boolean isAlwaysVisible(Reader reader, Generator.Document document) {
        return IntStream.range(0, Company.PARTNER_GROUPS)
                .allMatch(partner ->
                        reader.sees().test(new Generator.Document(document.organization(), document.store(), partner)));
    }

    static Reference reference(Value.Ref value) {
        return new Reference(value.object().toString(), value.id());
    }
}
