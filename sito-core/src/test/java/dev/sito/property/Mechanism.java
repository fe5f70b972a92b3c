package dev.sito.property;

import dev.sito.testing.TestDatabase;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The engine's own means that generated queries must reach. No result shows them, so they are told from the SQL. */
enum Mechanism {
    BARRIER,
    MASKS,
    CURRENT_TOTALS,
    MONTHLY_TOTALS,
    LARGE_LIST,
    ACCESS_DATA_READ_AHEAD,
    ACCESS_DATA_TOO_LARGE,
    ACCESS_DATA_FROM_CACHE;

    private static final String PERMITS = Schema.PERMIT.toLowerCase(Locale.ROOT);

    /** Takes the statements of three runs of a query: with the specialise step off, with it on, and the same again. */
    static List<Mechanism> seenIn(String query, List<String> literal, List<String> first, List<String> second) {
        String sql = String.join("\n", first);
        return Arrays.stream(values())
                .filter(mechanism -> switch (mechanism) {
                    case BARRIER -> sql.contains("(SELECT * FROM \"");
                    case MASKS -> sql.contains("WIDTH_BUCKET(");
                    case CURRENT_TOTALS -> sql.contains("#totals\"");
                    case MONTHLY_TOTALS -> sql.contains("#months\"");
                    case LARGE_LIST ->
                        query.contains(Batch.temporaryName(0))
                                && !query.contains("HIERARCHY")
                                && !query.contains("TOTALS")
                                && (sql.contains("force_custom_plan") || sql.contains("TEMPORARY TABLE"));
                    case ACCESS_DATA_READ_AHEAD -> selects(first) > selects(literal);
                    // The set was read ahead, and yet the query's own statement has to read it.
                    case ACCESS_DATA_TOO_LARGE ->
                        !query.contains(Schema.PERMIT)
                                && selects(literal) == 1
                                && first.stream()
                                                .filter(text -> text.contains(PERMITS))
                                                .count()
                                        > 1;
                    case ACCESS_DATA_FROM_CACHE ->
                        selects(first) > selects(literal)
                                && selects(second) == selects(literal)
                                && !sql.contains(PERMITS);
                })
                .toList();
    }

    /** Each on each database that has it. */
    static Stream<String> all() {
        return Stream.concat(
                Arrays.stream(values()).map(mechanism -> mechanism.on(TestDatabase.POSTGRES)),
                Arrays.stream(values())
                        .filter(mechanism -> mechanism != MASKS && mechanism != ACCESS_DATA_FROM_CACHE)
                        .map(mechanism -> mechanism.on(TestDatabase.H2)));
    }

    String on(TestDatabase database) {
        return this + " on " + database;
    }

    /** Those that read the configuration's tables. */
    private static long selects(List<String> statements) {
        return statements.stream()
                .filter(text -> text.matches("(?s).*FROM \"(catalog|document|\\w+register)\\..*"))
                .count();
    }
}
