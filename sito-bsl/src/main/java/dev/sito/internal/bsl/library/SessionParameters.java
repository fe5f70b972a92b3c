package dev.sito.internal.bsl.library;

import static dev.sito.internal.model.Value.UNDEFINED;

import dev.sito.internal.bsl.collection.BslArray;
import dev.sito.internal.bsl.collection.Qualifiers;
import dev.sito.internal.bsl.collection.TypeDescription;
import dev.sito.internal.bsl.collection.ValueStorage;
import dev.sito.internal.bsl.session.Session;
import dev.sito.internal.bsl.syntax.Name;
import dev.sito.internal.bsl.value.Arguments;
import dev.sito.internal.bsl.value.BslType;
import dev.sito.internal.bsl.value.PlatformObject;
import dev.sito.internal.bsl.value.RunMessage;
import dev.sito.internal.bsl.value.ScriptException;
import dev.sito.internal.model.OtherKind;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Setting;
import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The global property SessionParameters. */
final class SessionParameters extends PlatformObject {
    private final Session session;

    /** Values that no restriction can read, such as fixed structures and storages. The host learns only that they are set. */
    private final Map<String, Object> own = new HashMap<>();

    SessionParameters(Session session) {
        this.session = session;
    }

    @Override
    public BslType type() {
        return BslType.named("SessionParameters");
    }

    @Override
    public List<String> fieldNames() {
        return session.metadata().names(OtherKind.SESSION_PARAMETER);
    }

    @Override
    public @Nullable Object property(Name name) {
        Setting.SessionParameter parameter = find(name.text(), Right.GET);
        if (parameter == null) {
            return null;
        }
        // Asking the host may run the session module again, which may set a value of either sort.
        Optional<Value> hosted = own.containsKey(parameter.name())
                ? Optional.empty()
                : session.host().parameter(parameter);
        Object value = hosted.map(session.values()::fromModel).orElse(own.get(parameter.name()));
        if (value == null) {
            throw new ScriptException(RunMessage.PARAMETER_UNSET.of(parameter.name()));
        }
        return value;
    }

    @Override
    public boolean assign(Name name, Object value) {
        Setting.SessionParameter parameter = find(name.text(), Right.SET);
        if (parameter == null) {
            return false;
        }
        if (value instanceof PlatformObject object && isMutable(object)) {
            throw new ScriptException(RunMessage.NOT_CONVERTIBLE.of(object.type(), parameter.name()));
        }
        Value model = value instanceof ValueStorage
                ? null
                : session.values().find(fitted(value, parameter)).orElse(null);
        if (model == null || holdsLists(model)) {
            session.host().setParameterInCode(parameter, session.call().place());
            own.put(parameter.name(), value);
        } else {
            session.host()
                    .setParameter(
                            parameter, Values.checked(model), session.call().place());
            own.remove(parameter.name());
        }
        return true;
    }

    @Override
    public @Nullable Object call(String method, Arguments arguments) {
        if (!method.equals("Clear")) {
            return null;
        }
        List<String> names = arguments.get(0) instanceof BslArray array
                ? array.items().stream().map(session.presenter()::text).toList()
                : arguments.has(0) ? arguments.names(0) : fieldNames();
        for (String name : names) {
            Setting.SessionParameter parameter = find(name, Right.SET);
            if (parameter == null) {
                throw arguments.wrong(0);
            }
            own.remove(parameter.name());
            session.host().clearParameter(parameter);
        }
        return UNDEFINED;
    }

    private Setting.@Nullable SessionParameter find(String name, Right right) {
        Setting.SessionParameter parameter =
                session.metadata().findSessionParameter(name).orElse(null);
        if (parameter != null) {
            session.require(OtherKind.SESSION_PARAMETER.target(parameter.name()), right);
        }
        return parameter;
    }

    /** A string is cut to the parameter's length, a number is rounded, and a date may lose its time. A value of another type is left to be refused. */
    private Object fitted(Object value, Setting.SessionParameter parameter) {
        boolean hasType = BslType.of(value)
                .inModel()
                .filter(parameter.domain().types()::has)
                .isPresent();
        if (hasType && value instanceof LocalDateTime date) {
            return Qualifiers.ofDates(session.metadata().code().dateFractions(parameter.name()))
                    .fit(date);
        }
        return hasType ? TypeDescription.of(parameter.domain()).adjust(value, session.presenter()) : value;
    }

    private static boolean isMutable(PlatformObject value) {
        return Set.of("Array", "Structure", "Map", "ValueList", "ValueTable", "ValueTree")
                .contains(value.type().word());
    }

    private static boolean holdsLists(Value value) {
        return value instanceof Value.Items list
                && list.values().stream()
                        .anyMatch(item -> item instanceof Value.Items || item instanceof Value.ValueTable);
    }
}
