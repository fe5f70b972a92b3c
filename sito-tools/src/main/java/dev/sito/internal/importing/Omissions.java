package dev.sito.internal.importing;

import dev.sito.internal.data.FieldLookup;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Table;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Text;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What a load leaves out of its files. Each thing is told once, however many records have it. */
final class Omissions implements FieldLookup {
    private final UnknownColumns unknownColumns;
    private final Set<Text> notices = new LinkedHashSet<>();

    Omissions(UnknownColumns unknownColumns) {
        this.unknownColumns = unknownColumns;
    }

    @Override
    public Optional<Field> find(Table table, String name) {
        if (unknownColumns == UnknownColumns.IGNORE && table.field(name).isEmpty()) {
            note(ImportMessage.COLUMN_IGNORED.of(name, table));
            return Optional.empty();
        }
        try {
            return STRICT.find(table, name);
        } catch (Failure failure) {
            throw failure.alsoAdvising(ImportMessage.IGNORE_COLUMNS.of());
        }
    }

    void note(Text notice) {
        notices.add(notice);
    }

    List<Text> notices() {
        return List.copyOf(notices);
    }
}
