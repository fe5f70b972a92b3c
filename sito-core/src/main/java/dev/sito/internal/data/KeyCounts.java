package dev.sito.internal.data;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sito.internal.model.Field;
import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
import java.util.List;
import java.util.UUID;

/** Counts how often each key is seen. It keeps a digest of a key, so that millions fit in tens of megabytes. */
public final class KeyCounts {
    private long[] digests = new long[2 * 16];
    private int[] counts = new int[16];
    private int size;

    /** Returns the count with this time. Keys that a query takes as equal are one. */
    public int add(List<Field> fields, List<Value> key) {
        if (size >= counts.length / 4 * 3) {
            grow();
        }
        UUID digest = digest(fields, key);
        int slot = slot(digest.getMostSignificantBits(), digest.getLeastSignificantBits());
        if (counts[slot] == 0) {
            digests[2 * slot] = digest.getMostSignificantBits();
            digests[2 * slot + 1] = digest.getLeastSignificantBits();
            size++;
        }
        return ++counts[slot];
    }

    public boolean has(List<Field> fields, List<Value> key) {
        UUID digest = digest(fields, key);
        return counts[slot(digest.getMostSignificantBits(), digest.getLeastSignificantBits())] > 0;
    }

    private static UUID digest(List<Field> fields, List<Value> key) {
        if (key.size() == 1 && fields.get(0).types().isSingle() && key.get(0) instanceof Value.Ref reference) {
            return reference.id();
        }
        StringBuilder text = new StringBuilder();
        key.forEach(value -> text.append(value.type())
                .append('\0')
                .append(Values.text(Values.key(value)))
                .append('\0'));
        return UUID.nameUUIDFromBytes(text.toString().getBytes(UTF_8));
    }

    private int slot(long high, long low) {
        long mixed = (Long.rotateLeft(high * 0x9E3779B97F4A7C15L, 32) ^ low) * 0x9E3779B97F4A7C15L;
        int slot = (int) (mixed >>> Long.numberOfLeadingZeros(counts.length - 1L));
        while (counts[slot] != 0 && (digests[2 * slot] != high || digests[2 * slot + 1] != low)) {
            slot = (slot + 1) & (counts.length - 1);
        }
        return slot;
    }

    private void grow() {
        long[] oldDigests = digests;
        int[] oldCounts = counts;
        digests = new long[2 * oldDigests.length];
        counts = new int[2 * oldCounts.length];
        for (int old = 0; old < oldCounts.length; old++) {
            if (oldCounts[old] != 0) {
                int slot = slot(oldDigests[2 * old], oldDigests[2 * old + 1]);
                System.arraycopy(oldDigests, 2 * old, digests, 2 * slot, 2);
                counts[slot] = oldCounts[old];
            }
        }
    }
}
