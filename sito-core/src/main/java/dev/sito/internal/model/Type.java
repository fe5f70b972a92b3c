package dev.sito.internal.model;

import dev.sito.internal.text.Names;
import java.util.Comparator;

/** The type of a value. NULL has none. */
public sealed interface Type permits Primitive, ObjectName {
    /** The order of values of different types: primitives as declared, then references by their type's name. */
    Comparator<Type> ORDER = (left, right) -> {
        if (left instanceof Primitive first) {
            return right instanceof Primitive second ? first.compareTo(second) : -1;
        }
        return right instanceof Primitive ? 1 : Names.fold(left.toString()).compareTo(Names.fold(right.toString()));
    };
}
