package dev.sito.internal.infobase;

import java.nio.ByteBuffer;
import java.util.UUID;

/** The platform stores the groups of a UUID {@code a-b-c-d-e} in the order {@code d e c b a}. */
public final class StoredIds {
    public static final int BYTES = 16;

    private StoredIds() {}

    public static UUID read(byte[] bytes, int offset) {
        ByteBuffer stored = ByteBuffer.wrap(bytes, offset, BYTES);
        long low = stored.getLong();
        long third = Short.toUnsignedLong(stored.getShort());
        long second = Short.toUnsignedLong(stored.getShort());
        long first = Integer.toUnsignedLong(stored.getInt());
        return new UUID((first << 32) | (second << 16) | third, low);
    }
}
