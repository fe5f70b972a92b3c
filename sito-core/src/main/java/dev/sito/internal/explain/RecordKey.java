package dev.sito.internal.explain;

import dev.sito.internal.data.Draft;
import dev.sito.internal.data.Entry;
import dev.sito.internal.data.Keys;
import dev.sito.internal.data.RecordKeys;
import dev.sito.internal.data.ValueReader;
import dev.sito.internal.engine.Inspector;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Value;
import dev.sito.internal.plan.Alias;
import dev.sito.internal.plan.Comparisons;
import dev.sito.internal.plan.Input;
import dev.sito.internal.plan.Parts;
import dev.sito.internal.plan.Plan;
import dev.sito.internal.plan.Relation;
import dev.sito.internal.plan.RowDecoder;
import dev.sito.internal.plan.Scalar;
import dev.sito.internal.plan.Scalars;
import dev.sito.internal.text.Failure;
import dev.sito.internal.yaml.Yaml;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One record of a table, by the values of its key. */
public record RecordKey(Table table, List<Value> key) {
    private static final int LISTED = 10;

    /**
     * The record that a person means: an object by its label, UUID, code, number or description, and a register's record by a mapping of
     * enough of its fields. With {@code mayBeNew}, one that is not stored will do.
     */
    public static RecordKey find(Inspector inspector, Table table, @Nullable String written, boolean mayBeNew) {
        Metadata metadata = inspector.session().metadata();
        ValueReader reader = new ValueReader(metadata);
        if (table.object().kind() == Kind.ENUM) {
            throw Failure.badInput(WhyMessage.ENUM_IS_OPEN.of(table));
        }
        if (table.object().kind() == Kind.CONSTANT) {
            return new RecordKey(table, List.of());
        }
        if (written == null) {
            throw Failure.badInput(WhyMessage.KEY_NEEDED.of(table));
        }
        List<List<Value>> found;
        Supplier<List<Value>> fresh;
        if (table.field(Standard.REF).isEmpty() || written.startsWith("{")) {
            Draft given = Draft.read(reader, table, Yaml.inline("KEY", written));
            given.values().replaceAll((field, value) -> Entry.aligned(table, field, value));
            found = matching(
                    inspector,
                    table,
                    given.values().entrySet().stream()
                            .map(field -> is(field.getKey(), field.getValue()))
                            .toList(),
                    Scalars::and);
            fresh = () -> {
                table.field(Standard.LINE_NUMBER)
                        .ifPresent(line -> given.values().putIfAbsent(line, Value.of(1)));
                return given.complete().get(table.key());
            };
        } else {
            List<Value> references = table.ref().types().references().stream()
                    .<Value>map(type -> reader.reference(type, written))
                    .toList();
            found = matching(
                    inspector,
                    table,
                    references.stream()
                            .map(reference -> is(table.ref(), reference))
                            .toList(),
                    Scalars::or);
            if (found.isEmpty()) {
                found = matching(
                        inspector,
                        table,
                        RecordKeys.namingFields(table).stream()
                                .flatMap(field ->
                                        RecordKeys.spellings(written).stream().map(value -> is(field, value)))
                                .toList(),
                        Scalars::or);
            }
            fresh = () -> references.subList(0, 1);
        }
        if (found.size() > 1) {
            Wordings wordings = new Wordings(inspector.session());
            throw Failure.badInput(WhyMessage.KEY_AMBIGUOUS.of(
                    written,
                    table,
                    found.stream()
                            .map(key -> wordings.of(table, key)
                                    + (key.size() == 1 && key.get(0) instanceof Value.Ref reference
                                            ? " " + reference.id()
                                            : ""))
                            .toList()));
        }
        if (found.isEmpty() && !mayBeNew) {
            throw Failure.badInput(WhyMessage.KEY_NOT_FOUND.of(written, table));
        }
        return new RecordKey(table, found.isEmpty() ? fresh.get() : found.get(0));
    }

    Keys keys() {
        return new Keys(table, table.key(), List.of(key));
    }

    private static Function<Alias, Scalar> is(Field field, Value value) {
        return alias -> Comparisons.equal(Parts.column(alias, field), Parts.constant(value));
    }

    private static List<List<Value>> matching(
            Inspector inspector,
            Table table,
            List<Function<Alias, Scalar>> conditions,
            Function<List<Scalar>, Scalar> connective) {
        Input.Scan scan = Input.Scan.of(table);
        Relation.Select keys = (Relation.Select) Plan.ofKeys(scan, true).relation();
        RowDecoder decoder =
                new RowDecoder(table.key().stream().map(Field::types).toList());
        Relation.Select matching = keys.reading(
                scan,
                connective.apply(conditions.stream()
                        .map(condition -> condition.apply(scan.alias()))
                        .toList()));
        // Asked for an order, H2 goes through a whole table by its key, which is several times slower than as it lies.
        List<Value[]> found = inspector.outputs(matching.ordered(List.of(), (long) LISTED));
        if (found.size() > 1) {
            found = inspector.outputs(matching.ordered(keys.orderBy(), (long) LISTED));
        }
        return found.stream().map(decoder::decode).toList();
    }
}
