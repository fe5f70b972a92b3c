package dev.sito.internal.bsl.collection;

import dev.sito.internal.bsl.syntax.Name;
import dev.sito.internal.bsl.value.BslType;
import dev.sito.internal.bsl.value.Meter;
import dev.sito.internal.bsl.value.PlatformObject;
import dev.sito.internal.bsl.value.Vocabulary;
import dev.sito.internal.text.Names;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A column of a value table, a tree, a tabular section or a record set. */
public final class Column extends PlatformObject {
    private final TypeDescription types;
    private List<String> spellings;
    private List<String> keys;
    private String title = "";
    private Object width = BigDecimal.ZERO;

    /** The first spelling is its name. A standard field has one in each language. */
    public Column(List<String> spellings, TypeDescription types) {
        Meter.items(2);
        this.spellings = spellings;
        this.keys = spellings.stream().map(Names::fold).toList();
        this.types = types;
    }

    public String name() {
        return spellings.get(0);
    }

    public List<String> spellings() {
        return spellings;
    }

    public TypeDescription types() {
        return types;
    }

    boolean isCalled(Name name) {
        return keys.contains(name.key());
    }

    Column twin() {
        Column twin = new Column(spellings, types);
        twin.title = title;
        twin.width = width;
        return twin;
    }

    @Override
    public BslType type() {
        return BslType.named("ValueTableColumn");
    }

    @Override
    public @Nullable Object property(Name name) {
        return switch (Vocabulary.english(name)) {
            case "Name" -> name();
            case "ValueType" -> types;
            case "Title" -> title;
            case "Width" -> width;
            default -> null;
        };
    }

    @Override
    public boolean assign(Name name, Object value) {
        String property = Vocabulary.english(name);
        if (property.equals("Name") && value instanceof String text && Names.isName(text)) {
            spellings = List.of(text);
            keys = List.of(Names.fold(text));
        } else if (property.equals("Title") && value instanceof String text) {
            title = text;
        } else if (property.equals("Width") && value instanceof BigDecimal) {
            width = value;
        } else {
            return false;
        }
        return true;
    }
}
