package dev.sito.internal.importing;

import dev.sito.internal.data.Draft;
import dev.sito.internal.data.Keys;
import dev.sito.internal.data.ValueReader;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Primitive;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Type;
import dev.sito.internal.model.Value;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.Text;
import dev.sito.internal.xml.Element;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Reads objects and record sets as the platform writes them in XML. OData's are turned into the same elements. */
final class PlatformRecords {
    /** The attribute of a reference whose type the file gives in a form that names no object. */
    static final String UNNAMED_TYPE = "unnamedType";

    private static final Map<String, Primitive> PRIMITIVES = Map.of(
            "string",
            Primitive.STRING,
            "decimal",
            Primitive.NUMBER,
            "boolean",
            Primitive.BOOLEAN,
            "dateTime",
            Primitive.DATE,
            "UUID",
            Primitive.UUID,
            "ValueStorage",
            Primitive.BINARY,
            "Null",
            Primitive.UNDEFINED);

    /** They are worked out, or are not kept. */
    private static final Pattern IGNORED =
            Pattern.compile("DataVersion|PointInTime|SurrogateKey|ExtDimensionType(Dr|Cr)?\\d+");

    private final ValueReader reader;
    private final FieldValues values;
    private final Input.Sink sink;
    private final Omissions omissions;
    private final Map<String, Type> types = new HashMap<>(PRIMITIVES);

    PlatformRecords(Metadata metadata, Input.References references, Input.Sink sink, Omissions omissions) {
        this.omissions = omissions;
        this.reader = new ValueReader(metadata);
        this.values = new FieldValues(reader, references);
        this.sink = sink;
    }

    /** With {@code whole}, a tabular section that is left out has no rows. */
    void record(Table table, Element element, boolean whole) {
        located(element, () -> {
            Draft draft = draft(table, element.children());
            if (whole) {
                table.sections().forEach(section -> draft.rows().putIfAbsent(section, List.of()));
            }
            sink.record(draft);
        });
    }

    void set(Table table, Element set, List<Element> filter, List<Element> records) {
        located(set, () -> {
            // To ignore a part of the filter would replace more records than the file means to.
            filter.stream()
                    .filter(item -> !IGNORED.matcher(item.name()).matches())
                    .forEach(item -> table.requiredField(item.name()));
            Map<Field, Value> picked = draft(table, filter).values();
            if (table.field(Standard.RECORDER).isEmpty() || picked.containsKey(table.get(Standard.RECORDER))) {
                sink.set(Keys.of(table, picked));
            }
            records.forEach(record -> located(record, () -> {
                Draft draft = draft(table, record.children());
                picked.forEach(draft.values()::putIfAbsent);
                sink.record(draft);
            }));
        });
    }

    /** {@code CatalogRef.X}, or a type of XML Schema, with any prefix. */
    Type type(String name) {
        return types.computeIfAbsent(
                name.substring(name.indexOf(':') + 1),
                local -> reader.type(local.replaceFirst("^BusinessProcessRoutePointRef\\.", "RoutePoint.")
                        .replaceFirst("^(\\w+)Ref\\.", "$1.")));
    }

    static void located(Element element, Runnable work) {
        try {
            work.run();
        } catch (Failure failure) {
            throw failure.isOfDatabase() ? failure : failure.at(element.place());
        }
    }

    private Draft draft(Table table, List<Element> members) {
        Draft draft = new Draft(table, new HashMap<>(), new HashMap<>());
        for (Element member : members) {
            try {
                read(member, draft);
            } catch (Failure failure) {
                throw failure.at(member.place().noting(ImportMessage.FIELD.of(member.name())));
            }
        }
        return draft;
    }

    private void read(Element member, Draft draft) {
        Table table = draft.table();
        Table section = table.section(member.name()).orElse(null);
        if (section != null) {
            // One serializer puts a Row for each inside the section, and the other repeats the section.
            List<Element> rows = member.children().stream()
                            .allMatch(child -> child.name().equals("Row")
                                    && !child.children().isEmpty())
                    ? member.children()
                    : List.of(member);
            List<Map<Field, Value>> own = draft.rows().computeIfAbsent(section, unused -> new ArrayList<>());
            rows.forEach(row -> own.add(draft(
                            section,
                            row.children().stream()
                                    .filter(cell -> !cell.name().equals("Ref"))
                                    .toList())
                    .values()));
            return;
        }
        String name = member.name().equals("MovementType")
                        && table.field(member.name()).isEmpty()
                ? "RecordType"
                : member.name();
        if (IGNORED.matcher(name).matches()
                && table.field(name).filter(field -> field.standard() == null).isEmpty()) {
            return;
        }
        boolean nested = !member.children().isEmpty();
        if (name.matches("ExtDimensions(Dr|Cr)?")) {
            if (nested) {
                throw Failure.badInput(ImportMessage.NESTED_VALUE.of(name));
            }
            return;
        }
        Field field = omissions.find(table, name).orElse(null);
        if (field == null || (nested && field.is(Standard.VALUE_TYPE))) {
            return;
        }
        if (nested) {
            throw Failure.badInput(ImportMessage.NESTED_VALUE.of(name));
        }
        if ((!member.value().isEmpty() || !FieldValues.isAutomatic(field))
                && draft.values().put(field, value(table, field, member)) != null) {
            throw Failure.badInput(Message.GIVEN_TWICE.of(name));
        }
    }

    /** The object itself may show its type. A key cannot be left empty: its records would be taken for those of another. */
    private Value ofUnnamedType(Table table, Field field, Element member) {
        String text = member.value();
        if (text.isEmpty() || text.equals(Value.EMPTY_ID.toString())) {
            return field.domain().empty();
        }
        return values.knownReference(field, text).orElseGet(() -> {
            Text problem = ImportMessage.UNPUBLISHED_TYPE.of(field, table, member.attribute(UNNAMED_TYPE));
            if (table.key().contains(field)) {
                throw Failure.badInput(problem).advising(ImportMessage.PUBLISH_TYPE.of());
            }
            omissions.note(ImportMessage.LEFT_EMPTY.of(problem, ImportMessage.PUBLISH_TYPE.of()));
            return field.domain().empty();
        });
    }

    private Value value(Table table, Field field, Element member) {
        if (!member.attribute(UNNAMED_TYPE).isEmpty()) {
            return ofUnnamedType(table, field, member);
        }
        String stated = member.attribute("type");
        Type type = !stated.isEmpty()
                ? type(stated)
                : field.types().isSingle() ? field.types().single() : null;
        if (type == Primitive.UNDEFINED
                || member.attribute("nil").equals("true")
                || (type == null && member.value().isEmpty())) {
            return field.domain().empty();
        }
        if (type == null) {
            return values.anyReference(field, member.value())
                    .orElseThrow(() -> Failure.badInput(ImportMessage.TYPE_NEEDED.of(member.value(), field)));
        }
        String text = type == Primitive.STRING
                ? member.text()
                : type == Primitive.BINARY ? member.text().replaceAll("\\s", "") : member.value();
        return values.read(
                table,
                field,
                type,
                type == Primitive.BOOLEAN && text.matches("[01]") ? String.valueOf(text.equals("1")) : text);
    }
}
