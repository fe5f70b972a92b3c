package dev.sito.internal.bsl.library;

import static dev.sito.internal.model.Value.UNDEFINED;

import dev.sito.internal.bsl.collection.BslArray;
import dev.sito.internal.bsl.data.Reference;
import dev.sito.internal.bsl.session.Records;
import dev.sito.internal.bsl.session.Session;
import dev.sito.internal.bsl.syntax.DateDigits;
import dev.sito.internal.bsl.syntax.Name;
import dev.sito.internal.bsl.value.Arguments;
import dev.sito.internal.bsl.value.BslType;
import dev.sito.internal.bsl.value.Conversions;
import dev.sito.internal.bsl.value.Numbers;
import dev.sito.internal.bsl.value.Operators;
import dev.sito.internal.bsl.value.PlatformObject;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
import dev.sito.internal.text.Names;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The global functions that take values of any type. */
final class ValueFunctions {
    private static final Comparator<Object> ORDER = Operators::compare;

    private ValueFunctions() {}

    static @Nullable Object call(String function, Arguments arguments, Session session) {
        return switch (function) {
            case "TypeOf" -> BslType.of(arguments.get(0));
            case "ValueIsFilled" -> Conversions.isFilled(arguments.get(0));
            case "String" -> arguments.text(0);
            case "Number" -> arguments.number(0);
            case "Boolean" -> arguments.flag(0);
            case "Format" -> arguments.presenter().format(arguments.get(0), arguments.text(1));
            case "Min" -> extreme(arguments, ORDER);
            case "Max" -> extreme(arguments, ORDER.reversed());
            case "XMLString" -> xmlString(arguments, session);
            case "XMLValue" -> xmlValue(arguments, session);
            case "FillPropertyValues" -> {
                fill(arguments, session);
                yield UNDEFINED;
            }
            default -> null;
        };
    }

    private static Object extreme(Arguments arguments, Comparator<Object> order) {
        return arguments.values().stream().min(order).orElseThrow(() -> arguments.wrong(0));
    }

    private static String xmlString(Arguments arguments, Session session) {
        Object value = arguments.get(0);
        if (value instanceof PlatformObject) {
            throw arguments.unsupported(0);
        }
        if (value instanceof Value.Ref reference) {
            return reference.object().kind().hasObjects()
                    ? reference.id().toString()
                    : Records.nameOf(session.metadata(), reference).orElse("");
        }
        return value instanceof Value ? "" : Values.text(session.values().toModel(value));
    }

    private static Object xmlValue(Arguments arguments, Session session) {
        BslType type = arguments.as(0, BslType.class);
        String text = arguments.as(1, String.class);
        if (type.inModel().orElse(null) instanceof ObjectName object) {
            Optional<Value.Ref> found = object.kind().hasObjects()
                    ? Values.uuid(text).map(id -> new Value.Ref(object, id))
                    : session.metadata().findNamedValue(object, text);
            return found.orElseThrow(() -> arguments.unsupported(1));
        }
        return switch (type.word()) {
            case "String" -> text;
            case "Number" -> Conversions.toNumber(text);
            case "Boolean" -> text.equals("1") || (!text.equals("0") && Conversions.toBoolean(text));
            case "Date" -> DateDigits.parse(text.replaceAll("[-T:]", "")).orElseThrow(() -> arguments.unsupported(1));
            case "UUID" -> Values.uuid(text).orElseThrow(() -> arguments.wrong(1));
            default -> throw arguments.unsupported(0);
        };
    }

    /** A listed property must exist on both sides. With no list, those are copied that both have and that can be set. */
    private static void fill(Arguments arguments, Session session) {
        PlatformObject target = Reference.membersOf(session, arguments.get(0));
        PlatformObject source = Reference.membersOf(session, arguments.get(1));
        if (target == null || source == null) {
            throw arguments.unsupported(target == null ? 0 : 1);
        }
        if (arguments.has(2)) {
            if (!(arguments.get(2) instanceof String)) {
                throw arguments.wrong(2);
            }
            // Records of the platform show that it goes through the list from its end.
            List<String> listed = new ArrayList<>(arguments.names(2));
            Collections.reverse(listed);
            listed.forEach(name -> target.set(Name.of(name), source.get(Name.of(name))));
            return;
        }
        Set<String> excluded = arguments.names(3).stream().map(Names::fold).collect(Collectors.toSet());
        List<String> names = propertyNames(arguments, 0, target);
        propertyNames(arguments, 1, source);
        for (String text : names) {
            Name name = Name.of(text);
            Object value = excluded.contains(name.key()) ? null : source.property(name);
            if (value != null) {
                target.assign(name, Numbers.normal(value));
            }
        }
    }

    /** Stops the code where some are unknown, since one of those might have been copied. */
    private static List<String> propertyNames(Arguments arguments, int index, PlatformObject object) {
        List<String> names = object instanceof BslArray ? List.of() : object.fieldNames();
        if (names == null) {
            throw arguments.unsupported(index);
        }
        return names;
    }
}
