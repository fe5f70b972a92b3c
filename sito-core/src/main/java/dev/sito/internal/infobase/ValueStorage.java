package dev.sito.internal.infobase;

import dev.sito.internal.binary.Brace;
import dev.sito.internal.binary.Compression;
import dev.sito.internal.text.Failure;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Opens the bytes of a ValueStorage, which Sito's tables keep exactly as the platform has stored them. */
public final class ValueStorage {
    private static final int PLAIN = 1;
    private static final int COMPRESSED = 2;
    private static final int PLAIN_START = 2;
    private static final int COMPRESSED_START = 18;

    private ValueStorage() {}

    /** The value as brace text, such as {@code {"N",1.5}}. {@code name} is for messages. */
    public static Brace read(byte[] stored, String name) {
        byte[] payload = payload(stored, name);
        long length = payload.length < Long.BYTES
                ? -1
                : ByteBuffer.wrap(payload).order(ByteOrder.LITTLE_ENDIAN).getLong();
        if (length < 0 || length > payload.length - Long.BYTES) {
            throw unknown(name);
        }
        return Brace.parse(Arrays.copyOfRange(payload, Long.BYTES, Long.BYTES + (int) length), name);
    }

    private static byte[] payload(byte[] stored, String name) {
        if (stored.length > PLAIN_START && stored[0] == PLAIN && stored[1] == 1) {
            return Arrays.copyOfRange(stored, PLAIN_START, stored.length);
        }
        if (stored.length > COMPRESSED_START && stored[0] == COMPRESSED && stored[1] == 1) {
            return Compression.content(Arrays.copyOfRange(stored, COMPRESSED_START, stored.length), name);
        }
        throw unknown(name);
    }

    private static Failure unknown(String name) {
        return Failure.badInput(InfobaseMessage.A_VALUE_STORAGE.of(name));
    }
}
