package dev.sito.internal.data;

import dev.sito.internal.model.Field;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
import java.util.List;
import java.util.stream.Stream;

/** What a person may call an object by, apart from its reference. */
public final class RecordKeys {
    private RecordKeys() {}

    public static List<Field> namingFields(Table table) {
        return Stream.of(Standard.CODE, Standard.NUMBER, Standard.DESCRIPTION)
                .flatMap(name -> table.field(name).stream())
                .toList();
    }

    /** A code may be a string or a number. */
    public static List<Value> spellings(String written) {
        return written.matches("\\d{1,38}")
                ? List.of(Value.of(written), Values.number(written))
                : List.of(Values.checked(Value.of(written)));
    }
}
