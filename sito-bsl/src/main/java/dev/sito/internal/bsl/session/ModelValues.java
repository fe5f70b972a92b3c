package dev.sito.internal.bsl.session;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sito.internal.bsl.collection.BslArray;
import dev.sito.internal.bsl.collection.Column;
import dev.sito.internal.bsl.collection.Row;
import dev.sito.internal.bsl.collection.RowCollection;
import dev.sito.internal.bsl.collection.TypeDescription;
import dev.sito.internal.bsl.collection.ValueList;
import dev.sito.internal.bsl.collection.ValueStorage;
import dev.sito.internal.bsl.collection.ValueTable;
import dev.sito.internal.bsl.value.BslType;
import dev.sito.internal.bsl.value.Conversions;
import dev.sito.internal.bsl.value.Meter;
import dev.sito.internal.bsl.value.PlatformObject;
import dev.sito.internal.bsl.value.Presenter;
import dev.sito.internal.bsl.value.RunMessage;
import dev.sito.internal.bsl.value.Unsupported;
import dev.sito.internal.model.Domain;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Value;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;

/** Converts between the code's values and those of queries, records and session parameters. */
public final class ModelValues {
    private final Presenter presenter;
    private final StoredValues stored;

    /** A storage that code has made has no bytes, so a random token stands for it in records. */
    private final Map<Value, ValueStorage> storages = new HashMap<>();

    private final Map<ValueStorage, Value> tokens = new HashMap<>();

    ModelValues(Metadata metadata, Presenter presenter) {
        this.stored = new StoredValues(metadata);
        this.presenter = presenter;
    }

    /** A list becomes a fixed array. */
    public Object fromModel(Value value) {
        if (value instanceof Value.OfType type) {
            return BslType.ofModel(type.value());
        }
        if (value instanceof Value.Items list) {
            return BslArray.fixed(list.values().stream().map(this::fromModel).toList());
        }
        if (value instanceof Value.ValueTable table) {
            return table(
                    table.columns().stream()
                            .map(column -> new Column(
                                    column.spellings(),
                                    TypeDescription.of(Domain.of(column.types()))
                                            .orNull()))
                            .toList(),
                    table.rows());
        }
        return value instanceof Value.Binary binary ? storage(binary) : Conversions.ofScalar(value);
    }

    public ValueTable table(List<Column> columns, List<List<Value>> rows) {
        ValueTable table = new ValueTable(columns, presenter);
        rows.forEach(values -> fill(table.add(), columns, values));
        return table;
    }

    public void fill(Row row, List<Column> columns, List<Value> values) {
        for (int index = 0; index < columns.size(); index++) {
            row.keep(columns.get(index), fromModel(values.get(index)));
        }
    }

    /** Stops the code at a value that the model has no form for. */
    public Value toModel(Object value) {
        return find(value).orElseThrow(() -> Unsupported.of(RunMessage.AS_STORED_VALUE.of(BslType.of(value))));
    }

    /** Empty for a value that the model has no form for, and for a collection that holds one. */
    public Optional<Value> find(Object value) {
        if (!(value instanceof PlatformObject object)) {
            return Optional.of(scalar(value));
        }
        if (value instanceof BslType type) {
            return type.inModel().map(Value.OfType::new);
        }
        if (value instanceof ValueStorage storage) {
            return Optional.of(token(storage));
        }
        Meter meter = Meter.current();
        meter.enter();
        try {
            return collection(object);
        } finally {
            meter.leave();
        }
    }

    private Optional<Value> collection(PlatformObject object) {
        if (object instanceof BslArray array) {
            return all(array.items()).map(Value.Items::new);
        }
        if (object instanceof ValueList list) {
            return all(list.values()).map(Value.Items::new);
        }
        return object instanceof RowCollection rows ? Optional.of(table(rows)) : Optional.empty();
    }

    private Optional<List<Value>> all(List<Object> items) {
        Meter.items(items.size());
        List<Value> values = items.stream().flatMap(item -> find(item).stream()).toList();
        return Optional.of(values).filter(found -> found.size() == items.size());
    }

    /** A column has its declared types, which an empty table needs, and those of its values. */
    private Value table(RowCollection table) {
        List<Column> columns = table.columns().items().stream()
                .filter(column -> table.items().stream()
                        .map(row -> row.value(column))
                        .allMatch(value -> !(value instanceof PlatformObject object) || isScalar(object)))
                .toList();
        Meter.items((long) columns.size() * table.items().size());
        List<List<Value>> rows = table.items().stream()
                .map(row -> columns.stream()
                        .map(column -> toModel(row.value(column)))
                        .toList())
                .toList();
        List<Value.ValueTable.Column> found = Value.ValueTable.of(
                        columns.stream().map(Column::name).toList(), rows)
                .columns();
        return new Value.ValueTable(
                IntStream.range(0, columns.size())
                        .mapToObj(index -> new Value.ValueTable.Column(
                                columns.get(index).spellings(),
                                found.get(index)
                                        .types()
                                        .union(columns.get(index).types().inModel())))
                        .toList(),
                rows);
    }

    private static boolean isScalar(PlatformObject object) {
        return object instanceof ValueStorage
                || (object instanceof BslType type && type.inModel().isPresent());
    }

    private static Value scalar(Object value) {
        if (value instanceof String text) {
            return Value.of(text);
        }
        if (value instanceof BigDecimal number) {
            return new Value.Num(number);
        }
        if (value instanceof Boolean flag) {
            return Value.of(flag);
        }
        if (value instanceof LocalDateTime date) {
            return new Value.Date(date);
        }
        return value instanceof UUID id ? new Value.Id(id) : (Value) value;
    }

    private Value token(ValueStorage storage) {
        Value token = tokens.computeIfAbsent(
                storage, unused -> Value.Binary.of(UUID.randomUUID().toString().getBytes(UTF_8)));
        storages.put(token, storage);
        return token;
    }

    private ValueStorage storage(Value.Binary binary) {
        return storages.computeIfAbsent(binary, unused -> {
            ValueStorage storage = new ValueStorage(() -> stored.read(binary));
            tokens.put(storage, binary);
            return storage;
        });
    }
}
