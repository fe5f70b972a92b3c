package dev.sito.internal.infobase;

import dev.sito.internal.data.Entry;
import dev.sito.internal.data.PredefinedItems;
import dev.sito.internal.data.RecordSource;
import dev.sito.internal.model.Declaration;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Value;
import dev.sito.internal.text.Failure;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * The records of an infobase, in one data area. A table that cannot be decoded fails, and never passes for an empty one:
 * a restriction may allow a record because some other table has no row for it.
 */
final class InfobaseRecords implements RecordSource {
    private final Metadata metadata;
    private final Metadata own;
    private final StoredTables tables;
    private final DataAreas areas;

    /** {@code own} is the infobase's configuration. {@code metadata} may add to it, and what it adds holds nothing yet. */
    InfobaseRecords(Metadata metadata, Metadata own, StoredTables tables, DataAreas areas) {
        this.metadata = metadata;
        this.own = own;
        this.tables = tables;
        this.areas = areas;
    }

    @Override
    public void read(Table table, Consumer<Entry> reader) {
        Optional<Table> stored = inOwnConfiguration(table);
        if (stored.isEmpty()) {
            PredefinedItems.firstRecords(metadata, table).forEach(reader);
            return;
        }
        long[] count = {0};
        Consumer<Entry> counting = entry -> {
            count[0]++;
            reader.accept(entry);
        };
        try {
            for (SchemaTable main : tables.of(table)) {
                read(table, stored.get(), main, counting);
            }
        } catch (Failure failure) {
            throw unreadable(table, failure);
        }
        // A constant that has never been set has no row.
        if (table.object().kind() == Kind.CONSTANT && count[0] != 1) {
            if (count[0] > 1) {
                throw repeatedKey(table);
            }
            PredefinedItems.firstRecords(metadata, table).forEach(reader);
        }
    }

    @Override
    public Failure repeatedKey(Table table) {
        return unreadable(table, Failure.badInput(InfobaseMessage.SAME_KEY.of()));
    }

    private static Failure unreadable(Table table, Failure problem) {
        return problem.isOfDatabase() || problem.problem().phrase() == InfobaseMessage.SEVERAL_AREAS
                ? problem
                : Failure.badInput(InfobaseMessage.TABLE_UNREADABLE.of(table, problem), problem);
    }

    /**
     * The references of an object's predefined items, by their UUIDs in the configuration. An item is left out if its
     * record is gone, or if there are two: the platform has no value for it then either.
     */
    Map<UUID, UUID> predefined(ObjectName object) {
        Table table = metadata.table(object);
        Set<UUID> stored = inOwnConfiguration(table).stream()
                .flatMap(known -> known.declaration().items().stream())
                .map(Declaration.Item::id)
                .collect(Collectors.toSet());
        Map<UUID, UUID> references = new HashMap<>();
        table.declaration().items().stream()
                .filter(item -> !stored.contains(item.id()))
                .forEach(item -> references.put(item.id(), item.id()));
        if (stored.isEmpty()) {
            return references;
        }
        try {
            String subject = "predefined " + table.identity().id() + " " + areas.wanted();
            tables.base().remembered(subject, () -> findPredefined(table)).stream()
                    .map(line -> line.split(" ", -1))
                    .filter(ids -> ids.length == 2)
                    .forEach(ids -> references.put(UUID.fromString(ids[0]), UUID.fromString(ids[1])));
        } catch (Failure failure) {
            throw unreadable(table, failure);
        }
        return references;
    }

    /** A line for each item: its UUID in the configuration, and the reference of each record that claims to be it. */
    private List<String> findPredefined(Table table) {
        Map<UUID, String> lines = new HashMap<>();
        for (SchemaTable stored : tables.of(table)) {
            Scan scan = tables.scan(stored);
            Predicate<StoredRow> inArea = areas.filter(scan);
            Function<StoredRow, UUID> item = StandardFields.predefinedId(scan);
            StoredField reference = scan.field("ID");
            scan.forEach(row -> {
                UUID id = item.apply(row);
                if (!id.equals(Value.EMPTY_ID) && inArea.test(row)) {
                    lines.merge(id, id + " " + reference.id(row), (first, second) -> id.toString());
                }
            });
        }
        return List.copyOf(lines.values());
    }

    private void read(Table table, Table known, SchemaTable main, Consumer<Entry> reader) {

        Scan scan = tables.scan(table.isSection() ? subtable(table, main) : main);
        Predicate<StoredRow> inArea = areas.filter(scan).and(ownerInArea(scan, main));
        Map<Field, Function<StoredRow, Value>> given = new HashMap<>();
        table.fields().stream()
                .filter(field -> known.field(field.name()).isEmpty())
                .forEach(added -> given.put(added, row -> Value.NULL));
        if (!ExtDimensions.lieApart(table, main)) {
            decode(table, scan, given, inArea, reader);
            return;
        }
        ExtDimensions extDimensions = new ExtDimensions(metadata, tables, areas, table, this);
        given.putAll(extDimensions.readers(scan));
        for (int part = 0; part < extDimensions.parts(); part++) {
            decode(table, scan, given, inArea.and(extDimensions.load(part, scan)), reader);
        }
    }

    private void decode(
            Table table,
            Scan scan,
            Map<Field, Function<StoredRow, Value>> given,
            Predicate<StoredRow> wanted,
            Consumer<Entry> reader) {
        RowDecoding decoding = new RowDecoding(metadata, tables, table, scan, given);
        scan.forEach(row -> {
            if (wanted.test(row)) {
                reader.accept(decoding.decode(row));
            }
        });
    }

    private SchemaTable subtable(Table section, SchemaTable main) {
        Predicate<String> isIt = StandardFields.subtablePrefix(section)
                .<Predicate<String>>map(prefix -> name -> name.startsWith(prefix))
                .orElseGet(() -> tables.name(section.identity().id(), "VT", section)::equals);
        return main.subtables().stream()
                .filter(subtable -> isIt.test(subtable.name()))
                .findFirst()
                .orElseThrow(() -> Failure.badInput(InfobaseMessage.NOT_IN_SCHEMA.of(section)));
    }

    private Predicate<StoredRow> ownerInArea(Scan scan, SchemaTable main) {
        if (!areas.needsOwner(scan.schema())) {
            return row -> true;
        }
        Scan owners = tables.scan(main);
        Predicate<StoredRow> inArea = areas.filter(owners);
        StoredField id = owners.field("ID");
        Set<UUID> ids = new HashSet<>();
        owners.forEach(row -> {
            if (inArea.test(row)) {
                ids.add(id.id(row));
            }
        });
        StoredField owner = scan.field(SchemaTable.OWNER);
        return row -> ids.contains(owner.id(row));
    }

    private Optional<Table> inOwnConfiguration(Table table) {
        Optional<Table> main =
                own.objects().find(table.object().kind(), table.object().name()).map(own::table);
        return table.isSection() ? main.flatMap(found -> found.section(table.sectionName())) : main;
    }
}
