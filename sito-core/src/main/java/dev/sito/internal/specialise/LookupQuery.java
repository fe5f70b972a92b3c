package dev.sito.internal.specialise;

import dev.sito.internal.model.Value;
import dev.sito.internal.plan.Alias;
import dev.sito.internal.plan.Bundle;
import dev.sito.internal.plan.Relation;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** One statement that reads the rows of all the lookups. */
final class LookupQuery {
    private final List<Alias> aliases;
    private final List<Lookup> lookups;
    private final Bundle bundle;

    LookupQuery(Map<Alias, Lookup> lookups) {
        this.aliases = List.copyOf(lookups.keySet());
        this.lookups = List.copyOf(lookups.values());
        this.bundle = new Bundle(
                this.lookups.stream().map(lookup -> lookup.rows().parts()).toList());
    }

    Relation relation() {
        return bundle.relation(lookups.stream()
                .map(lookup -> lookup.rows().ordered(List.of(), lookup.limit() + 1L))
                .toList());
    }

    Facts read(Iterator<Value[]> rows) {
        Map<Alias, Map<List<Value>, Set<List<Value>>>> byLookup = new HashMap<>();
        Set<Alias> tooLarge = null;
        int[] counts = new int[lookups.size()];
        while (rows.hasNext() && tooLarge == null) {
            Value[] row = rows.next();
            int number = bundle.numberOf(row);
            Lookup lookup = lookups.get(number);
            if (++counts[number] > lookup.limit() && lookup.limit() > 0) {
                tooLarge = lookup.tables();
            }
            Value[] own = bundle.unpack(row);
            int keys = lookup.keys().size();
            byLookup.computeIfAbsent(aliases.get(number), unused -> new HashMap<>())
                    .computeIfAbsent(List.of(Arrays.copyOf(own, keys)), unused -> new LinkedHashSet<>())
                    .add(List.of(Arrays.copyOfRange(own, keys, own.length)));
        }
        return new Facts(byLookup, tooLarge);
    }
}
