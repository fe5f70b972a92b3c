package dev.sito.internal.scenario;

import dev.sito.internal.data.Draft;
import dev.sito.internal.data.Entry;
import dev.sito.internal.data.Keys;
import dev.sito.internal.data.ValueReader;
import dev.sito.internal.engine.UserSession;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Value;
import dev.sito.internal.text.Failure;
import dev.sito.internal.write.Change;
import dev.sito.internal.write.Patches;
import dev.sito.internal.write.WriteMessage;
import dev.sito.internal.write.Writer;
import dev.sito.internal.yaml.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;

/** Runs the steps that load, write and delete. Each takes a mapping from tables to one record or key, or a list of them. */
final class RecordSteps {
    private final UserSession session;
    private final ValueReader values;
    private final Writer writer;

    RecordSteps(UserSession session) {
        this.session = session;
        this.values = new ValueReader(session.metadata());
        this.writer = new Writer(session, Map.of());
    }

    void load(Node step) {
        for (Keys keys : each(step, this::keys)) {
            session.records(stored -> keys.table().object().kind().hasObjects()
                    ? List.of(stored.load(keys.table(), (Value.Ref)
                                    keys.values().get(0).get(0))
                            .orElseThrow(() -> Failure.badInput(WriteMessage.OBJECT_MISSING.of(keys.table()))))
                    : stored.read(keys, List.of(Right.READ), false));
        }
    }

    void write(Node step) {
        new Patches(session, writer).write(each(step, (table, record) -> Draft.read(values, table, record)));
    }

    void delete(Node step) {
        writer.write(each(step, (table, key) -> {
            if (table.object().kind() == Kind.CONSTANT) {
                throw Failure.badInput(WriteMessage.NOT_OBJECTS.of(table));
            }
            return table.object().kind().hasObjects()
                    ? new Change.Delete(table, reference(table, key), null)
                    : new Change.Replace(table, filter(table, key), List.of());
        }));
    }

    private <T> List<T> each(Node step, BiFunction<Table, Node, T> reader) {
        List<T> items = new ArrayList<>();
        for (Node.Entry entry : step.mapping().entries()) {
            Table table = Draft.writableTable(session.metadata(), entry.key());
            (table.object().kind() == Kind.CONSTANT
                            ? List.of(entry.value())
                            : CaseFile.nonEmpty(entry.value(), entry.value().oneOrMany()))
                    .forEach(node -> items.add(node.locating(() -> reader.apply(table, node))));
        }
        return items;
    }

    private Keys keys(Table table, Node key) {
        return table.object().kind().hasObjects()
                ? Keys.of(table, table.ref(), List.of(reference(table, key)))
                : Keys.of(table, table.object().kind() == Kind.CONSTANT ? Map.of() : filter(table, key));
    }

    private Value.Ref reference(Table table, Node key) {
        Node given = key instanceof Node.Mapping mapping
                        && mapping.entries().size() == 1
                        && table.field(mapping.entries().get(0).name()).equals(Optional.of(table.ref()))
                ? mapping.entries().get(0).value()
                : key;
        return (Value.Ref) values.read(given, table.ref().domain(), table.ref().name());
    }

    private Map<Field, Value> filter(Table table, Node key) {
        Map<Field, Value> filter = Draft.read(values, table, key).values();
        if (filter.keySet().stream()
                .anyMatch(field -> !table.key().contains(field)
                        && field.purpose() != Field.Purpose.DIMENSION
                        && !field.is(Standard.PERIOD))) {
            throw Failure.badInput(WriteMessage.FILTER_BY_KEY.of(table, table.key()));
        }
        filter.replaceAll((field, value) -> Entry.aligned(table, field, value));
        return filter;
    }
}
