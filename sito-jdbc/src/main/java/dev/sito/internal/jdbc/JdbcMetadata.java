package dev.sito.internal.jdbc;

import dev.sito.internal.text.Names;
import java.lang.reflect.Method;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.ResultSet;
import java.sql.RowIdLifetime;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A kind of object is a schema, and an object or a tabular section is a table in it. Only what the user may read is listed. */
public final class JdbcMetadata extends Partial {
    private static final String VERSION =
            Objects.toString(JdbcMetadata.class.getPackage().getImplementationVersion(), "0.0");
    private static final Pattern TRUE = Pattern.compile(
            "isReadOnly|allTablesAreSelectable|nullPlusNonNullIsNull|nullsAreSortedLow|storesMixedCase(Quoted)?Identifiers|supports(ColumnAliasing|TableCorrelationNames|ExpressionsInOrderBy|OrderByUnrelated|GroupBy\\w*|LikeEscapeClause|\\w*OuterJoins|Union(All)?|SubqueriesInIns|CorrelatedSubqueries|SchemasInDataManipulation|NonNullableColumns)");

    /** The columns of numbers in the answers. The rest are text. */
    private static final Pattern NUMERIC = Pattern.compile(
            "\\w*(DATA_TYPE|_SIZE|_LENGTH|_DIGITS|_RADIX|_SUB|_POSITION|_SEQ|_SCALE)|NULLABLE|PRECISION|SEARCHABLE");

    private final JdbcConnection connection;

    JdbcMetadata(JdbcConnection connection) {
        this.connection = connection;
    }

    public static int versionPart(int index) {
        return Integer.parseInt(VERSION.split("\\D+", -1)[index]);
    }

    @Override
    void requireOpen() throws SQLException {
        connection.requireOpen();
    }

    /** Whatever is not named here is absent, unsupported or without a limit. */
    @Override
    @Nullable
    Object otherwise(Method method, @Nullable Object[] arguments) throws SQLException {
        Class<?> type = method.getReturnType();
        return switch (method.getName()) {
            case "getConnection" -> connection.face;
            case "getURL" -> connection.address.toString();
            case "getUserName" -> connection.address.get("user");
            case "getDatabaseProductName", "getDriverName" -> "Sito";
            case "getDatabaseProductVersion", "getDriverVersion" -> VERSION;
            case "getDatabaseMajorVersion", "getDriverMajorVersion" -> versionPart(0);
            case "getDatabaseMinorVersion", "getDriverMinorVersion" -> versionPart(1);
            case "getJDBCMajorVersion" -> 4;
            case "getJDBCMinorVersion" -> 2;
            // A double quote starts a string in a 1C query.
            case "getIdentifierQuoteString" -> "`";
            case "getSearchStringEscape" -> "\\";
            case "getCatalogSeparator" -> ".";
            case "getSchemaTerm" -> "kind";
            case "getSQLKeywords" -> "ALLOWED,AUTOORDER,HIERARCHY,REFS,TOP,TOTALS";
            case "getSQLStateType" -> DatabaseMetaData.sqlStateSQL;
            case "getDefaultTransactionIsolation" -> Connection.TRANSACTION_READ_COMMITTED;
            case "getResultSetHoldability" -> ResultSet.HOLD_CURSORS_OVER_COMMIT;
            case "getRowIdLifetime" -> RowIdLifetime.ROWID_UNSUPPORTED;
            case "getMaxLogicalLobSize" -> 0L;
            case "supportsTransactionIsolationLevel" ->
                Objects.equals(arguments[0], Connection.TRANSACTION_READ_COMMITTED);
            case "supportsResultSetType" -> Objects.equals(arguments[0], ResultSet.TYPE_FORWARD_ONLY);
            case "supportsResultSetConcurrency" ->
                Arrays.asList(arguments).equals(List.of(ResultSet.TYPE_FORWARD_ONLY, ResultSet.CONCUR_READ_ONLY));
            case "getCatalogs" -> answer("TABLE_CAT", Stream.of());
            case "unwrap" -> super.otherwise(method, arguments);
            default ->
                type == boolean.class
                        ? TRUE.matcher(method.getName()).matches()
                        : type == int.class
                                ? (Object) 0
                                : type == String.class ? "" : answer("TABLE_CAT TABLE_SCHEM TABLE_NAME", Stream.of());
        };
    }

    public ResultSet getTableTypes() {
        return answer("TABLE_TYPE", Stream.of(Map.of("TABLE_TYPE", "TABLE")));
    }

    public ResultSet getSchemas() throws SQLException {
        return getSchemas(null, null);
    }

    public ResultSet getSchemas(@Nullable String catalog, @Nullable String schemas) throws SQLException {
        return answer(
                "TABLE_SCHEM TABLE_CATALOG",
                tables(schemas, null)
                        .map(JdbcMetadata::schema)
                        .distinct()
                        .map(schema -> Map.of("TABLE_SCHEM", schema)));
    }

    public ResultSet getTables(
            @Nullable String catalog, @Nullable String schemas, @Nullable String names, String @Nullable [] types)
            throws SQLException {
        return answer(
                "TABLE_CAT TABLE_SCHEM TABLE_NAME TABLE_TYPE REMARKS TYPE_CAT TYPE_SCHEM TYPE_NAME SELF_REFERENCING_COL_NAME REF_GENERATION",
                tables(schemas, names)
                        .filter(table -> types == null || Arrays.asList(types).contains("TABLE"))
                        .map(table -> about(table, Map.of("TABLE_TYPE", "TABLE"))));
    }

    public ResultSet getColumns(
            @Nullable String catalog, @Nullable String schemas, @Nullable String names, @Nullable String columns)
            throws SQLException {
        Predicate<String> wanted = like(columns);
        return answer(
                "TABLE_CAT TABLE_SCHEM TABLE_NAME COLUMN_NAME DATA_TYPE TYPE_NAME COLUMN_SIZE BUFFER_LENGTH DECIMAL_DIGITS NUM_PREC_RADIX NULLABLE REMARKS COLUMN_DEF SQL_DATA_TYPE"
                        + " SQL_DATETIME_SUB CHAR_OCTET_LENGTH ORDINAL_POSITION IS_NULLABLE SCOPE_CATALOG SCOPE_SCHEMA SCOPE_TABLE SOURCE_DATA_TYPE IS_AUTOINCREMENT IS_GENERATEDCOLUMN",
                tables(schemas, names)
                        .flatMap(table -> table.columns().stream()
                                .filter(column -> wanted.test(column.name()))
                                .map(column -> about(table, described(table, column)))));
    }

    public ResultSet getPrimaryKeys(@Nullable String catalog, @Nullable String schema, String name)
            throws SQLException {
        return answer(
                "TABLE_CAT TABLE_SCHEM TABLE_NAME COLUMN_NAME KEY_SEQ PK_NAME",
                tables(schema, name)
                        .flatMap(table -> table.key().stream()
                                .sorted()
                                .map(column -> about(
                                        table,
                                        Map.of(
                                                "COLUMN_NAME",
                                                column,
                                                "KEY_SEQ",
                                                table.key().indexOf(column) + 1)))));
    }

    public ResultSet getTypeInfo() {
        return answer(
                "TYPE_NAME DATA_TYPE PRECISION LITERAL_PREFIX LITERAL_SUFFIX CREATE_PARAMS NULLABLE CASE_SENSITIVE SEARCHABLE UNSIGNED_ATTRIBUTE FIXED_PREC_SCALE AUTO_INCREMENT"
                        + " LOCAL_TYPE_NAME MINIMUM_SCALE MAXIMUM_SCALE SQL_DATA_TYPE SQL_DATETIME_SUB NUM_PREC_RADIX",
                Stream.of(SqlType.values())
                        .filter(type -> type != SqlType.INTEGER)
                        .sorted(Comparator.comparing(type -> type.code))
                        .map(type -> Map.of(
                                "TYPE_NAME",
                                type.name,
                                "DATA_TYPE",
                                type.code,
                                "NULLABLE",
                                DatabaseMetaData.typeNullable,
                                "SEARCHABLE",
                                DatabaseMetaData.typeSearchable)));
    }

    private static Map<String, Object> described(Link.Listed table, Link.Column column) {
        // Undefined is given as NULL.
        boolean nullable = column.nullable() || column.type().isEmpty();
        return Map.of(
                "COLUMN_NAME",
                column.name(),
                "DATA_TYPE",
                SqlType.of(column).code,
                "TYPE_NAME",
                SqlType.nameOf(column),
                "COLUMN_SIZE",
                column.type().isEmpty() ? 0 : column.size(),
                "DECIMAL_DIGITS",
                column.scale(),
                "NULLABLE",
                nullable ? DatabaseMetaData.columnNullable : DatabaseMetaData.columnNoNulls,
                "IS_NULLABLE",
                nullable ? "YES" : "NO",
                "ORDINAL_POSITION",
                table.columns().indexOf(column) + 1,
                "IS_AUTOINCREMENT",
                "NO",
                "IS_GENERATEDCOLUMN",
                "NO");
    }

    /** A table is also found by its full name, which is what a person types. */
    private Stream<Link.Listed> tables(@Nullable String schemas, @Nullable String names) throws SQLException {
        Predicate<String> inSchema = like(schemas);
        Predicate<String> named = like(names);
        return connection.link.tables().stream()
                .filter(table -> inSchema.test(schema(table))
                        && (named.test(name(table)) || Names.same(table.name(), String.valueOf(names))))
                .sorted(Comparator.comparing(JdbcMetadata::schema).thenComparing(Link.Listed::name));
    }

    private static Predicate<String> like(@Nullable String pattern) {
        String regex = Pattern.compile("\\\\?.")
                .matcher(Names.fold(Objects.toString(pattern, "%")).replaceAll("%+", "%"))
                .replaceAll(part -> Matcher.quoteReplacement(
                        part.group().equals("%")
                                ? ".*"
                                : part.group().equals("_")
                                        ? "."
                                        : Pattern.quote(part.group()
                                                .substring(part.group().length() - 1))));
        return name -> Names.fold(name).matches(regex);
    }

    private static String schema(Link.Listed table) {
        return table.name().substring(0, table.name().indexOf('.'));
    }

    private static String name(Link.Listed table) {
        return table.name().substring(table.name().indexOf('.') + 1);
    }

    private static Map<String, Object> about(Link.Listed table, Map<String, Object> more) {
        Map<String, Object> row = new HashMap<>(more);
        row.putAll(Map.of("TABLE_SCHEM", schema(table), "TABLE_NAME", name(table)));
        return row;
    }

    /** A column that a row leaves out is NULL. */
    private static ResultSet answer(String header, Stream<Map<String, Object>> rows) {
        List<Link.Column> columns = Stream.of(header.split(" "))
                .map(name -> Link.Column.of(name, List.of(NUMERIC.matcher(name).matches() ? "Integer" : "String")))
                .toList();
        Iterator<Map<String, Object>> rest = rows.toList().iterator();
        return new JdbcResult(null, new Link.Rows() {
                    @Override
                    public List<Link.Column> columns() {
                        return columns;
                    }

                    @Override
                    public @Nullable List<@Nullable Object> next() {
                        Map<String, Object> row = rest.hasNext() ? rest.next() : null;
                        return row == null
                                ? null
                                : columns.stream()
                                        .<@Nullable Object>map(column -> row.get(column.name()))
                                        .toList();
                    }

                    @Override
                    public void close() {}
                })
                .face;
    }
}
