package dev.sito.testing.infobase;

import dev.sito.internal.data.Entry;
import dev.sito.internal.model.Domain;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Primitive;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Type;
import dev.sito.internal.model.Value;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Chooses how the platform would store a field of the configuration, and gives the cells of its values. */
final class StoredFields {
    /** Values are taken from a record, and put into a row. */
    record Stored(PlatformField field, Function<Entry, List<Object>> cells) {
        static Stored of(String name, PlatformField.StoredType type, Function<Entry, Object> cell) {
            return new Stored(PlatformField.of(name, type), entry -> Collections.singletonList(cell.apply(entry)));
        }
    }

    private final Function<ObjectName, String> tableOf;
    private final UnaryOperator<Value> inBase;

    /** {@code inBase} gives a predefined item's reference in the infobase. */
    StoredFields(Function<ObjectName, String> tableOf, UnaryOperator<Value> inBase) {
        this.tableOf = tableOf;
        this.inBase = inBase;
    }

    Stored of(String name, Field field, Function<Entry, Value> value) {
        List<PlatformField.StoredType> types = new ArrayList<>();
        Domain domain = field.domain();
        field.types().sorted().forEach(type -> primitive(type, domain).ifPresent(types::add));
        List<ObjectName> targets = field.types().references();
        if (!targets.isEmpty()) {
            types.add(PlatformField.StoredType.reference(targets.size() == 1 ? tableOf.apply(targets.get(0)) : ""));
        }
        if (field.is(Standard.RECORDER)) {
            types.removeIf(type -> type.letter() == 'E');
        }
        boolean nullable = field.isNullable() || field.purpose() == Field.Purpose.EXT_DIMENSION;
        PlatformField stored = new PlatformField(name, nullable, types);
        List<PlatformField.Column> columns = stored.columns();
        return new Stored(stored, entry -> cells(columns, value.apply(entry)));
    }

    private List<Object> cells(List<PlatformField.Column> columns, Value given) {
        Value value = inBase.apply(given);
        List<Object> cells = new ArrayList<>(columns.size());
        for (PlatformField.Column column : columns) {
            cells.add(value instanceof Value.Null ? null : cell(column.type(), value));
        }
        return cells;
    }

    private Object cell(PlatformField.StoredType column, Value value) {
        return switch (column.letter()) {
            case 'E' -> value.type() instanceof Primitive primitive ? tag(primitive) : 8;
            case 'L' -> value.equals(Value.TRUE);
            case 'N' -> value instanceof Value.Num number ? number.value() : BigDecimal.ZERO;
            case 'T' -> value instanceof Value.Date date ? date.value() : Value.EMPTY_DATE;
            case 'S' -> value instanceof Value.Str string ? string.value() : "";
            case '#' ->
                value instanceof Value.Ref reference
                        ? Integer.parseInt(tableOf.apply(reference.object()).replaceAll("\\D", ""))
                        : 0;
            case 'R' -> value instanceof Value.Ref reference ? reference.id() : Value.EMPTY_ID;
            default -> value instanceof Value.Id id ? PlatformBase.stored(id.value()) : ((Value.Binary) value).bytes();
        };
    }

    private static int tag(Primitive type) {
        return 1
                + List.of(Primitive.UNDEFINED, Primitive.BOOLEAN, Primitive.NUMBER, Primitive.DATE, Primitive.STRING)
                        .indexOf(type);
    }

    private static Optional<PlatformField.StoredType> primitive(Type type, Domain domain) {
        if (!(type instanceof Primitive primitive)) {
            return Optional.empty();
        }
        return Optional.of(
                switch (primitive) {
                    case UNDEFINED -> PlatformField.StoredType.of('E');
                    case BOOLEAN -> PlatformField.StoredType.of('L');
                    case NUMBER ->
                        new PlatformField.StoredType(
                                'N',
                                domain.precision() == 0 ? 38 : domain.precision(),
                                domain.precision() == 0 ? 10 : domain.scale(),
                                "");
                    case DATE -> PlatformField.StoredType.of('T');
                    case STRING -> PlatformField.StoredType.of('S', PlatformField.VARIABLE + domain.length());
                    case UUID -> PlatformField.StoredType.of('B', 16);
                    default -> PlatformField.StoredType.of('B', PlatformField.VARIABLE);
                });
    }
}
