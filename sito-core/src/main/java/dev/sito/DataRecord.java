package dev.sito;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.sito.internal.data.Entry;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
import dev.sito.internal.text.Failure;
import dev.sito.internal.write.WriteMessage;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The fields of an object, of a row of a tabular section, or of a register's record. Changing them stores nothing. */
public sealed class DataRecord permits DataObject {
    private static final Set<Standard> NOT_SET_BY_HAND =
            EnumSet.of(Standard.POSTED, Standard.PREDEFINED, Standard.PREDEFINED_DATA_NAME);

    final Metadata metadata;
    final Table table;
    final Map<Field, Value> values;

    DataRecord(Metadata metadata, Table table, Map<Field, Value> values) {
        this.metadata = metadata;
        this.table = table;
        this.values = new HashMap<>(values);
    }

    /**
     * Returns a field's value, as a {@link Row} would hold it.
     *
     * @param field its name in any of the configuration's languages
     * @throws InvalidInputException if there is no such field
     */
    public @Nullable Object get(String field) {
        Field found = Errors.translating(() -> table.requiredField(field));
        return JavaValues.toJava(values.getOrDefault(found, Entry.emptyOf(found)));
    }

    /**
     * Returns a field's value as the given class.
     *
     * @throws ClassCastException if it is of another
     */
    public <T> @Nullable T get(String field, Class<T> type) {
        return type.cast(get(field));
    }

    /**
     * Sets a field to a value of a class that {@link Query#bind} takes, or with {@code null} to its empty value. Nothing is cut or rounded.
     *
     * @throws InvalidInputException if the value does not fit, or the field is one that Sito keeps: Ref, DataVersion,
     *     LineNumber, Posted, Predefined or PredefinedDataName
     */
    public DataRecord set(String field, @Nullable Object value) {
        Errors.running(() -> {
            Field found = table.requiredField(field);
            if (found.isKeptByEngine() || NOT_SET_BY_HAND.contains(found.standard())) {
                throw Failure.badInput(WriteMessage.FIELD_IS_FIXED.of(found, table));
            }
            values.put(found, JavaValues.fromJava(metadata, table, found, value));
        });
        return this;
    }

    @Override
    public String toString() {
        return table.fields().stream()
                .filter(values::containsKey)
                .map(field -> field + "=" + Values.text(requireNonNull(values.get(field))))
                .collect(joining(", ", table + "{", "}"));
    }
}
