package dev.sito.internal.bsl.data;

import static dev.sito.internal.model.Value.UNDEFINED;

import dev.sito.internal.bsl.collection.Column;
import dev.sito.internal.bsl.metadata.TableMetadata;
import dev.sito.internal.bsl.session.Changes;
import dev.sito.internal.bsl.session.Session;
import dev.sito.internal.bsl.syntax.Name;
import dev.sito.internal.bsl.value.Arguments;
import dev.sito.internal.bsl.value.BslType;
import dev.sito.internal.bsl.value.Conversions;
import dev.sito.internal.bsl.value.PlatformObject;
import dev.sito.internal.bsl.value.Properties;
import dev.sito.internal.bsl.value.RunMessage;
import dev.sito.internal.bsl.value.ScriptException;
import dev.sito.internal.bsl.value.SystemValue;
import dev.sito.internal.bsl.value.Unsupported;
import dev.sito.internal.bsl.value.Vocabulary;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The records of a register that match a filter. */
final class RecordSet extends TableRows {
    private final Map<Field, FilterItem> filter = new LinkedHashMap<>();
    private final WriteOptions options = new WriteOptions();
    private boolean selected;

    /** The filter on one field. A record set compares only for equality. */
    private final class FilterItem extends PlatformObject {
        private final Column column;
        private Object value;
        private boolean used;

        FilterItem(Field field) {
            this.column = shape.column(field);
            this.value = column.types().empty(presenter);
        }

        @Override
        public BslType type() {
            return BslType.named("FilterItem");
        }

        @Override
        public @Nullable Object property(Name name) {
            return switch (Vocabulary.english(name)) {
                case "Name" -> column.name();
                case "Value" -> value;
                case "Use" -> used;
                default -> null;
            };
        }

        @Override
        public boolean assign(Name name, Object changed) {
            switch (Vocabulary.english(name)) {
                case "Value" -> value = column.types().adjust(changed, presenter);
                case "Use" -> used = Conversions.toBoolean(changed);
                default -> {
                    return Vocabulary.english(name).equals("ComparisonType")
                            && changed.equals(new SystemValue("ComparisonType", "Equal"));
                }
            }
            return true;
        }

        @Override
        public @Nullable Object call(String method, Arguments arguments) {
            if (!method.equals("Set")) {
                return null;
            }
            value = column.types().adjust(arguments.get(0), presenter);
            used = arguments.flag(1, true);
            return UNDEFINED;
        }
    }

    RecordSet(Session session, Table table) {
        super(session, new RecordShape(session, table));
        table.field(Standard.RECORDER)
                .map(List::of)
                .orElse(table.key())
                .forEach(field -> filter.put(field, new FilterItem(field)));
    }

    @Override
    public BslType type() {
        return BslType.of(shape.table.object(), "RecordSet");
    }

    @Override
    public @Nullable Object property(Name name) {
        if (Vocabulary.english(name).equals("Filter")) {
            return new Properties(
                    "Filter",
                    item -> shape.table.field(item.text()).map(filter::get).orElse(null));
        }
        return options.find(name);
    }

    @Override
    public @Nullable Object call(String method, Arguments arguments) {
        return switch (method) {
            case "Selected" -> selected;
            case "Metadata" -> new TableMetadata(session.metadata(), shape.table.object());
            case "Read" -> {
                load(session.records().matching(shape.table, usedFilter()));
                selected = true;
                yield UNDEFINED;
            }
            case "Write" -> {
                write(arguments);
                yield UNDEFINED;
            }
            default -> super.call(method, arguments);
        };
    }

    private Map<Field, Value> usedFilter() {
        Map<Field, Value> values = new LinkedHashMap<>();
        filter.forEach((field, item) -> {
            if (item.used) {
                values.put(field, shape.stored(field, item.value));
            }
        });
        return values;
    }

    private void write(Arguments arguments) {
        Table table = shape.table;
        session.requireWritable(table);
        if (table.field(Standard.RECORDER).isPresent()) {
            // Such records are a document's, and posting is not run.
            throw Unsupported.member(this, arguments.method());
        }
        boolean replaces = !arguments.has(0) || arguments.as(0, Boolean.class);
        Map<Field, Value> used = usedFilter();
        List<List<Value>> stored = session.records().matching(table, used);
        List<List<Value>> written =
                members.stream().map(row -> shape.record(row, Map.of())).toList();
        Set<List<Value>> keys = new HashSet<>();
        if (!replaces) {
            stored.forEach(record -> keys.add(Changes.keyOf(table, record)));
        }
        for (List<Value> record : written) {
            requireWithin(used, record);
            if (!keys.add(Changes.keyOf(table, record))) {
                throw new ScriptException(RunMessage.SAME_KEY.of(table));
            }
        }
        if (replaces) {
            stored.forEach(record -> session.changes().delete(table, record));
        } else {
            members.clear();
        }
        written.forEach(record -> session.changes().write(table, record));
    }

    private void requireWithin(Map<Field, Value> used, List<Value> record) {
        used.forEach((field, value) -> {
            if (!Values.key(value)
                    .equals(Values.key(record.get(shape.table.fields().indexOf(field))))) {
                throw new ScriptException(RunMessage.OUTSIDE_FILTER.of(field));
            }
        });
    }
}
