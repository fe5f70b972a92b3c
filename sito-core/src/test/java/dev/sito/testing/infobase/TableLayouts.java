package dev.sito.testing.infobase;

import dev.sito.internal.data.Entry;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.NamedValue;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Value;
import dev.sito.testing.binary.Braces;
import dev.sito.testing.binary.ConfigurationWriter;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gives the objects of a configuration the platform's numbers, table names and fields. */
final class TableLayouts {
    private static final Map<String, String> TABLES = words(
            "CATALOG=Reference DOCUMENT=Document ENUM=Enum CHART_OF_CHARACTERISTIC_TYPES=Chrc CHART_OF_ACCOUNTS=Acc",
            "CHART_OF_CALCULATION_TYPES=CKinds BUSINESS_PROCESS=BPr ROUTE_POINT=BPrPoints TASK=Task EXCHANGE_PLAN=Node",
            "CONSTANT=Const INFORMATION_REGISTER=InfoRg ACCUMULATION_REGISTER=AccumRg ACCOUNTING_REGISTER=AccRg",
            "CALCULATION_REGISTER=CRg SEQUENCE=Seq");

    /** The standard fields that are not stored under their English names. */
    private static final Map<String, String> FIELDS = words(
            "REF=ID DELETION_MARK=Marked PARENT=ParentID OWNER=OwnerID DATE=Date_Time ORDER=OrderField LINE_NUMBER=LineNo",
            "ACCOUNT_DR=AccountDt ACCOUNT_CR=AccountCt EXT_DIMENSION_TYPE=DimKind TURNOVERS_ONLY=TurnoverOnly VALUE_TYPE=Type",
            "CALCULATION_TYPE=CalcKind ACTION_PERIOD_IS_BASIC=BaseAsAct REGISTRATION_PERIOD=Period REVERSING_ENTRY=Storno",
            "BEG_OF_ACTION_PERIOD=APDateFrom END_OF_ACTION_PERIOD=APDateTill BEG_OF_BASE_PERIOD=BPDateFrom",
            "END_OF_BASE_PERIOD=BPDateTill ROUTE_POINT=Point EXCHANGE_DATE=LastUpdate");

    /** A standard tabular section's subtable, with its fields for the calculation type and for Predefined. */
    private static final Map<String, List<String>> SECTIONS = Map.of(
            "ExtDimensionTypes", List.of("ExtDim", "", "DimIsMetadata"),
            "BaseCalculationTypes", List.of("BaseCK", "BaseCKBaseCK", "PredefinedBaseCKTableLine"),
            "LeadingCalculationTypes", List.of("LeadingCK", "LeadingCKLeadingCK", "PredefinedLeadingCKTableLine"),
            "DisplacingCalculationTypes", List.of("DisplacedCK", "DisplacedCKDisplCK", "PredefinedDisplCKTableLine"));

    private final Metadata metadata;
    private final boolean old;
    private final StoredFields fields;
    private final Map<List<String>, Integer> numbers = new LinkedHashMap<>();
    private final Map<ObjectName, String> names = new HashMap<>();

    TableLayouts(Metadata metadata, InfobaseBuilder.Compatibility compatibility, UnaryOperator<Value> inBase) {
        this.metadata = metadata;
        this.old = compatibility == InfobaseBuilder.Compatibility.OLD;
        this.fields = new StoredFields(this::tableName, inBase);
    }

    /** Such as {@code Fld12}. */
    String numbered(String id, String kind) {
        return kind + numbers.computeIfAbsent(List.of(id, kind), unused -> numbers.size() + 1);
    }

    /** The file that has the numbers of some UUIDs. */
    byte[] dbNames(Predicate<String> ids) {
        List<?> entries = numbers.entrySet().stream()
                .filter(entry -> ids.test(entry.getKey().get(0)))
                .map(entry -> List.of(
                        UUID.fromString(entry.getKey().get(0)), entry.getKey().get(1), entry.getValue()))
                .toList();
        return ConfigurationWriter.deflated(BraceText.bytes(List.of(numbers.size(), Braces.counted(entries))));
    }

    String tableName(ObjectName type) {
        ObjectName object = type.kind() == Kind.ROUTE_POINT ? new ObjectName(Kind.BUSINESS_PROCESS, type.name()) : type;
        return names.computeIfAbsent(
                type,
                unused -> numbered(
                        metadata.identity(object).id(), TABLES.get(type.kind().name())));
    }

    String subtableName(Table section) {
        List<String> standard = SECTIONS.get(section.sectionName());
        if (standard == null) {
            return numbered(section.identity().id(), "VT");
        }
        return standard.get(1).isEmpty() ? numbered(section.main().identity().id(), standard.get(0)) : standard.get(0);
    }

    StoredFields.Stored stored(String name, Field field, Function<Entry, Value> value) {
        return fields.of(name, field, value);
    }

    List<StoredFields.Stored> fieldsOf(Table table) {
        return table.fields().stream()
                .flatMap(field -> field.standard() == null ? declared(field) : standard(table, field, field.standard()))
                .toList();
    }

    private Stream<StoredFields.Stored> declared(Field field) {
        if (field.purpose() == Field.Purpose.EXT_DIMENSION) {
            String name = field.name()
                    .replace("ExtDimension", "Value")
                    .replace("Dr", "Dt")
                    .replace("Cr", "Ct");
            return old
                    ? Stream.empty()
                    : Stream.of(fields.of(
                            name,
                            field,
                            entry -> entry.get(field).equals(Value.UNDEFINED) ? Value.NULL : entry.get(field)));
        }
        String id = field.identity().id();
        String side = id.endsWith("Dr") ? "Dt" : id.endsWith("Cr") ? "Ct" : "";
        return plain(numbered(id.substring(0, 36), "Fld") + side, field);
    }

    private Stream<StoredFields.Stored> standard(Table table, Field field, Standard standard) {
        Kind kind = table.object().kind();
        List<String> section = table.isSection() ? SECTIONS.get(table.sectionName()) : null;
        String usual = FIELDS.getOrDefault(standard.name(), field.name());
        return switch (standard) {
            case REF -> table.isSection() ? Stream.empty() : plain(usual, field);
            case DATA_VERSION ->
                Stream.of(new StoredFields.Stored(
                        PlatformField.of("Version", PlatformField.StoredType.of('V')), entry -> List.of()));
            case PREDEFINED_DATA_NAME -> Stream.empty();
            case PREDEFINED, THIS_NODE -> section != null ? plain(section.get(2), field) : predefined(table, field);
            case IS_FOLDER ->
                Stream.of(StoredFields.Stored.of(
                        "Folder", PlatformField.StoredType.of('L'), entry -> !entry.is(standard)));
            case ACCOUNT_TYPE -> byOrder("Kind", field);
            case RECORD_TYPE -> byOrder(kind == Kind.ACCOUNTING_REGISTER ? "Correspond" : "RecordKind", field);
            case VALUE -> plain(numbered(table.identity().id(), "Fld"), field);
            case DESCRIPTION -> plain(kind == Kind.TASK ? "Name" : usual, field);
            case CALCULATION_TYPE -> plain(section == null ? usual : section.get(1), field);
            case LINE_NUMBER ->
                plain(
                        table.isSection() && section == null
                                ? numbered(table.identity().id(), usual)
                                : usual,
                        field);
            default -> plain(usual, field);
        };
    }

    private Stream<StoredFields.Stored> predefined(Table table, Field flag) {
        return old
                ? plain("IsMetadata", flag)
                : Stream.of(StoredFields.Stored.of(
                        "PredefinedID",
                        PlatformField.StoredType.of('B', 16),
                        entry -> PlatformBase.stored(
                                entry.get(flag).equals(Value.TRUE)
                                        ? ((Value.Ref) entry.get(table.ref())).id()
                                        : Value.EMPTY_ID)));
    }

    private Stream<StoredFields.Stored> byOrder(String name, Field field) {
        List<Value.Ref> values = metadata.namedValues(field.types().references().get(0)).stream()
                .map(NamedValue::reference)
                .toList();
        return Stream.of(StoredFields.Stored.of(
                name,
                PlatformField.StoredType.of('N', 1),
                entry -> BigDecimal.valueOf(values.indexOf((Value.Ref) entry.get(field)))));
    }

    private Stream<StoredFields.Stored> plain(String name, Field field) {
        return Stream.of(fields.of(name, field, entry -> entry.get(field)));
    }

    private static Map<String, String> words(String... lines) {
        return Stream.of(String.join(" ", lines).split(" ", -1))
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
    }
}
