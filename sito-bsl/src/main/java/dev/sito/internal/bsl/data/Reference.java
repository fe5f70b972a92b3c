package dev.sito.internal.bsl.data;

import static dev.sito.internal.model.Value.UNDEFINED;

import dev.sito.internal.bsl.collection.TypeDescription;
import dev.sito.internal.bsl.metadata.TableMetadata;
import dev.sito.internal.bsl.session.Records;
import dev.sito.internal.bsl.session.Session;
import dev.sito.internal.bsl.syntax.Name;
import dev.sito.internal.bsl.value.Arguments;
import dev.sito.internal.bsl.value.BslType;
import dev.sito.internal.bsl.value.PlatformObject;
import dev.sito.internal.bsl.value.Unsupported;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Value;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The members of a reference. It is made for each use: the value itself is the model's. */
public final class Reference extends PlatformObject {
    private final Session session;
    private final Value.Ref reference;

    /** The members of any value that has some. */
    public static @Nullable PlatformObject membersOf(Session session, Object value) {
        if (value instanceof Value.Ref reference) {
            return new Reference(session, reference);
        }
        return value instanceof PlatformObject object ? object : null;
    }

    private Reference(Session session, Value.Ref reference) {
        this.session = session;
        this.reference = reference;
    }

    @Override
    public BslType type() {
        return BslType.of(reference);
    }

    /** An empty or broken reference has empty attributes. */
    @Override
    public @Nullable Object property(Name name) {
        if (!reference.object().kind().hasObjects()) {
            return null;
        }
        Field field = table().field(name.text()).orElse(null);
        if (field != null && field.is(Standard.VALUE_TYPE)) {
            return valueType(field);
        }
        if (field != null) {
            return session.values().fromModel(value(reference, field));
        }
        return table().section(name.text())
                .map(section -> TabularSection.read(session, section, reference))
                .orElse(null);
    }

    @Override
    public @Nullable List<String> fieldNames() {
        return reference.object().kind().hasObjects() ? table().memberNames() : null;
    }

    @Override
    public @Nullable Object call(String method, Arguments arguments) {
        Kind kind = reference.object().kind();
        if (method.equals("IsEmpty")) {
            return reference.isEmpty();
        }
        if (method.equals("Metadata") && kind.hasReferences()) {
            return new TableMetadata(session.metadata(), reference.object());
        }
        return switch (kind.hasObjects() ? method : "") {
            case "UUID" -> reference.id();
            case "GetObject" ->
                session.records()
                        .object(reference)
                        .<Object>map(record -> DataObject.stored(session, table(), record))
                        .orElse(UNDEFINED);
            case "Level" -> ancestors().size();
            case "BelongsToItem" -> ancestors().contains(arguments.get(0));
            default -> null;
        };
    }

    /** A table keeps it as the platform's bytes, which are not read. Without those, a predefined item has its declared one. */
    private TypeDescription valueType(Field field) {
        return Records.nameOf(session.metadata(), reference)
                .filter(item -> value(reference, field).equals(field.domain().empty()))
                .flatMap(item -> session.metadata().code().predefinedValueType(reference.object(), item))
                .map(TypeDescription::of)
                .filter(TypeDescription::isFilled)
                .orElseThrow(() -> Unsupported.member(this, field));
    }

    private Table table() {
        return session.metadata().table(reference.object());
    }

    private Value value(Value.Ref object, Field field) {
        return session.records()
                .object(object)
                .map(record -> record.get(table().fields().indexOf(field)))
                .orElse(field.domain().empty());
    }

    private Set<Object> ancestors() {
        Set<Object> found = new HashSet<>();
        Field parent = table().field(Standard.PARENT).orElse(null);
        Value.Ref current = reference;
        while (parent != null
                && value(current, parent) instanceof Value.Ref above
                && !above.isEmpty()
                && found.add(above)) {
            current = above;
        }
        return found;
    }
}
