package dev.sito.internal.plan;

import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Primitive;
import dev.sito.internal.model.Type;
import dev.sito.internal.model.Types;
import dev.sito.internal.model.Value;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;

/**
 * What one SQL value can hold. A value of one type takes one part. A value of several takes a {@link #TAG} and one
 * part for each kind among them: the parts that its type does not use are empty, and all are NULL if it is NULL. So
 * two values are equal exactly when their parts are, which an index can serve.
 */
public enum Part {
    TAG,
    BOOLEAN,
    NUMBER,
    DATE,
    STRING,
    /** A reference or a UUID. */
    ID,
    BINARY,
    /** A type as a value. It is encoded as a tag is. */
    TYPE;

    public static Part of(Type type) {
        if (!(type instanceof Primitive primitive)) {
            return ID;
        }
        return switch (primitive) {
            case UNDEFINED -> TAG;
            case BOOLEAN -> BOOLEAN;
            case NUMBER -> NUMBER;
            case DATE -> DATE;
            case STRING -> STRING;
            case UUID -> ID;
            case BINARY -> BINARY;
            case TYPE -> TYPE;
            case LIST, TABLE -> throw new IllegalArgumentException("a list is not one value");
        };
    }

    public static List<Part> of(Types types) {
        Set<Part> parts = types.isMany() ? EnumSet.of(TAG) : EnumSet.noneOf(Part.class);
        for (Type type : types.all()) {
            parts.add(of(type));
        }
        return List.copyOf(parts);
    }

    /** This part of a value. */
    public Value from(Value value) {
        Type type = value.type();
        if (type == null) {
            return value;
        }
        if (this == TAG) {
            return new Value.OfType(type);
        }
        if (of(type) != this) {
            return empty();
        }
        return value instanceof Value.Ref reference ? new Value.Id(reference.id()) : value;
    }

    /** The value of {@code type} that has {@code part} as this part. */
    public static Value whole(Type type, Value part) {
        if (type == Primitive.UNDEFINED) {
            return Value.UNDEFINED;
        }
        return type instanceof ObjectName object && part instanceof Value.Id id
                ? new Value.Ref(object, id.value())
                : part;
    }

    public Value empty() {
        return Value.emptyOf(carrier());
    }

    /** The type that this part has when it is taken as a value by itself. */
    Primitive carrier() {
        return switch (this) {
            case TAG, TYPE -> Primitive.TYPE;
            case BOOLEAN -> Primitive.BOOLEAN;
            case NUMBER -> Primitive.NUMBER;
            case DATE -> Primitive.DATE;
            case STRING -> Primitive.STRING;
            case ID -> Primitive.UUID;
            case BINARY -> Primitive.BINARY;
        };
    }
}
