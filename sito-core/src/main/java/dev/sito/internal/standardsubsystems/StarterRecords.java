package dev.sito.internal.standardsubsystems;

import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Value;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Language;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The library's own records that starter data needs, so that the session parameters of its user can be worked out. */
public final class StarterRecords {
    /** Some fields of a record, by their names. */
    public record Row(ObjectName table, Map<String, Value> values) {}

    private final Library library;
    private final Handlers handlers;

    StarterRecords(Library library, Handlers handlers) {
        this.library = library;
        this.handlers = handlers;
    }

    /** False where the library's access management is left out, or is of a version that is not known here. */
    public boolean hasModes() {
        return library.gives(modeParameter());
    }

    /** The parameter that is true in the universal mode. */
    public String modeParameter() {
        return LibraryParameter.IS_UNIVERSAL.in(library.edition());
    }

    public ObjectName users() {
        return object(LibraryName.USERS);
    }

    /** The user's item, and the constants that turn restrictions on. With no {@code mode}, the stored one stays. */
    public List<Row> of(Value.Ref item, UUID user, Library.@Nullable Mode mode) {
        if (mode == Library.Mode.STANDARD && library.edition() == Language.EN) {
            throw Failure.badInput(LibraryMessage.ALWAYS_UNIVERSAL.of());
        }
        List<Row> rows = new ArrayList<>();
        rows.add(constant(LibraryName.RESTRICT, Value.TRUE));
        if (mode != null) {
            rows.add(constant(LibraryName.RESTRICT_UNIVERSALLY, Value.of(mode == Library.Mode.UNIVERSAL)));
        }
        if (mode == Library.Mode.UNIVERSAL) {
            rows.add(constant(LibraryName.FIRST_UPDATE_COMPLETED, Value.TRUE));
        }
        rows.add(new Row(users(), Map.of("Ref", item, LibraryName.USER_ID.in(library.edition()), new Value.Id(user))));
        return rows;
    }

    /** What the mode needs besides, for a session that has got these {@code parameters} from the rows of {@link #of}. */
    public List<Row> missingFor(Map<String, Value> parameters, Value.Ref item) {
        if (Value.TRUE.equals(parameters.get(modeParameter()))) {
            ObjectName sets = object(LibraryName.GROUP_SETS);
            String attribute = LibraryParameter.ALLOWED_ACCESS_GROUPS.in(library.edition());
            Value groups = library.metadata().labelled(sets, "mine");
            return List.of(new Row(sets, Map.of("Ref", new Value.Ref(sets, item.id()), attribute, groups)));
        }
        if (parameters.containsKey(LibraryParameter.DISABLED_KINDS.in(library.edition()))) {
            return List.of();
        }
        Table register = library.metadata().table(library.metadata().objects().get(StandardMode.USED_KINDS));
        return handlers.listedKinds().stream()
                .map(kind -> new Row(
                        register.object(),
                        register.field(StandardMode.IS_USED).isPresent()
                                ? Map.of(StandardMode.KIND_TYPE, kind.key(), StandardMode.IS_USED, Value.TRUE)
                                : Map.of(StandardMode.KIND_TYPE, kind.key())))
                .toList();
    }

    private Row constant(LibraryName name, Value value) {
        return new Row(object(name), Map.of("Value", value));
    }

    private ObjectName object(LibraryName name) {
        return library.metadata().objects().get(name.in(library.edition()));
    }
}
