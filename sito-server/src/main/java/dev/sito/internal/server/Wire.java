package dev.sito.internal.server;

import dev.sito.internal.data.Draft;
import dev.sito.internal.data.Entry;
import dev.sito.internal.data.ValueReader;
import dev.sito.internal.engine.Presentations;
import dev.sito.internal.model.Domain;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Primitive;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Type;
import dev.sito.internal.model.Types;
import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
import dev.sito.internal.text.Budget;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.Names;
import dev.sito.internal.yaml.Node;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Values as the API writes and reads them. Whatever JSON has no type for says its own, so a value can be sent back as it came. */
final class Wire {
    private Wire() {}

    /** An object's members, from names and values in turn. */
    static Map<String, @Nullable Object> object(@Nullable Object... members) {
        Map<String, @Nullable Object> object = new LinkedHashMap<>();
        for (int index = 0; index < members.length; index += 2) {
            object.put(String.valueOf(members[index]), members[index + 1]);
        }
        return object;
    }

    static @Nullable Object write(Value value, Presentations names) {
        Budget.checkCurrent();
        if (value instanceof Value.Null) {
            return null;
        }
        if (value instanceof Value.Str string) {
            return string.value();
        }
        if (value instanceof Value.Num number) {
            return number.value();
        }
        if (value instanceof Value.Bool bool) {
            return bool.value();
        }
        if (value instanceof Value.ValueTable table) {
            return object("columns", table.names(), "rows", rows(table.rows(), names));
        }
        String type = String.valueOf(value.type());
        if (value instanceof Value.Ref reference) {
            return object("type", type, "id", reference.id().toString(), "presentation", names.text(value));
        }
        return value instanceof Value.Undefined
                ? object("type", type)
                : object(
                        "type",
                        type,
                        "value",
                        value instanceof Value.Binary binary ? binary.base64() : Values.text(value));
    }

    static List<List<@Nullable Object>> rows(List<List<Value>> rows, Presentations names) {
        return rows.stream()
                .map(row -> row.stream()
                        .<@Nullable Object>map(value -> write(value, names))
                        .toList())
                .toList();
    }

    static Map<String, @Nullable Object> fields(Entry entry, Presentations names) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        entry.table().fields().stream()
                .filter(field -> !entry.table().isSection() || !field.isKeptByEngine())
                .forEach(field -> fields.put(field.name(), write(entry.get(field), names)));
        entry.table()
                .sections()
                .forEach(section -> fields.put(
                        section.sectionName(),
                        entry.rows(section).stream()
                                .map(row -> fields(row, names))
                                .toList()));
        return fields;
    }

    static List<String> names(Types types) {
        return types.sorted().stream().map(Type::toString).toList();
    }

    static Map<String, Value> arguments(Metadata metadata, Node.Mapping body) {
        Map<String, Value> arguments = new HashMap<>();
        for (Node.Entry entry : body.entriesOf("parameters")) {
            if (arguments.put(Names.fold(entry.name()), new ValueReader(metadata).read(stated(entry.value())))
                    != null) {
                throw Failure.badInput(Message.GIVEN_TWICE.of(entry.name()));
            }
        }
        return arguments;
    }

    static Draft draft(Metadata metadata, Table table, Node fields) {
        return Draft.read(
                new ValueReader(metadata),
                table,
                table.object().kind() == Kind.CONSTANT ? stated(fields) : members(fields));
    }

    static Value read(Metadata metadata, Node node, Domain domain, String name) {
        return new ValueReader(metadata).read(stated(node), domain, name);
    }

    /** Rewrites {@code {type, id}} and {@code {type, value}} as data files state a type: {@code {TYPE: text}}. */
    private static Node stated(Node node) {
        if (node instanceof Node.Sequence list) {
            return new Node.Sequence(list.nodes().stream().map(Wire::stated).toList(), list.position());
        }
        if (!(node instanceof Node.Mapping mapping)) {
            return node;
        }
        if (mapping.find("type").orElse(null) instanceof Node.Scalar type) {
            mapping.only("type", "id", "value", "presentation");
            Node content = type.value().equals(Primitive.UNDEFINED.toString())
                    ? Bodies.text("", "")
                    : mapping.find("id").orElseGet(() -> mapping.get("value"));
            return new Node.Mapping(List.of(new Node.Entry(type, content)), mapping.position());
        }
        return members(mapping);
    }

    /** A record, which may well have a field called "type". */
    private static Node members(Node record) {
        return new Node.Mapping(
                record.mapping().entries().stream()
                        .map(entry -> new Node.Entry(
                                entry.key(),
                                entry.value() instanceof Node.Sequence rows
                                        ? new Node.Sequence(
                                                rows.nodes().stream()
                                                        .map(Wire::members)
                                                        .toList(),
                                                rows.position())
                                        : stated(entry.value())))
                        .toList(),
                record.position());
    }
}
