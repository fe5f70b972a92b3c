package dev.sito.internal.bsl.collection;

import static dev.sito.internal.model.Value.UNDEFINED;

import dev.sito.internal.bsl.syntax.Name;
import dev.sito.internal.bsl.value.Arguments;
import dev.sito.internal.bsl.value.BslType;
import dev.sito.internal.bsl.value.PlatformObject;
import dev.sito.internal.bsl.value.Presenter;
import dev.sito.internal.bsl.value.Vocabulary;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A table in memory, with columns that code can change. */
public final class ValueTable extends RowCollection {
    private static final BslType ROW = BslType.named("ValueTableRow");

    /** Indexes change only the speed of a search, so they are accepted and not kept. */
    private static final class Indexes extends PlatformObject {
        @Override
        public BslType type() {
            return BslType.named("CollectionIndexes");
        }

        @Override
        public @Nullable Object call(String method, Arguments arguments) {
            return method.equals("Add") || method.equals("Clear") ? UNDEFINED : null;
        }
    }

    public ValueTable(List<Column> columns, Presenter presenter) {
        super(new Columns(columns), presenter);
    }

    @Override
    public BslType type() {
        return BslType.named("ValueTable");
    }

    @Override
    protected Row newRow() {
        return new Row(ROW, columns, presenter) {
            @Override
            public @Nullable Object call(String method, Arguments arguments) {
                return method.equals("Owner") ? ValueTable.this : super.call(method, arguments);
            }
        };
    }

    @Override
    public @Nullable Object property(Name name) {
        return switch (Vocabulary.english(name)) {
            case "Columns" -> columns;
            case "Indexes" -> new Indexes();
            default -> null;
        };
    }

    @Override
    public @Nullable Object call(String method, Arguments arguments) {
        return switch (method) {
            case "Copy" -> extract(arguments);
            case "CopyColumns" -> extractColumns(arguments);
            case "GroupBy" -> {
                columns.items().retainAll(groupBy(arguments));
                yield UNDEFINED;
            }
            case "FillValues" -> {
                columns.listed(arguments, 1)
                        .forEach(column -> members.forEach(row -> row.put(column, arguments.get(0))));
                yield UNDEFINED;
            }
            default -> super.call(method, arguments);
        };
    }

    @Override
    protected PlatformObject copy() {
        return extract(members, columns.items(), PlatformObject::copyOf);
    }
}
