package dev.sito.internal.bsl.metadata;

import static dev.sito.internal.model.Value.UNDEFINED;
import static java.util.Objects.requireNonNull;

import dev.sito.internal.bsl.syntax.Name;
import dev.sito.internal.bsl.value.Arguments;
import dev.sito.internal.bsl.value.BslType;
import dev.sito.internal.bsl.value.PlatformObject;
import java.util.AbstractList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Metadata objects of one sort. Each is made when it is asked for, so that a search reads no descriptor. */
public final class MetadataCollection extends PlatformObject {
    private final List<String> names;
    private final Function<String, MetadataObject> named;

    MetadataCollection(List<String> names, Function<String, MetadataObject> named) {
        this.names = names;
        this.named = named;
    }

    static MetadataCollection of(List<MetadataObject> objects) {
        Map<String, MetadataObject> byName = new LinkedHashMap<>();
        objects.forEach(object -> byName.putIfAbsent(object.name(), object));
        return new MetadataCollection(List.copyOf(byName.keySet()), name -> requireNonNull(byName.get(name)));
    }

    @Override
    public BslType type() {
        return BslType.named("MetadataObjectCollection");
    }

    @Override
    public @Nullable MetadataObject property(Name name) {
        for (String own : names) {
            if (own.equalsIgnoreCase(name.text())) {
                return named.apply(own);
            }
        }
        return null;
    }

    @Override
    public List<String> fieldNames() {
        return names;
    }

    @Override
    public List<MetadataObject> items() {
        return new AbstractList<>() {
            @Override
            public MetadataObject get(int index) {
                return named.apply(names.get(index));
            }

            @Override
            public int size() {
                return names.size();
            }
        };
    }

    @Override
    public @Nullable Object call(String method, Arguments arguments) {
        return switch (method) {
            case "Count" -> names.size();
            case "Get" -> at(arguments.number(0));
            case "Find" -> Objects.requireNonNullElse(property(Name.of(arguments.text(0))), UNDEFINED);
            case "Contains" -> indexOf(arguments) >= 0;
            case "IndexOf" -> indexOf(arguments);
            default -> null;
        };
    }

    private int indexOf(Arguments arguments) {
        MetadataObject wanted = arguments.as(0, MetadataObject.class);
        int index = names.indexOf(wanted.name());
        return index >= 0 && named.apply(wanted.name()).equals(wanted) ? index : -1;
    }
}
