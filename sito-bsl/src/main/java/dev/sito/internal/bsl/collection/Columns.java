package dev.sito.internal.bsl.collection;

import static dev.sito.internal.model.Value.UNDEFINED;

import dev.sito.internal.bsl.syntax.Name;
import dev.sito.internal.bsl.value.Arguments;
import dev.sito.internal.bsl.value.BslType;
import dev.sito.internal.bsl.value.RunMessage;
import dev.sito.internal.bsl.value.ScriptException;
import dev.sito.internal.text.Names;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The columns of a table. Each is also a property, under its name. */
public final class Columns extends OrderedCollection<Column> {
    public Columns(List<Column> columns) {
        members.addAll(columns);
    }

    public @Nullable Column find(Name name) {
        for (Column column : members) {
            if (column.isCalled(name)) {
                return column;
            }
        }
        return null;
    }

    public Column named(String name) {
        Column column = find(Name.of(name));
        if (column == null) {
            throw missing(Name.of(name));
        }
        return column;
    }

    /** The one that an argument gives as a name, an index or itself. */
    Column given(Arguments arguments, int argument) {
        return members.get(indexOf(arguments, argument));
    }

    /** Those that an argument lists, or all if it lists none. */
    List<Column> listed(Arguments arguments, int argument) {
        List<String> names = arguments.names(argument);
        return names.isEmpty() ? List.copyOf(members) : named(names);
    }

    List<Column> named(List<String> names) {
        return names.stream().map(this::named).distinct().toList();
    }

    @Override
    public BslType type() {
        return BslType.named("ValueTableColumnCollection");
    }

    @Override
    public @Nullable Object property(Name name) {
        return find(name);
    }

    @Override
    public List<String> fieldNames() {
        return members.stream().map(Column::name).toList();
    }

    @Override
    public @Nullable Object call(String method, Arguments arguments) {
        return switch (method) {
            case "Add" -> insert(members.size(), arguments, 0);
            case "Insert" -> insert(insertionPoint(arguments), arguments, 1);
            case "Find" -> Objects.requireNonNullElse(find(Name.of(arguments.text(0))), UNDEFINED);
            default -> super.call(method, arguments);
        };
    }

    @Override
    protected int indexOf(Arguments arguments, int argument) {
        return arguments.get(argument) instanceof String name
                ? members.indexOf(named(name.strip()))
                : super.indexOf(arguments, argument);
    }

    private Column insert(int index, Arguments arguments, int first) {
        String name = arguments.text(first).strip();
        if (!Names.isName(name) || find(Name.of(name)) != null) {
            throw name.isEmpty() ? arguments.unsupported(first) : new ScriptException(RunMessage.BAD_NAME.of(name));
        }
        Column column = new Column(
                List.of(name),
                arguments.has(first + 1) ? arguments.as(first + 1, TypeDescription.class) : TypeDescription.ANY);
        column.assign(Name.of("Title"), arguments.text(first + 2));
        column.assign(Name.of("Width"), arguments.get(first + 3));
        members.add(index, column);
        return column;
    }
}
