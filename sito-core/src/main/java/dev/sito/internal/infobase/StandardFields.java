package dev.sito.internal.infobase;

import dev.sito.internal.model.Field;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Value;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Where the platform keeps the standard fields of a table, and what their stored values mean. */
final class StandardFields {
    /** Those that have a field of their own in the stored schema, with the names that it may have there. */
    private static final Map<Standard, List<String>> STORED = Map.ofEntries(
            named(Standard.REF, "ID", SchemaTable.OWNER),
            named(Standard.DELETION_MARK, "Marked"),
            named(Standard.CODE, "Code"),
            named(Standard.DESCRIPTION, "Description", "Name"),
            named(Standard.PARENT, "ParentID"),
            named(Standard.OWNER, "OwnerID"),
            named(Standard.IS_FOLDER, "Folder"),
            named(Standard.NUMBER, "Number"),
            named(Standard.DATE, "Date_Time"),
            named(Standard.POSTED, "Posted"),
            named(Standard.ORDER, "OrderField"),
            named(Standard.PERIOD, "Period"),
            named(Standard.RECORDER, "Recorder"),
            named(Standard.ACTIVE, "Active"),
            named(Standard.RECORD_TYPE, "RecordKind", "Correspond"),
            named(Standard.ACCOUNT, "Account"),
            named(Standard.ACCOUNT_DR, "AccountDt"),
            named(Standard.ACCOUNT_CR, "AccountCt"),
            named(Standard.ACCOUNT_TYPE, "Kind"),
            named(Standard.OFF_BALANCE, "OffBalance"),
            named(Standard.EXT_DIMENSION_TYPE, "DimKind"),
            named(Standard.TURNOVERS_ONLY, "TurnoverOnly"),
            named(Standard.VALUE_TYPE, "Type"),
            named(Standard.CALCULATION_TYPE, "CalcKind", "BaseCKBaseCK", "LeadingCKLeadingCK", "DisplacedCKDisplCK"),
            named(Standard.ACTION_PERIOD_IS_BASIC, "BaseAsAct"),
            named(Standard.REGISTRATION_PERIOD, "Period"),
            named(Standard.REVERSING_ENTRY, "Storno"),
            named(Standard.ACTION_PERIOD, "ActionPeriod"),
            named(Standard.BEG_OF_ACTION_PERIOD, "APDateFrom"),
            named(Standard.END_OF_ACTION_PERIOD, "APDateTill"),
            named(Standard.BEG_OF_BASE_PERIOD, "BPDateFrom"),
            named(Standard.END_OF_BASE_PERIOD, "BPDateTill"),
            named(Standard.STARTED, "Started"),
            named(Standard.COMPLETED, "Completed"),
            named(Standard.HEAD_TASK, "HeadTask"),
            named(Standard.EXECUTED, "Executed"),
            named(Standard.BUSINESS_PROCESS, "BusinessProcess"),
            named(Standard.ROUTE_POINT, "Point"),
            named(Standard.SENT_NO, "SentNo"),
            named(Standard.RECEIVED_NO, "ReceivedNo"),
            named(Standard.EXCHANGE_DATE, "LastUpdate"));

    /** How the names of the subtables of standard tabular sections begin. */
    private static final Map<Standard, String> SECTIONS = Map.of(
            Standard.EXT_DIMENSION_TYPES, "ExtDim",
            Standard.BASE_CALCULATION_TYPES, "BaseCK",
            Standard.LEADING_CALCULATION_TYPES, "LeadingCK",
            Standard.DISPLACING_CALCULATION_TYPES, "DisplacedCK");

    private static final Pattern LINE_NUMBER = Pattern.compile("\\w*LineNo\\d*");
    private static final Pattern PREDEFINED_ROW = Pattern.compile("Predefined\\w+TableLine|\\w*IsMetadata\\w*");

    /** An unload has no versions of rows, and a base must give the same records in each of its forms. */
    private static final Value VERSION = Value.of("AAAAAAAAAAA=");

    private final Metadata metadata;
    private final Table table;
    private final Scan scan;

    StandardFields(Metadata metadata, Table table, Scan scan) {
        this.metadata = metadata;
        this.table = table;
        this.scan = scan;
    }

    /** Empty for a tabular section that the configuration declares. */
    static Optional<String> subtablePrefix(Table section) {
        return SECTIONS.entrySet().stream()
                .filter(standard -> section.identity().id().isEmpty()
                        && standard.getKey().word().english().equals(section.sectionName()))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    /** Gives the UUID that a row's predefined item has in the configuration, or zeros for any other row. */
    static Function<StoredRow, UUID> predefinedId(Scan scan) {
        Optional<StoredField> id = scan.find("PredefinedID");
        if (id.isPresent()) {
            return id.get()::id;
        }
        // Under old compatibility modes, that UUID is the item's own reference.
        StoredField predefined = scan.field("IsMetadata");
        StoredField reference = scan.field("ID");
        return row -> predefined.bool(row) ? reference.id(row) : Value.EMPTY_ID;
    }

    Function<StoredRow, Value> reader(Field field, Standard standard, StoredField.References references) {
        return switch (standard) {
            case DATA_VERSION -> row -> VERSION;
            case IS_FOLDER -> {
                StoredField isItem = stored(standard);
                yield row -> Value.of(!isItem.bool(row));
            }
            case RECORD_TYPE, ACCOUNT_TYPE -> byOrder(stored(standard), field);
            case LINE_NUMBER -> matching(LINE_NUMBER, field)::read;
            case PREDEFINED -> table.isSection() ? matching(PREDEFINED_ROW, field)::read : isPredefined();
            case PREDEFINED_DATA_NAME -> predefinedName();
            // Old compatibility modes have neither of these two.
            case THIS_NODE -> has("PredefinedID") || has("IsMetadata") ? isPredefined() : row -> Value.FALSE;
            case EXCHANGE_DATE -> has("LastUpdate") ? stored(standard)::read : row -> Value.NULL;
            default -> {
                StoredField stored = stored(standard);
                yield row -> stored.read(row, references);
            }
        };
    }

    private Function<StoredRow, Value> isPredefined() {
        return predefinedId(scan).andThen(id -> Value.of(!id.equals(Value.EMPTY_ID)));
    }

    /** An item that the configuration no longer has is named by its UUID. */
    private Function<StoredRow, Value> predefinedName() {
        Map<UUID, String> names = new HashMap<>(Map.of(Value.EMPTY_ID, ""));
        table.declaration().items().forEach(item -> names.put(item.id(), item.name()));
        return predefinedId(scan).andThen(id -> Value.of(names.containsKey(id) ? names.get(id) : "#" + id));
    }

    /** A value of one of the platform's own enumerations is stored as its place among them. */
    private Function<StoredRow, Value> byOrder(StoredField stored, Field field) {
        Map<Value, Value> values = new HashMap<>();
        metadata.namedValues(field.types().references().get(0))
                .forEach(value -> values.put(Value.of(values.size()), value.reference()));
        return row -> Optional.ofNullable(values.get(stored.read(row))).orElseThrow(stored::bad);
    }

    private boolean has(String name) {
        return scan.schema().field(name).isPresent();
    }

    private StoredField stored(Standard standard) {
        return STORED.getOrDefault(standard, List.of()).stream()
                .flatMap(name -> scan.find(name).stream())
                .findFirst()
                .orElseThrow(() -> scan.missing(standard.word().english()));
    }

    private StoredField matching(Pattern name, Field field) {
        return scan.schema().fields().stream()
                .filter(stored -> name.matcher(stored.name()).matches())
                .findFirst()
                .map(stored -> scan.field(stored.name()))
                .orElseThrow(() -> scan.missing(field));
    }

    private static Map.Entry<Standard, List<String>> named(Standard standard, String... names) {
        return Map.entry(standard, List.of(names));
    }
}
