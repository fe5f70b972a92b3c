package dev.sito.testing.infobase;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sito.internal.binary.NamedFiles;
import dev.sito.internal.config.Configurations;
import dev.sito.internal.data.DataFile;
import dev.sito.internal.data.Entry;
import dev.sito.internal.data.PredefinedItems;
import dev.sito.internal.model.Domain;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Value;
import dev.sito.testing.binary.ConfigurationWriter;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lays the records and users of a configuration out as the platform would. */
public final class InfobaseBuilder {
    public enum Compatibility {
        CURRENT,
        /** Constants share a table, a predefined item's reference is its UUID, and extra dimensions lie apart. */
        OLD
    }

    /** An independent separator is a column of subtables too. A shared one is not. */
    public enum Separation {
        INDEPENDENT,
        SHARED
    }

    private record Records(int area, Supplier<Stream<Entry>> entries) {}

    private static final String SYSTEM = new UUID(0, 0).toString();
    private static final String SEPARATOR =
            UUID.nameUUIDFromBytes("separator".getBytes(UTF_8)).toString();

    private final Metadata metadata;
    private final Compatibility compatibility;
    private final TableLayouts layouts;
    private final PlatformBase base = new PlatformBase();
    private final Map<Value, Value> predefined = new HashMap<>();
    private final Map<Table, List<Records>> records = new HashMap<>();
    private final Map<Table, PlatformTable> built = new HashMap<>();
    private final Set<ObjectName> extended = new HashSet<>();
    private final PlatformTable extensions = new PlatformTable("ExtensionsInfo", 0);
    private Separation separation;

    /** {@code metadata} is what the files of {@code configuration} give, with the extensions that will be added. */
    public InfobaseBuilder(Metadata metadata, Map<String, byte[]> configuration, Compatibility compatibility) {
        this.metadata = metadata;
        this.compatibility = compatibility;
        this.layouts = new TableLayouts(metadata, compatibility, this::inBase);
        base.folders.get("Config").putAll(configuration);
        // The platform's own row.
        base.users.add(PlatformBase.User.of(new UUID(1, 1), "", List.of()));
        for (Table table : tables()) {
            if (compatibility == Compatibility.CURRENT && table.object().kind().hasPredefinedItems()) {
                metadata.namedValues(table.object())
                        .forEach(item -> predefined.put(
                                item.reference(), Value.Ref.labelled(table.object(), "the record of " + item.name())));
            }
        }
    }

    /** For a configuration in any form, which is first written as the platform's files. */
    public static InfobaseBuilder of(Metadata source, Compatibility compatibility) {
        Map<String, byte[]> files = ConfigurationWriter.of(source).stored();
        return new InfobaseBuilder(
                Configurations.read(NamedFiles.of("Config", files), List.of(), List.of()), files, compatibility);
    }

    public static UUID userId(String name) {
        return UUID.nameUUIDFromBytes(("user " + name).getBytes(UTF_8));
    }

    /** The configuration, in which predefined items have their own UUIDs. Records are given in its terms. */
    public Metadata metadata() {
        return metadata;
    }

    /** What the infobase has in place of a value: a predefined item has another reference there. */
    public Value inBase(Value value) {
        return value instanceof Value.Ref ? predefined.getOrDefault(value, value) : value;
    }

    /** Those that have stored records, without their tabular sections. */
    public List<Table> tables() {
        return metadata.tables(metadata.objects().all()).stream()
                .filter(table ->
                        table.object().kind() != Kind.ENUM && table.object().kind() != Kind.DOCUMENT_JOURNAL)
                .toList();
    }

    /** Gives every table a separator. */
    public InfobaseBuilder separated(Separation kind) {
        separation = kind;
        return this;
    }

    public InfobaseBuilder add(DataFile data) {
        return add(data, 0);
    }

    /** Its users, its records, and the predefined items that it leaves out. */
    public InfobaseBuilder add(DataFile data, int area) {
        for (Table table : tables()) {
            Map<Object, Entry> entries = new LinkedHashMap<>();
            Stream.concat(
                            PredefinedItems.of(metadata, table).stream(),
                            data.entries().stream().filter(entry -> entry.table() == table))
                    .forEach(entry -> entries.put(entry.get(table.key()), entry));
            add(table, area, () -> entries.values().stream());
        }
        for (DataFile.User user : data.users()) {
            List<UUID> roles = user.roles().stream()
                    .map(role -> UUID.fromString(metadata.roleIdentity(role).id()))
                    .toList();
            base.users.add(PlatformBase.User.of(userId(user.name()), user.name(), roles));
        }
        return this;
    }

    /** The entries are asked for when a file is written, once for the table and once for each of its tabular sections. */
    public InfobaseBuilder add(Table table, int area, Supplier<Stream<Entry>> entries) {
        records.computeIfAbsent(table, unused -> new ArrayList<>()).add(new Records(area, entries));
        return this;
    }

    /** What has been added to a table or a tabular section. */
    public Stream<Entry> entries(Table table, int area) {
        return recordsOf(table).stream()
                .filter(own -> own.area() == area)
                .flatMap(own -> own.entries().get());
    }

    /** {@code files} are the extension's stored files by name. The rows of {@code objects} move to the extensions' schema. */
    public InfobaseBuilder addExtension(
            String name, Map<String, byte[]> files, Set<ObjectName> objects, byte activeFlag) {
        extended.addAll(objects);
        files.values()
                .forEach(stored -> base.folders
                        .get("ConfigCAS")
                        .put(HexFormat.of().formatHex(ConfigurationWriter.sha1(stored)), stored));
        byte[] record = ByteBuffer.allocate(28)
                .putInt(0x43C29A14)
                .put(ConfigurationWriter.sha1(files.get("configinfo")))
                .put(new byte[] {(byte) 0xA2, activeFlag, (byte) 0x82, 0x20})
                .array();
        extensions.add(BigDecimal.valueOf(extensions.rows.size() + 1L), name, record);
        return this;
    }

    /** Call it once. */
    public PlatformBase build() {
        extensions.fields.addAll(List.of(
                PlatformField.of("ExtensionOrder", PlatformField.StoredType.of('N', 9)),
                PlatformField.of("ExtName", PlatformField.StoredType.of('S', PlatformField.VARIABLE + 255)),
                PlatformField.of("ExtensionZippedInfo", PlatformField.StoredType.of('B', PlatformField.VARIABLE))));
        layouts.numbered(SYSTEM, extensions.name);
        base.tables.add(extensions);
        boolean old = compatibility == Compatibility.OLD;
        for (Table table : tables()) {
            if (!old || table.object().kind() != Kind.CONSTANT) {
                addTable(table);
            }
            if (old && table.object().kind() == Kind.ACCOUNTING_REGISTER) {
                addExtDimensions(table);
            }
        }
        if (old) {
            addSharedConstants();
        }
        Set<String> ofExtensions =
                extended.stream().map(object -> metadata.identity(object).id()).collect(Collectors.toSet());
        base.folders.get("Params").put("DBNames", layouts.dbNames(id -> !ofExtensions.contains(id)));
        base.folders.get("Params").put("DBNames-Ext-" + new UUID(2, 2), layouts.dbNames(ofExtensions::contains));
        base.folders.get("Params").put("users.usr", PlatformBase.PASSWORD_HASH.getBytes(UTF_8));
        return base;
    }

    /** After {@link #build}: the stored table of an object, such as {@code Catalog.Goods}. */
    public PlatformTable stored(String object) {
        return built.get(metadata.table(metadata.objects().get(object)));
    }

    private void addTable(Table table) {
        boolean moved = extended.contains(table.object());
        PlatformTable stored = new PlatformTable(layouts.tableName(table.object()), moved ? 1 : 0);
        fill(stored, layouts.fieldsOf(table), recordsOf(table));
        if (moved) {
            // What stays behind has no rows, and none of the extension's columns.
            PlatformTable left = new PlatformTable(stored.name, 0);
            left.fields.add(stored.fields.get(0));
            base.tables.add(left);
        }
        built.put(table, stored);
        for (Table section : table.sections()) {
            PlatformTable subtable = stored.addSubtable(layouts.subtableName(section));
            List<StoredFields.Stored> fields = layouts.fieldsOf(section);
            fields.forEach(field -> subtable.fields.add(field.field()));
            for (Records own : recordsOf(section)) {
                subtable.rows.add(() -> own.entries().get().map(entry -> {
                    List<Object> row = new ArrayList<>(List.of(((Value.Ref) inBase(entry.ref())).id()));
                    if (separation == Separation.INDEPENDENT) {
                        row.add(BigDecimal.valueOf(own.area()));
                    }
                    row.add(((Value.Num) entry.get(section.get(Standard.LINE_NUMBER)))
                                    .value()
                                    .intValue()
                            + 100);
                    fields.forEach(field -> row.addAll(field.cells().apply(entry)));
                    return row;
                }));
            }
        }
    }

    private void fill(PlatformTable stored, List<StoredFields.Stored> fields, List<Records> all) {
        fields.forEach(field -> stored.fields.add(field.field()));
        if (separation != null) {
            String separator = layouts.numbered(SEPARATOR, "Fld");
            layouts.numbered(SEPARATOR, "DataSeparationUse");
            stored.fields.add(PlatformField.of(separator, PlatformField.StoredType.of('N', 7)));
            stored.separators.add(separator);
            if (separation == Separation.INDEPENDENT) {
                stored.independentSeparators.add(separator);
            }
        }
        for (Records own : all) {
            stored.rows.add(() -> own.entries().get().map(entry -> {
                List<Object> row = new ArrayList<>();
                fields.forEach(field -> row.addAll(field.cells().apply(entry)));
                if (separation != null) {
                    row.add(BigDecimal.valueOf(own.area()));
                }
                return row;
            }));
        }
        base.tables.add(stored);
    }

    /** One row, of the first area. */
    private void addSharedConstants() {
        PlatformTable stored =
                new PlatformTable(layouts.numbered(SYSTEM, "Consts").replaceAll("\\d", ""), 0);
        List<Object> row = new ArrayList<>();
        for (Table constant : metadata.tables(metadata.objects().of(Kind.CONSTANT))) {
            StoredFields.Stored field = layouts.fieldsOf(constant).get(0);
            stored.fields.add(field.field());
            row.addAll(field.cells()
                    .apply(entries(constant, 0).findFirst().orElse(Entry.complete(constant, Map.of(), Map.of()))));
        }
        stored.add(row.toArray());
        base.tables.add(stored);
    }

    private void addExtDimensions(Table register) {
        List<Field> places = register.fields().stream()
                .filter(field -> field.purpose() == Field.Purpose.EXT_DIMENSION)
                .toList();
        if (places.isEmpty()) {
            return;
        }
        Table chart = metadata.table(
                register.declaration().linked(Kind.CHART_OF_ACCOUNTS).get(0));
        Table kinds = chart.requiredSection("ExtDimensionTypes");
        Field kind = kinds.get(Standard.EXT_DIMENSION_TYPE);
        Field line = register.get(Standard.LINE_NUMBER);
        Field side = Field.declared("Side", Domain.number(1, 0), Field.Purpose.ATTRIBUTE, Field.Use.BOTH, false);
        Map<String, Field> columns = new TreeMap<>(Map.of(
                "Recorder",
                register.get(Standard.RECORDER),
                "LineNo",
                line,
                "Correspond",
                side,
                "Kind",
                kind,
                "Value",
                places.get(0)));
        List<Entry> values = new ArrayList<>();
        entries(register, 0)
                .forEach(entry -> places.forEach(place -> {
                    String suffix = place.name().replaceAll("ExtDimension|\\d", "");
                    Value account = entry.get(register.requiredField("Account" + suffix));
                    entries(kinds, 0)
                            .filter(row -> row.ref().equals(account))
                            .skip(Integer.parseInt(place.name().replaceAll("\\D", "")) - 1L)
                            .limit(1)
                            .forEach(row -> values.add(entry.with(kind, row.get(kind))
                                    .with(side, Value.of(suffix.equals("Cr") ? 1 : 0))
                                    .with(places.get(0), entry.get(place))));
                }));
        Collections.reverse(values);
        fill(
                new PlatformTable(layouts.numbered(register.identity().id(), "AccRgED"), 0),
                columns.entrySet().stream()
                        .map(column -> layouts.stored(
                                column.getKey(), column.getValue(), entry -> entry.get(column.getValue())))
                        .toList(),
                List.of(new Records(0, values::stream)));
    }

    private List<Records> recordsOf(Table table) {
        return records.getOrDefault(table.main(), List.of()).stream()
                .map(own -> table.isSection()
                        ? new Records(
                                own.area(), () -> own.entries().get().flatMap(entry -> entry.rows(table).stream()))
                        : own)
                .toList();
    }
}
