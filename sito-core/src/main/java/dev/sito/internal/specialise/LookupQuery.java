package dev.sito.internal.specialise;

import dev.sito.internal.model.Value;
import dev.sito.internal.plan.Alias;
import dev.sito.internal.plan.Part;
import dev.sito.internal.plan.Relation;
import dev.sito.internal.plan.Scalar;
import dev.sito.internal.plan.Scalars;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** One statement that reads the rows of all the lookups, so that they cost one round trip. */
final class LookupQuery {
    private final List<Alias> aliases;
    private final List<Lookup> lookups;
    /** The statement's columns after the first, which numbers the lookup. Lookups share those of one kind. */
    private final List<Part> columns = new ArrayList<>();

    private final List<int[]> positions = new ArrayList<>();

    LookupQuery(Map<Alias, Lookup> lookups) {
        this.aliases = List.copyOf(lookups.keySet());
        this.lookups = List.copyOf(lookups.values());
        for (Lookup lookup : this.lookups) {
            Set<Integer> taken = new HashSet<>();
            positions.add(lookup.rows().parts().stream()
                    .mapToInt(part -> 1 + freeColumn(part, taken))
                    .toArray());
        }
    }

    Relation relation() {
        List<Relation> branches = new ArrayList<>();
        for (Lookup lookup : lookups) {
            List<Scalar> outputs = new ArrayList<>(List.of(Scalars.number(branches.size())));
            columns.forEach(part -> outputs.add(Scalars.nothing(part)));
            int[] own = positions.get(branches.size());
            IntStream.range(0, own.length)
                    .forEach(index ->
                            outputs.set(own[index], lookup.rows().outputs().get(index)));
            branches.add(lookup.rows().withOutputs(outputs).ordered(List.of(), lookup.limit() + 1L));
        }
        return new Relation.UnionAll(branches);
    }

    Facts read(Iterator<Value[]> rows) {
        Map<Alias, Map<List<Value>, Set<List<Value>>>> byLookup = new HashMap<>();
        Set<Alias> tooLarge = null;
        int[] counts = new int[lookups.size()];
        while (rows.hasNext() && tooLarge == null) {
            Value[] row = rows.next();
            int number = ((Value.Num) row[0]).value().intValue();
            Lookup lookup = lookups.get(number);
            if (++counts[number] > lookup.limit() && lookup.limit() > 0) {
                tooLarge = lookup.tables();
            }
            Value[] own = new Value[positions.get(number).length];
            Arrays.setAll(own, index -> row[positions.get(number)[index]]);
            int keys = lookup.keys().size();
            byLookup.computeIfAbsent(aliases.get(number), unused -> new HashMap<>())
                    .computeIfAbsent(List.of(Arrays.copyOf(own, keys)), unused -> new LinkedHashSet<>())
                    .add(List.of(Arrays.copyOfRange(own, keys, own.length)));
        }
        return new Facts(byLookup, tooLarge);
    }

    private int freeColumn(Part part, Set<Integer> taken) {
        for (int index = 0; index < columns.size(); index++) {
            if (columns.get(index) == part && taken.add(index)) {
                return index;
            }
        }
        columns.add(part);
        taken.add(columns.size() - 1);
        return columns.size() - 1;
    }
}
