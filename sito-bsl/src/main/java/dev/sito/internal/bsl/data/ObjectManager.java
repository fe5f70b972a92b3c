package dev.sito.internal.bsl.data;

import static dev.sito.internal.model.Value.UNDEFINED;

import dev.sito.internal.bsl.collection.Row;
import dev.sito.internal.bsl.session.Records;
import dev.sito.internal.bsl.session.Session;
import dev.sito.internal.bsl.value.Arguments;
import dev.sito.internal.bsl.value.Conversions;
import dev.sito.internal.bsl.value.RunMessage;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Periodicity;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
import dev.sito.internal.text.Failure;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The manager of a catalog, a document, a chart, a business process, a task or an exchange plan. */
final class ObjectManager extends Manager {
    ObjectManager(Session session, ObjectName object) {
        super(session, object);
    }

    @Override
    public @Nullable Object callOwn(String method, Arguments arguments) {
        return switch (method) {
            case "EmptyRef" -> Value.emptyOf(object);
            case "GetRef" -> new Value.Ref(object, arguments.has(0) ? arguments.as(0, UUID.class) : UUID.randomUUID());
            case "FindByCode" -> findByCode(arguments);
            case "FindByDescription" -> findByDescription(arguments);
            case "FindByAttribute" ->
                find(table().field(arguments.text(0)).orElseThrow(() -> arguments.wrong(0)), arguments, 1);
            case "FindByNumber" -> findByNumber(arguments.atMost(1));
            case "Select" -> select(arguments);
            case "ThisNode" ->
                table().field(Standard.THIS_NODE).map(this::thisNode).orElse(null);
            case "CreateFolder" ->
                table().field(Standard.IS_FOLDER).isPresent() ? DataObject.newFolder(session, table()) : null;
            case "CreateItem",
                    "CreateDocument",
                    "CreateNode",
                    "CreateAccount",
                    "CreateCalculationType",
                    "CreateTask",
                    "CreateBusinessProcess" -> DataObject.newItem(session, table());
            default -> null;
        };
    }

    private Object findByCode(Arguments arguments) {
        if (arguments.flag(1, false)) {
            throw arguments.unsupported(1);
        }
        return table().field(Standard.CODE)
                .map(code -> find(code, arguments, 0))
                .orElse(UNDEFINED);
    }

    /** Unless an exact match is asked for, the text may be the start of a description. */
    private Object findByDescription(Arguments arguments) {
        Field description = table().field(Standard.DESCRIPTION).orElse(null);
        if (description == null) {
            return UNDEFINED;
        }
        if (arguments.flag(1, false) || arguments.text(0).isEmpty()) {
            return find(description, arguments, 0);
        }
        Map<String, Value> values = new HashMap<>();
        values.put("Start", Values.checked(Value.of(arguments.text(0).replaceAll("[%_\\[~]", "~$0") + "%")));
        String condition = Records.condition(place(arguments, 2), "T.", values);
        return first(condition + " AND T.Description LIKE &Start ESCAPE \"~\" ORDER BY T.Description, T.Ref", values);
    }

    private @Nullable Object findByNumber(Arguments arguments) {
        return table().declaration().periodicity() == Periodicity.NONE
                ? table().field(Standard.NUMBER)
                        .map(number -> find(number, arguments, 0))
                        .orElse(UNDEFINED)
                : null;
    }

    /** The third and fourth arguments of each search are the parent and the owner. */
    private Object find(Field field, Arguments arguments, int valueIndex) {
        Map<Field, Value> filter = place(arguments, 2);
        filter.put(field, searched(field, arguments.get(valueIndex)));
        return first(filter);
    }

    private Object first(Map<Field, Value> filter) {
        Map<String, Value> values = new HashMap<>();
        return first(Records.condition(filter, "T.", values) + " ORDER BY T.Ref", values);
    }

    private Object first(String conditionAndOrder, Map<String, Value> values) {
        List<List<Value>> rows = session.records()
                .rows("SELECT TOP 1 T.Ref FROM " + object + " AS T WHERE " + conditionAndOrder, values);
        return rows.isEmpty() ? Value.emptyOf(object) : rows.get(0).get(0);
    }

    /** The platform gives each plan its own node, with empty fields, before anyone adds another. A data file may leave it out. */
    private Object thisNode(Field mark) {
        Object node = first(Map.of(mark, Value.TRUE));
        if (Conversions.isFilled(node)) {
            return node;
        }
        if (Conversions.isFilled(first(Map.of()))) {
            throw Failure.badInput(RunMessage.NOT_IN_DATA.of(object + ".ThisNode"));
        }
        RecordShape shape = new RecordShape(session, table());
        Value.Ref own = session.metadata().labelled(object, mark.name());
        Row empty = new Row(type(), shape.columns, session.presenter());
        session.changes().write(table(), shape.record(empty, Map.of(table().ref(), own, mark, Value.TRUE)));
        return own;
    }

    private Object select(Arguments arguments) {
        if (object.kind() != Kind.CATALOG) {
            arguments.atMost(0);
        }
        Map<Field, Value> filter = place(arguments.atMost(3), 0);
        filter.putAll(filter(arguments, 2));
        return new RecordSelection(session, new RecordShape(session, table()), filter);
    }

    /** The filter by the parent that one argument gives, and the owner that the next gives. */
    private Map<Field, Value> place(Arguments arguments, int parent) {
        Map<Field, Value> filter = new LinkedHashMap<>();
        List<Standard> standards = List.of(Standard.PARENT, Standard.OWNER);
        for (int offset = 0; offset < standards.size(); offset++) {
            int index = parent + offset;
            if (arguments.has(index)) {
                Field field = table().field(standards.get(offset)).orElseThrow(() -> arguments.unsupported(index));
                filter.put(field, arguments.as(index, Value.Ref.class));
            }
        }
        return filter;
    }
}
