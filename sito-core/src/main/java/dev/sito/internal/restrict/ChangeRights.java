package dev.sito.internal.restrict;

import dev.sito.internal.data.Entry;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Target;
import dev.sito.internal.model.Targets;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The rights that a change of an object needs for what it changes, beyond Insert, Update or Delete. */
public final class ChangeRights {
    private static final Map<Standard, Right> FLAGS =
            Map.of(Standard.STARTED, Right.START, Standard.EXECUTED, Right.EXECUTE);

    private final Rights rights;

    public ChangeRights(Rights rights) {
        this.rights = rights;
    }

    /** Whether {@link #requireSave} needs the stored object's tabular sections. */
    public boolean comparesSections() {
        return rights.interactive();
    }

    /** {@code before} is empty for a new object. {@code posting} also holds where a posted document is posted again. */
    public void requireSave(Entry before, Entry after, boolean posting) {
        Target target = Targets.of(after.table());
        if (posting) {
            rights.require(target, Right.POSTING);
        }
        if (before.is(Standard.POSTED) && !after.is(Standard.POSTED)) {
            rights.require(target, Right.UNDO_POSTING);
        }
        FLAGS.forEach((flag, right) -> {
            if (before.is(flag) != after.is(flag)) {
                rights.require(target, right);
            }
        });
        if (rights.interactive()) {
            requireByHand(target, before, after);
        }
    }

    public void requireDelete(Entry stored) {
        Target target = Targets.of(stored.table());
        boolean predefined = stored.is(Standard.PREDEFINED);
        Right ofMarked = predefined ? Right.INTERACTIVE_DELETE_MARKED_PREDEFINED_DATA : Right.INTERACTIVE_DELETE_MARKED;
        if (rights.interactive() && !(stored.is(Standard.DELETION_MARK) && rights.has(target, ofMarked))) {
            rights.require(target, predefined ? Right.INTERACTIVE_DELETE_PREDEFINED_DATA : Right.INTERACTIVE_DELETE);
        }
    }

    private void requireByHand(Target target, Entry before, Entry after) {
        boolean predefined = before.is(Standard.PREDEFINED);
        if (after.is(Standard.DELETION_MARK) && !before.is(Standard.DELETION_MARK)) {
            rights.require(
                    target,
                    predefined
                            ? Right.INTERACTIVE_SET_DELETION_MARK_PREDEFINED_DATA
                            : Right.INTERACTIVE_SET_DELETION_MARK);
        } else if (before.is(Standard.DELETION_MARK) && !after.is(Standard.DELETION_MARK)) {
            rights.require(
                    target,
                    predefined
                            ? Right.INTERACTIVE_CLEAR_DELETION_MARK_PREDEFINED_DATA
                            : Right.INTERACTIVE_CLEAR_DELETION_MARK);
        }
        boolean edited = requireEdit(after.table(), List.of(before), List.of(after));
        for (Table section : after.table().sections()) {
            if (before.rows(section).size() != after.rows(section).size()) {
                rights.require(Targets.of(section), Right.EDIT);
                edited = true;
            }
            edited |= requireEdit(section, before.rows(section), after.rows(section));
        }
        if (edited && before.is(Standard.POSTED)) {
            rights.require(target, Right.INTERACTIVE_CHANGE_OF_POSTED);
        }
    }

    /** Demands Edit on each field that has a new value in some row, and tells whether there is one. */
    private boolean requireEdit(Table table, List<Entry> before, List<Entry> after) {
        List<Field> edited = table.fields().stream()
                .filter(field ->
                        !field.isKeptByEngine() && !field.is(Standard.DELETION_MARK) && !field.is(Standard.POSTED))
                .filter(field -> IntStream.range(0, after.size())
                        .anyMatch(row -> !after.get(row)
                                .get(field)
                                .equals(row < before.size() ? before.get(row).get(field) : Entry.emptyOf(field))))
                .toList();
        edited.forEach(field -> rights.require(Targets.of(table, field), Right.EDIT));
        return !edited.isEmpty();
    }
}
