package dev.sito.internal.migrate;

import dev.sito.internal.model.Identity;
import dev.sito.internal.text.Names;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Which of the stored things each of the configuration's was. What is left over has been {@code removed}. */
record Pairs<T>(Map<T, T> earlier, List<T> removed) {
    /** By UUID, then by a former name where the present one is not stored, and then by name. */
    static <T> Pairs<T> of(List<T> stored, List<T> wanted, Function<T, String> name, Function<T, Identity> identity) {
        Pairs<T> pairs = new Pairs<>(new IdentityHashMap<>(), new ArrayList<>(stored));
        for (T now : wanted) {
            String id = identity.apply(now).id();
            if (!id.isEmpty()) {
                pairs.take(now, old -> identity.apply(old).id().equals(id));
            }
        }
        List<T> renamed = wanted.stream()
                .filter(now -> !identity.apply(now).formerNames().isEmpty())
                .toList();
        // One renaming may free the name that another has taken.
        for (int round = 0; round < renamed.size(); round++) {
            for (T now : renamed) {
                if (pairs.removed.stream().noneMatch(old -> Names.same(name.apply(old), name.apply(now)))) {
                    pairs.take(now, old -> identity.apply(now).wasCalled(name.apply(old)));
                }
            }
        }
        Map<String, T> byName = pairs.removed.stream()
                .collect(Collectors.toMap(old -> Names.fold(name.apply(old)), old -> old, (first, second) -> first));
        wanted.forEach(now -> pairs.take(now, old -> old.equals(byName.get(Names.fold(name.apply(now))))));
        return pairs;
    }

    Optional<T> of(T now) {
        return Optional.ofNullable(earlier.get(now));
    }

    private void take(T now, Predicate<T> wanted) {
        for (int index = 0; index < removed.size() && !earlier.containsKey(now); index++) {
            if (wanted.test(removed.get(index))) {
                earlier.put(now, removed.remove(index));
            }
        }
    }
}
