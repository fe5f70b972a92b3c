package dev.sito.internal.store;

import static java.util.stream.Collectors.joining;

import dev.sito.internal.layout.Layout;
import dev.sito.internal.text.Failure;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Pattern;
import org.postgresql.Driver;
import org.postgresql.PGProperty;

/**
 * The schemas in which PostgreSQL looks for a table. Sito's tables lie in the first, and are never taken from a later one,
 * which may hold another Sito's.
 */
record SearchPath(List<String> schemas) {
    /** H2 looks only where it creates. */
    static final SearchPath NONE = new SearchPath(List.of());

    /** The name of Sito's schema, in SQL. Only PostgreSQL's own schemas can begin with pg_. */
    static final String FIRST =
            "(SELECT name FROM UNNEST(current_schemas(false)) WITH ORDINALITY path(name, place) WHERE name !~ '^pg_' ORDER BY place LIMIT 1)";

    private static final String OWN_NAME = "$user";
    private static final Pattern NAME = Pattern.compile("\"((?:[^\"]|\"\")*)\"|[^,\\s]+");
    private static final Pattern CAPITALS = Pattern.compile("[A-Z]+");
    private static final Pattern OPTION = Pattern.compile("search_path=((?:\\\\.|\\S)+)");

    private record Setting(String path, boolean setInSession) {}

    /** Call it in a transaction. It fails if the tables could end up in a schema that was not meant. */
    static SearchPath of(PostgresConnection connection, Transaction transaction) throws SQLException {
        Setting setting = transaction
                .query(
                        "SELECT setting, source = 'session' AND setting <> reset_val FROM pg_settings WHERE name = 'search_path'",
                        row -> new Setting(row.getString(1), row.getBoolean(2)))
                .get(0);
        // A pooler may be set to drop what the URL asks for.
        boolean mayBeDropped = connection.isPooled() || (!connection.isDirect() && !setting.setInSession());
        Optional<String> asked =
                mayBeDropped ? inUrl(connection.jdbc.getMetaData().getURL()) : Optional.empty();
        SearchPath path = parse(asked.orElse(setting.path()));
        String first = path.first(transaction);
        if (connection.isPooled() && asked.isEmpty() && setting.setInSession() && hasOtherSito(transaction, first)) {
            throw Failure.badInput(StoreMessage.SHARED_SEARCH_PATH.of());
        }
        return path;
    }

    /** Holds until the transaction ends, whatever another client of a pooler has set. */
    String setLocally() {
        return "SET LOCAL search_path = " + schemas.stream().map(Layout::quote).collect(joining(", "));
    }

    /** PostgreSQL passes over a schema that is missing or forbidden, so a slip in a name would lead to the next one. */
    private String first(Transaction transaction) {
        for (String name : schemas) {
            if (name.startsWith("pg_")) {
                continue;
            }
            List<String> found = transaction.query(
                    "SELECT nspname FROM pg_namespace WHERE nspname = COALESCE(CAST(NULLIF(?, '$user') AS name), current_user) AND has_schema_privilege(oid, 'USAGE')",
                    row -> row.getString(1),
                    name);
            if (!found.isEmpty()) {
                return found.get(0);
            }
            if (!name.equals(OWN_NAME)) {
                throw Failure.badInput(StoreMessage.NO_SCHEMA.of(name));
            }
        }
        throw Failure.badInput(StoreMessage.NO_SCHEMA.of(String.join(", ", schemas)));
    }

    private static boolean hasOtherSito(Transaction transaction, String schema) {
        return !transaction
                .query(
                        "SELECT 1 FROM pg_tables WHERE tablename = ? AND schemaname <> ? AND schemaname !~ '^pg_'",
                        row -> true,
                        Format.TABLE,
                        schema)
                .isEmpty();
    }

    private static Optional<String> inUrl(String url) {
        Properties properties = Driver.parseURL(url, null);
        if (properties == null) {
            return Optional.empty();
        }
        return Optional.ofNullable(PGProperty.CURRENT_SCHEMA.getOrNull(properties))
                .or(() -> OPTION.matcher(properties.getProperty(PGProperty.OPTIONS.getName(), ""))
                        .results()
                        .map(match -> match.group(1).replaceAll("\\\\(.)", "$1"))
                        .reduce((earlier, later) -> later));
    }

    /** PostgreSQL folds only the Latin letters of a name without quotes. */
    private static SearchPath parse(String path) {
        return new SearchPath(NAME.matcher(path)
                .results()
                .map(name -> name.group(1) != null
                        ? name.group(1).replace("\"\"", "\"")
                        : CAPITALS.matcher(name.group())
                                .replaceAll(capitals -> capitals.group().toLowerCase(Locale.ROOT)))
                .toList());
    }
}
