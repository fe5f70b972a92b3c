package dev.sito.internal.bsl.data;

import dev.sito.internal.bsl.collection.Structure;
import dev.sito.internal.bsl.collection.TypeDescription;
import dev.sito.internal.bsl.session.Session;
import dev.sito.internal.bsl.syntax.Name;
import dev.sito.internal.bsl.value.Arguments;
import dev.sito.internal.bsl.value.BslType;
import dev.sito.internal.bsl.value.ValueObject;
import dev.sito.internal.model.Domain;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Primitive;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The manager of one metadata object. A method that it does not have itself is looked for in its module. */
public abstract class Manager extends ValueObject {
    final Session session;
    final ObjectName object;

    Manager(Session session, ObjectName object) {
        this.session = session;
        this.object = object;
    }

    public static Manager of(Session session, ObjectName object) {
        return switch (object.kind()) {
            case CONSTANT -> new ConstantManager(session, object);
            case ENUM -> new EnumManager(session, object);
            default ->
                object.kind().hasObjects() ? new ObjectManager(session, object) : new RegisterManager(session, object);
        };
    }

    /** The platform's own methods, which the manager's module can call with no dot. */
    public abstract @Nullable Object callOwn(String method, Arguments arguments);

    final Table table() {
        return session.metadata().table(object);
    }

    @Override
    public final BslType type() {
        return BslType.of(object, "Manager");
    }

    @Override
    public final @Nullable Object call(String method, Arguments arguments) {
        Object own = callOwn(method, arguments);
        return own == null ? session.managers().call(object.toString(), arguments) : own;
    }

    /** Its properties are its predefined items or its values. */
    @Override
    public final @Nullable Object property(Name name) {
        return object.kind().hasReferences()
                ? session.metadata().findNamedValue(object, name.text()).orElse(null)
                : null;
    }

    @Override
    protected final Object content() {
        return object;
    }

    /** The values by their fields, of a structure that an argument gives. */
    final Map<Field, Value> filter(Arguments arguments, int index) {
        Map<Field, Value> filter = new LinkedHashMap<>();
        if (arguments.has(index)) {
            arguments.as(index, Structure.class).toMap().forEach((name, value) -> {
                Field field = table().field(name).orElseThrow(() -> arguments.wrong(index));
                filter.put(field, searched(field, value));
            });
        }
        return filter;
    }

    /** A value to look for. It is converted to the field's type, and is not cut to the field's length. */
    final Value searched(Field field, Object value) {
        boolean converts = field.types().isSingle() && field.types().single() instanceof Primitive;
        return Values.checked(session.values()
                .toModel(
                        converts
                                ? TypeDescription.of(Domain.of(field.types())).adjust(value, session.presenter())
                                : value));
    }
}
