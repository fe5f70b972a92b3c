package dev.sito.internal.migrate;

import dev.sito.internal.layout.Shape;
import dev.sito.internal.model.Identity;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Type;
import dev.sito.internal.model.Value;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;

/** What becomes of each stored reference type, and of its named values. */
final class TypeChanges {
    private final Map<ObjectName, ObjectName> names = new HashMap<>();
    private final Map<ObjectName, Map<UUID, UUID>> movedIds = new HashMap<>();
    private final Map<ObjectName, List<UUID>> removedIds = new HashMap<>();

    void add(Shape stored, Shape wanted) {
        names.put(stored.object(), wanted.object());
        Pairs<Shape.Item> items = items(stored, wanted);
        Map<UUID, UUID> moved = new TreeMap<>();
        items.earlier().forEach((now, old) -> moved.put(old.id(), now.id()));
        moved.entrySet().removeIf(ids -> ids.getKey().equals(ids.getValue()));
        movedIds.put(stored.object(), moved);
        // A predefined item that is removed stays as an ordinary record.
        removedIds.put(
                stored.object(),
                wanted.hasTable()
                        ? List.of()
                        : items.removed().stream().map(Shape.Item::id).toList());
    }

    static Pairs<Shape.Item> items(Shape stored, Shape wanted) {
        return Pairs.of(
                stored.items(),
                wanted.items(),
                Shape.Item::name,
                item -> new Identity(item.id().toString(), item.identity().formerNames()));
    }

    /** Empty for a type that is gone. */
    Optional<Type> of(Type stored) {
        return stored instanceof ObjectName object && object.kind() != Kind.SYSTEM_ENUM
                ? Optional.ofNullable(names.get(object))
                : Optional.of(stored);
    }

    Map<UUID, UUID> movedIds(ObjectName stored) {
        return movedIds.getOrDefault(stored, Map.of());
    }

    List<UUID> removedIds(ObjectName stored) {
        return removedIds.getOrDefault(stored, List.of());
    }

    /** Empty for a value that cannot be kept whole. */
    Optional<Value> of(Value stored) {
        if (stored instanceof Value.Items list) {
            List<Value> kept =
                    list.values().stream().flatMap(item -> of(item).stream()).toList();
            return kept.size() == list.values().size() ? Optional.of(new Value.Items(kept)) : Optional.empty();
        }
        if (stored instanceof Value.Ref reference) {
            return of(reference.object())
                    .filter(type -> !removedIds(reference.object()).contains(reference.id()))
                    .map(type -> new Value.Ref(
                            (ObjectName) type,
                            movedIds(reference.object()).getOrDefault(reference.id(), reference.id())));
        }
        return stored instanceof Value.OfType type ? of(type.value()).map(Value.OfType::new) : Optional.of(stored);
    }
}
