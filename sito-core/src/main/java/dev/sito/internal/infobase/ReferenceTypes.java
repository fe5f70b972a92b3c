package dev.sito.internal.infobase;

import dev.sito.internal.model.Field;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Value;
import dev.sito.internal.text.Failure;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Gives the stored references of one field their types. A type is looked up when its first reference is met. */
final class ReferenceTypes implements StoredField.References {
    private final Metadata metadata;
    private final StoredTables tables;
    private final Field field;
    private final Map<Long, ObjectName> types = new HashMap<>();
    private @Nullable Iterator<ObjectName> unseen;

    ReferenceTypes(Metadata metadata, StoredTables tables, Field field) {
        this.metadata = metadata;
        this.tables = tables;
        this.field = field;
    }

    @Override
    public Value of(long table, UUID id) {
        ObjectName type = types.get(table);
        return new Value.Ref(type == null ? find(table) : type, id);
    }

    private ObjectName find(long table) {
        if (unseen == null) {
            unseen = field.types().references().iterator();
        }
        while (unseen.hasNext()) {
            ObjectName type = unseen.next();
            Optional<Long> number = number(type);
            number.ifPresent(known -> types.put(known, type));
            if (number.equals(Optional.of(table))) {
                return type;
            }
        }
        throw Failure.badInput(InfobaseMessage.UNKNOWN_TARGET.of(field, table));
    }

    /** An object that cannot be read matters only if some reference leads to it. */
    private Optional<Long> number(ObjectName type) {
        ObjectName object = type.kind() == Kind.ROUTE_POINT ? new ObjectName(Kind.BUSINESS_PROCESS, type.name()) : type;
        try {
            return tables.number(type.kind(), metadata.identity(object).id());
        } catch (Failure unreadable) {
            return Optional.empty();
        }
    }
}
