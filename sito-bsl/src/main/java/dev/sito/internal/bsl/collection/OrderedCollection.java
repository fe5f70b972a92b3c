package dev.sito.internal.bsl.collection;

import static dev.sito.internal.model.Value.UNDEFINED;

import dev.sito.internal.bsl.value.Arguments;
import dev.sito.internal.bsl.value.PlatformObject;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A collection of objects that are its own, such as rows or columns. A method takes either an object or its index. */
public abstract class OrderedCollection<T extends PlatformObject> extends PlatformObject {
    protected final List<T> members = new ArrayList<>();

    @Override
    public final List<T> items() {
        return members;
    }

    @Override
    public @Nullable Object call(String method, Arguments arguments) {
        return switch (method) {
            case "Count" -> members.size();
            case "Get" -> members.get(indexOf(arguments, 0));
            case "IndexOf" -> members.indexOf(arguments.get(0));
            case "Delete" -> {
                members.remove(indexOf(arguments, 0));
                yield UNDEFINED;
            }
            case "Clear" -> {
                members.clear();
                yield UNDEFINED;
            }
            case "Move" -> {
                int from = indexOf(arguments, 0);
                int to = position(arguments.number(1).add(BigDecimal.valueOf(from)), members.size());
                members.add(to, members.remove(from));
                yield UNDEFINED;
            }
            default -> null;
        };
    }

    protected int indexOf(Arguments arguments, int argument) {
        if (!(arguments.get(argument) instanceof PlatformObject member)) {
            return position(arguments.get(argument), members.size());
        }
        int index = members.indexOf(member);
        if (index < 0) {
            throw arguments.wrong(argument);
        }
        return index;
    }

    /** The place that Insert names. One beyond the end means the end. */
    protected final int insertionPoint(Arguments arguments) {
        return Math.min(members.size(), position(arguments.get(0), Integer.MAX_VALUE));
    }
}
