package dev.sito;

import dev.sito.internal.access.BulkChange;
import dev.sito.internal.data.Entry;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Value;
import dev.sito.internal.text.Names;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Sets fields of all the objects that a filter selects, among those that the session can load. Posted documents are not posted again. */
public final class Assignment {
    private final Session session;
    private final Table table;
    private final String filter;
    private final Map<String, Value> arguments = new HashMap<>();
    private final Map<Field, Value> values = new HashMap<>();

    Assignment(Session session, Table table, String filter) {
        this.session = session;
        this.table = table;
        this.filter = filter;
    }

    /** Sets a parameter of the filter, as {@link Query#bind} does. */
    public Assignment bind(String name, @Nullable Object value) {
        arguments.put(
                Names.fold(name),
                Errors.translating(() -> JavaValues.fromJava(session.state().metadata(), value)));
        return this;
    }

    /**
     * Says what a field is to become. Null empties it.
     *
     * @throws InvalidInputException if there is no such field, or the value does not fit it
     */
    public Assignment set(String field, @Nullable Object value) {
        Errors.running(() -> values.put(
                table.requiredField(field),
                JavaValues.fromJava(session.state().metadata(), table, table.requiredField(field), value)));
        return this;
    }

    /**
     * Returns the objects that would change, and stores nothing.
     *
     * @throws AccessDeniedException if {@link #apply} would
     */
    public List<Reference> preview() {
        return Errors.translating(() -> {
            BulkChange.Preview preview = change().preview();
            if (preview.refusal() != null) {
                throw preview.refusal();
            }
            return references(preview.objects());
        });
    }

    /**
     * Changes all the objects or none, and returns them.
     *
     * @throws AccessDeniedException if the change of any is forbidden
     */
    public List<Reference> apply() {
        return Errors.translating(() -> references(change().apply()));
    }

    private BulkChange change() {
        return new BulkChange(session.state(), table, filter, arguments, values);
    }

    private static List<Reference> references(List<Entry> objects) {
        return objects.stream().map(object -> JavaValues.toJava(object.ref())).toList();
    }
}
