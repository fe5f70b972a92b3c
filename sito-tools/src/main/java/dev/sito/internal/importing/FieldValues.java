package dev.sito.internal.importing;

import dev.sito.internal.data.ValueReader;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Type;
import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Message;
import java.util.List;
import java.util.Optional;

/** Reads a field's value from text, and the type that its file may state. */
record FieldValues(ValueReader reader, Input.References references) {
    /** A record's own Ref may be any label. Every other reference must name an object. */
    Value read(Table table, Field field, Type type, String text) {
        if (text.isEmpty() || !(type instanceof ObjectName object)) {
            return text.isEmpty()
                    ? field.domain().checked(Value.emptyOf(type), field.name())
                    : reader.as(type, text, field);
        }
        if (!field.types().has(type)) {
            throw Failure.badInput(Message.WRONG_VALUE.of(type, field, field.domain()));
        }
        return field.is(Standard.REF) && !table.isSection()
                ? reader.reference(object, text)
                : references.find(List.of(object), text);
    }

    /** For a field of several types, all of them references. */
    Optional<Value> anyReference(Field field, String text) {
        List<ObjectName> types = field.types().references();
        return types.size() == field.types().all().size() - 1
                ? Optional.of(references.find(types, text))
                : Optional.empty();
    }

    /** A reference of whichever of the field's types has that object. With only one such type, the object need not exist. */
    Optional<Value> knownReference(Field field, String text) {
        boolean isId = Values.uuid(text).isPresent();
        List<ObjectName> types = field.types().references().stream()
                .filter(type -> type.kind().hasObjects() == isId)
                .toList();
        try {
            return types.isEmpty() ? Optional.empty() : Optional.of(references.find(types, text));
        } catch (Failure failure) {
            if (failure.problem().phrase() == ImportMessage.NOT_FOUND) {
                return Optional.empty();
            }
            throw failure;
        }
    }

    /** Whether a record gets it by itself, unless it is given. */
    static boolean isAutomatic(Field field) {
        return field.isKeptByEngine()
                || field.is(Standard.ACTIVE)
                || field.is(Standard.PREDEFINED)
                || field.is(Standard.PREDEFINED_DATA_NAME);
    }
}
