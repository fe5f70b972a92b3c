package dev.sito.internal.infobase;

import static java.util.Objects.requireNonNull;

import dev.sito.internal.model.Kind;
import dev.sito.internal.model.Table;
import dev.sito.internal.text.Failure;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds where an infobase keeps the rows of an object. */
public final class StoredTables {
    /** The table of the extensions' names and states. */
    static final String EXTENSIONS = "ExtensionsInfo";

    /** The extra dimensions of an accounting register's entries. */
    static final String EXT_DIMENSIONS = "AccRgED";

    private static final Map<Kind, String> WORDS = Map.ofEntries(
            Map.entry(Kind.CATALOG, "Reference"),
            Map.entry(Kind.DOCUMENT, "Document"),
            Map.entry(Kind.ENUM, "Enum"),
            Map.entry(Kind.CHART_OF_CHARACTERISTIC_TYPES, "Chrc"),
            Map.entry(Kind.CHART_OF_ACCOUNTS, "Acc"),
            Map.entry(Kind.CHART_OF_CALCULATION_TYPES, "CKinds"),
            Map.entry(Kind.BUSINESS_PROCESS, "BPr"),
            Map.entry(Kind.ROUTE_POINT, "BPrPoints"),
            Map.entry(Kind.TASK, "Task"),
            Map.entry(Kind.EXCHANGE_PLAN, "Node"),
            Map.entry(Kind.CONSTANT, "Const"),
            Map.entry(Kind.INFORMATION_REGISTER, "InfoRg"),
            Map.entry(Kind.ACCUMULATION_REGISTER, "AccumRg"),
            Map.entry(Kind.ACCOUNTING_REGISTER, "AccRg"),
            Map.entry(Kind.CALCULATION_REGISTER, "CRg"),
            Map.entry(Kind.SEQUENCE, "Seq"));

    /** Under old compatibility modes, constants are the columns of one table. */
    private static final String ALL_CONSTANTS = "Consts";

    private static final Pattern OF_RECORDS =
            Pattern.compile("(" + String.join("|", WORDS.values()) + "|" + ALL_CONSTANTS + ")\\d*");

    private final StoredBase base;
    private final DbNames names;
    private final List<String> separators;
    private final List<StoredSchema> schemas = new ArrayList<>();

    public StoredTables(StoredBase base) {
        this.base = base;
        this.names = new DbNames(base.files(StoredBase.PARAMS));
        this.separators = names.separators();
        new TreeMap<>(base.schemas()).forEach((id, text) -> schemas.add(new StoredSchema(id, text, base.shownAs())));
    }

    /** Whether Sito ever reads the table of this name. Totals, journals, history and settings are not read. */
    public static boolean isNeeded(String name) {
        return OF_RECORDS.matcher(name).matches() || name.equals(EXTENSIONS) || name.startsWith(EXT_DIMENSIONS);
    }

    public StoredBase base() {
        return base;
    }

    /** The fields that put a table's rows in a data area, by the schema or by DBNames. A subtable may lack some. */
    List<String> separatorsOf(SchemaTable table) {
        return Stream.concat(
                        table.separators().stream().filter(name -> name.startsWith("Fld")),
                        separators.stream().filter(name -> table.field(name).isPresent()))
                .distinct()
                .toList();
    }

    public DbNames names() {
        return names;
    }

    /**
     * The tables of one name in every schema. When an extension changes an object, its rows move to a table of the same
     * name in the extensions' schema, so all of them must be read.
     */
    public List<SchemaTable> named(String name) {
        return schemas.stream().flatMap(schema -> schema.table(name).stream()).toList();
    }

    /** The names of the tables that hold the records of objects, registers and constants. */
    List<String> ofRecords() {
        return schemas.stream()
                .flatMap(schema -> schema.names().stream())
                .filter(name -> OF_RECORDS.matcher(name).matches())
                .distinct()
                .toList();
    }

    /** The number by which references name a type, if the infobase knows its object. */
    Optional<Long> number(Kind kind, String objectId) {
        return names.number(objectId, requireNonNull(WORDS.get(kind)));
    }

    /** Never empty. For a tabular section these are its owner's tables. */
    List<SchemaTable> of(Table table) {
        Table main = table.main();
        String id = main.identity().id();
        Kind kind = main.object().kind();
        List<SchemaTable> found =
                names.name(id, requireNonNull(WORDS.get(kind))).map(this::named).orElse(List.of());
        if (found.isEmpty() && kind == Kind.CONSTANT) {
            String field = name(id, "Fld", main);
            found = ofRecords().stream()
                    .filter(name -> name.startsWith(ALL_CONSTANTS))
                    .flatMap(name -> named(name).stream())
                    .filter(constants -> constants.field(field).isPresent())
                    .toList();
        }
        if (found.isEmpty()) {
            throw Failure.badInput(InfobaseMessage.NOT_IN_SCHEMA.of(main));
        }
        // The table that the rows have moved from is left empty, and without the extension's columns.
        return found.size() > 1 && !hasRows(found.get(0)) ? found.subList(1, found.size()) : found;
    }

    private boolean hasRows(SchemaTable table) {
        boolean[] found = {false};
        scan(table).forEach(row -> found[0] = true);
        return found[0];
    }

    /** {@code what} is for the message, if DBNames lacks it. */
    String name(String id, String kind, Object what) {
        return names.name(id, kind).orElseThrow(() -> Failure.badInput(InfobaseMessage.NOT_IN_DB_NAMES.of(what)));
    }

    public Scan scan(SchemaTable table) {
        return new Scan(table, base.table(table));
    }
}
