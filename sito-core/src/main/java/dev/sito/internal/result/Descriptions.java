package dev.sito.internal.result;

import dev.sito.internal.model.Field;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Value;
import dev.sito.internal.model.Wording;
import dev.sito.internal.text.Budget;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/** The presentations of some values. */
public final class Descriptions {
    private final Metadata metadata;
    private final Map<Value, String> texts = new HashMap<>();

    public Descriptions(Reading reading, List<Value> values) {
        this.metadata = reading.metadata();
        values.stream()
                .filter(Value.Ref.class::isInstance)
                .map(value -> ((Value.Ref) value).object())
                .filter(type -> !type.kind().hasObjects())
                .distinct()
                .forEach(type ->
                        metadata.namedValues(type).forEach(value -> texts.put(value.reference(), value.name())));
        reading.records(
                        values,
                        Standard.REF,
                        table -> table.presentedBy().isEmpty()
                                ? List.of(table.ref().name())
                                : table.presentedBy().stream().map(Field::name).toList())
                .forEach(record -> texts.put(
                        record.get(0),
                        describe(metadata.table(((Value.Ref) record.get(0)).object()), record.listIterator(1))));
    }

    public String of(Value value) {
        Budget.checkCurrent();
        if (value instanceof Value.Ref reference) {
            return reference.isEmpty() ? "" : texts.getOrDefault(reference, Wording.NOT_FOUND);
        }
        return Wording.of(value, metadata.language());
    }

    private String describe(Table table, Iterator<Value> fields) {
        StringBuilder text = new StringBuilder();
        for (Wording.Piece piece : Wording.pieces(table, metadata.language())) {
            Field field = piece.field();
            String next = field == null ? piece.text() : of(fields.next());
            text.append(next, 0, field != null && field.is(Standard.DATE) ? Wording.DAY_LENGTH : next.length());
        }
        return text.toString();
    }
}
