package dev.sito.internal.bsl.collection;

import static dev.sito.internal.model.Value.UNDEFINED;

import dev.sito.internal.bsl.syntax.Parser;
import dev.sito.internal.bsl.value.Arguments;
import dev.sito.internal.bsl.value.BslType;
import dev.sito.internal.bsl.value.Meter;
import dev.sito.internal.bsl.value.PlatformObject;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Array and FixedArray. */
public final class BslArray extends PlatformObject {
    private static final BslType ARRAY = BslType.named("Array");
    private static final BslType FIXED = BslType.named("FixedArray");

    private final BslType type;
    private final List<Object> items;

    private BslArray(BslType type, Collection<?> items) {
        Meter.items(1L + items.size());
        this.type = type;
        this.items = new ArrayList<>(items);
    }

    public static BslArray of(Collection<?> items) {
        return new BslArray(ARRAY, items);
    }

    public static BslArray fixed(Collection<?> items) {
        return new BslArray(FIXED, items);
    }

    /** New Array takes another array, or the size of each dimension. */
    public static BslArray create(Arguments arguments) {
        if (arguments.get(0) instanceof BslArray other) {
            return of(other.items);
        }
        if (arguments.size() > Parser.NESTING) {
            throw arguments.unsupported(Parser.NESTING);
        }
        return arguments.has(0) ? dimension(arguments, 0) : of(List.of());
    }

    private static BslArray dimension(Arguments arguments, int index) {
        int size = arguments.integer(index);
        if (size <= 0) {
            throw size == 0 ? arguments.unsupported(index) : arguments.wrong(index);
        }
        BslArray array = of(Collections.nCopies(size, UNDEFINED));
        if (arguments.has(index + 1)) {
            array.items.replaceAll(unset -> dimension(arguments, index + 1));
        }
        return array;
    }

    @Override
    public BslType type() {
        return type;
    }

    @Override
    public List<Object> items() {
        return items;
    }

    @Override
    public Object at(Object index) {
        return items.get(position(index, items.size()));
    }

    @Override
    public boolean assignAt(Object index, Object value) {
        if (type.equals(FIXED)) {
            return false;
        }
        items.set(position(index, items.size()), value);
        return true;
    }

    @Override
    public @Nullable Object call(String method, Arguments arguments) {
        return switch (method) {
            case "Count" -> items.size();
            case "UBound" -> items.size() - 1;
            case "Get" -> at(arguments.get(0));
            case "Find" -> {
                int index = items.indexOf(arguments.get(0));
                yield index < 0 ? UNDEFINED : index;
            }
            default -> type.equals(FIXED) ? null : change(method, arguments);
        };
    }

    private @Nullable Object change(String method, Arguments arguments) {
        switch (method) {
            case "Add" -> insert(items.size(), arguments.get(0));
            case "Insert" -> insert(position(arguments.get(0), Integer.MAX_VALUE), arguments.get(1));
            case "Set" -> assignAt(arguments.get(0), arguments.get(1));
            case "Delete" -> items.remove(position(arguments.get(0), items.size()));
            case "Clear" -> items.clear();
            default -> {
                return null;
            }
        }
        return UNDEFINED;
    }

    /** An index beyond the end makes the array longer. */
    private void insert(int index, Object value) {
        int gap = Math.max(0, index - items.size());
        Meter.items(1L + gap);
        items.addAll(Collections.nCopies(gap, UNDEFINED));
        items.add(index, value);
    }

    @Override
    protected PlatformObject copy() {
        BslArray copy = new BslArray(type, items);
        copy.items.replaceAll(PlatformObject::copyOf);
        return copy;
    }
}
