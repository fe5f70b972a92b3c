package dev.sito.internal.bsl.data;

import dev.sito.internal.bsl.session.Session;
import dev.sito.internal.bsl.value.Arguments;
import dev.sito.internal.model.NamedValue;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The values of an enumeration, as a collection. */
final class EnumManager extends Manager {
    EnumManager(Session session, ObjectName object) {
        super(session, object);
    }

    @Override
    public List<Value.Ref> items() {
        return session.metadata().namedValues(object).stream()
                .map(NamedValue::reference)
                .toList();
    }

    @Override
    public List<String> fieldNames() {
        return session.metadata().namedValues(object).stream()
                .map(NamedValue::name)
                .toList();
    }

    @Override
    public @Nullable Object callOwn(String method, Arguments arguments) {
        return switch (method) {
            case "EmptyRef" -> Value.emptyOf(object);
            case "Count" -> items().size();
            case "Get" -> at(arguments.number(0));
            case "IndexOf" -> items().indexOf(arguments.as(0, Value.Ref.class));
            default -> null;
        };
    }
}
