package dev.sito.internal.layout;

import static java.util.stream.Collectors.joining;

import dev.sito.internal.model.Domain;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Identity;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Periodicity;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Totals;
import dev.sito.internal.model.Types;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * What a database remembers of one table, or of one type's named values. Its {@link #definition} is a stored format.
 *
 * @param section empty except for a tabular section
 * @param totals the fields that a register's totals are kept by, and those that they sum; empty for none
 */
public record Shape(
        ObjectName object,
        String section,
        Identity identity,
        List<Field> fields,
        List<Field> key,
        Periodicity periodicity,
        String totals,
        List<Item> items) {
    public record Item(String name, UUID id, Identity identity) {}

    /** Each object comes before its tabular sections. One that cannot be read has none: see {@link #heldBack}. */
    public static List<Shape> allOf(Metadata metadata) {
        List<Shape> shapes = new ArrayList<>();
        for (Table table : metadata.readableTables()) {
            ObjectName object = table.object();
            if (object.kind() == Kind.ENUM || object.kind() == Kind.BUSINESS_PROCESS) {
                ObjectName type = object.kind() == Kind.ENUM ? object : new ObjectName(Kind.ROUTE_POINT, object.name());
                shapes.add(new Shape(
                        type,
                        "",
                        table.identity(),
                        List.of(),
                        List.of(),
                        Periodicity.NONE,
                        "",
                        itemsOf(metadata, table)));
            }
            if (object.kind() != Kind.ENUM && object.kind() != Kind.DOCUMENT_JOURNAL) {
                table.withSections().stream().map(own -> of(metadata, own)).forEach(shapes::add);
            }
        }
        return shapes;
    }

    /**
     * The stored shapes that the configuration cannot speak for while some of its files are unreadable, each by its name
     * with the file's failure. Their tables must be neither used nor migrated.
     *
     * @param stored the definition of each stored shape, by its name
     */
    public static Map<String, Failure> heldBack(Metadata metadata, Map<String, String> stored) {
        Map<ObjectName, Failure> objects = metadata.unreadableTables();
        Map<String, Failure> attributes = metadata.unreadableCommonAttributes();
        Map<String, Failure> held = new TreeMap<>();
        if (!objects.isEmpty() || !attributes.isEmpty()) {
            stored.forEach((name, definition) -> parse(name, definition)
                    .dependingOn(objects, attributes)
                    .ifPresent(failure -> held.put(name, failure)));
        }
        return held;
    }

    /** A recorder's types, and a task's processes, come from the files of those objects. */
    private Optional<Failure> dependingOn(Map<ObjectName, Failure> objects, Map<String, Failure> attributes) {
        Stream<ObjectName> linking = fields.stream()
                .filter(field -> Stream.of(Standard.RECORDER, Standard.BUSINESS_PROCESS)
                        .anyMatch(standard -> standard.word().english().equals(field.name())))
                .flatMap(field -> field.types().references().stream());
        ObjectName own =
                object.kind() == Kind.ROUTE_POINT ? new ObjectName(Kind.BUSINESS_PROCESS, object.name()) : object;
        return Stream.concat(
                        Stream.concat(Stream.of(own), linking).map(objects::get),
                        fields.stream().map(field -> attributes.get(field.name())))
                .filter(Objects::nonNull)
                .findFirst();
    }

    private static Shape of(Metadata metadata, Table table) {
        Kind kind = table.object().kind();
        return new Shape(
                table.object(),
                table.isSection() ? table.sectionName() : "",
                table.identity(),
                table.fields(),
                table.key(),
                kind == Kind.INFORMATION_REGISTER ? table.declaration().periodicity() : Periodicity.NONE,
                Totals.of(table)
                        .map(totals -> Stream.of(totals.key(), totals.sums())
                                .map(fields -> fields.stream().map(Field::name).collect(joining(",")))
                                .collect(joining(";")))
                        .orElse(""),
                kind.hasPredefinedItems() && !table.isSection() ? itemsOf(metadata, table) : List.of());
    }

    public static Shape parse(String name, String definition) {
        List<String> parts = Names.split(name);
        List<String[]> lines =
                definition.lines().map(line -> line.split("\t", -1)).toList();
        List<Field> fields = new ArrayList<>();
        SortedMap<Integer, Field> key = new TreeMap<>();
        List<Item> items = new ArrayList<>();
        for (String[] line : lines.subList(1, lines.size())) {
            if (line[0].equals("item")) {
                items.add(new Item(line[1], UUID.fromString(line[2]), Identity.NONE));
                continue;
            }
            Domain domain = new Domain(
                    Types.of(Arrays.stream(line[8].split(","))
                            .map(StoredValues::type)
                            .toList()),
                    Integer.parseInt(line[5]),
                    Integer.parseInt(line[6]),
                    Integer.parseInt(line[7]));
            Field field = Field.declared(line[1], domain, Field.Purpose.ATTRIBUTE, Field.Use.valueOf(line[3]), false)
                    .identified(Identity.of(line[2]));
            fields.add(field);
            key.put(Integer.parseInt(line[4]), field);
        }
        return new Shape(
                (ObjectName) StoredValues.type(parts.get(0) + "." + parts.get(1)),
                parts.size() > 2 ? parts.get(2) : "",
                Identity.of(lines.get(0)[1]),
                fields,
                List.copyOf(key.tailMap(1).values()),
                Periodicity.valueOf(lines.get(0)[2]),
                lines.get(0)[3],
                items);
    }

    public String name() {
        return section.isEmpty() ? object.toString() : object + "." + section;
    }

    public boolean hasTable() {
        return !fields.isEmpty();
    }

    /** Sorted, since the order of declarations changes nothing that is stored. */
    public String definition() {
        Stream<String> ofFields = fields.stream()
                .map(field -> line(
                        "field",
                        field.name(),
                        field.identity().id(),
                        field.use(),
                        key.indexOf(field) + 1,
                        field.domain().length(),
                        field.domain().precision(),
                        field.domain().scale(),
                        field.types().all().stream()
                                .map(StoredValues::name)
                                .sorted()
                                .collect(joining(","))));
        Stream<String> ofItems = items.stream().map(item -> line("item", item.name(), item.id()));
        return line("object", identity.id(), periodicity, totals)
                + Stream.concat(ofFields, ofItems).sorted().collect(joining());
    }

    private static String line(Object... cells) {
        return Arrays.stream(cells).map(String::valueOf).collect(joining("\t", "", "\n"));
    }

    private static List<Item> itemsOf(Metadata metadata, Table table) {
        return metadata.items(table.object()).stream()
                .map(item -> new Item(item.name(), item.id(), item.identity()))
                .toList();
    }
}
