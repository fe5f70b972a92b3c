package dev.sito.internal.bsl.session;

import static java.util.stream.Collectors.joining;

import dev.sito.internal.model.Field;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.NamedValue;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
import dev.sito.internal.model.Wording;
import dev.sito.internal.result.TableSpace;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reads whole records for managers and references, with queries like the code's own. */
public final class Records {
    private final Session session;
    private final Map<Value.Ref, Optional<List<Value>>> objects = new HashMap<>();
    private long version;

    Records(Session session) {
        this.session = session;
    }

    /** The rows of a query that the library has written. */
    public List<List<Value>> rows(String text, Map<String, Value> arguments) {
        return session.query(session.call().computed("query", text), arguments, new TableSpace())
                .get(0)
                .rows();
    }

    /** The records with these values, in the order of their keys. Each has a value for each field of the table. */
    public List<List<Value>> matching(Table table, Map<Field, Value> filter) {
        Map<String, Value> arguments = new HashMap<>();
        String order = table.key().isEmpty() ? "" : " ORDER BY " + paths(table.key());
        return rows(
                "SELECT " + selectList(table.fields()) + " FROM " + table + " AS T WHERE "
                        + condition(filter, "T.", arguments) + order,
                arguments);
    }

    /** Empty for an empty reference, and for one whose object does not exist. */
    public Optional<List<Value>> object(Value.Ref reference) {
        if (reference.isEmpty()) {
            return Optional.empty();
        }
        if (version != session.changes().version()) {
            version = session.changes().version();
            objects.clear();
        }
        // What was read with privilege must not answer a call that has none.
        Optional<List<Value>> record = session.call().isPrivileged() ? objects.get(reference) : null;
        if (record == null) {
            Table table = session.metadata().table(reference.object());
            record = matching(table, Map.of(table.ref(), reference)).stream().findFirst();
            objects.put(reference, record);
        }
        return record;
    }

    public Value constant(ObjectName constant) {
        Table table = session.metadata().table(constant);
        Field value = table.get(Standard.VALUE);
        return matching(table, Map.of()).stream()
                .map(record -> record.get(table.fields().indexOf(value)))
                .findFirst()
                .orElse(value.domain().empty());
    }

    /** The text of a condition. Its parameters are added to {@code arguments}. */
    public static String condition(Map<Field, Value> filter, String qualifier, Map<String, Value> arguments) {
        List<String> parts = new ArrayList<>(List.of("TRUE"));
        filter.forEach((field, value) -> {
            String parameter = "P" + arguments.size();
            arguments.put(parameter, value);
            parts.add(qualifier + field.name() + " = &" + parameter);
        });
        return String.join(" AND ", parts);
    }

    /** Of a table with the alias T. */
    public static String selectList(List<Field> fields) {
        return IntStream.range(0, fields.size())
                .mapToObj(index -> "T." + fields.get(index).name() + " AS F" + index)
                .collect(joining(", "));
    }

    String presentation(Value.Ref reference) {
        if (reference.object().kind().hasObjects()) {
            return Values.text(rows("SELECT ALLOWED PRESENTATION(&Ref)", Map.of("Ref", reference))
                    .get(0)
                    .get(0));
        }
        Metadata metadata = session.metadata();
        String name = nameOf(metadata, reference).orElse(Wording.NOT_FOUND);
        return Translations.choose(metadata.synonym(reference.object() + ".EnumValue." + name), metadata.language())
                .orElse(name);
    }

    /** The name of an enumeration's value or of a predefined item. */
    public static Optional<String> nameOf(Metadata metadata, Value.Ref reference) {
        return metadata.namedValues(reference.object()).stream()
                .filter(value -> value.reference().equals(reference))
                .map(NamedValue::name)
                .findFirst();
    }

    private static String paths(List<Field> fields) {
        return fields.stream().map(field -> "T." + field.name()).collect(joining(", "));
    }
}
