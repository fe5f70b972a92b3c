package dev.sito.internal.infobasefile;

import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Limits;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** Reads long values from an object of a {@code 1Cv8.1CD} file, where each is a chain of blocks. For one thread. */
final class Blobs {
    private static final int BLOCK = 256;
    private static final int BLOCK_HEADER = 6;
    private static final int WINDOW = 32 * BLOCK;

    private final ByteSource object;
    private final String shownAs;
    private final byte[] windowBytes = new byte[WINDOW];
    private final ByteBuffer window = Pages.littleEndian(windowBytes);
    private long windowStart = -1;

    Blobs(ByteSource object, String shownAs) {
        this.object = object;
        this.shownAs = shownAs;
    }

    /** A chain that is said to hold {@code length} bytes. */
    byte[] read(long first, long length) {
        if (length > object.size()) {
            throw broken(first);
        }
        byte[] bytes = length == 0 ? new byte[0] : read(first, Math.min(length, Limits.FILE_BYTES), length);
        if (bytes.length != length) {
            throw broken(first);
        }
        return bytes;
    }

    /** A chain whose length only its blocks tell. */
    byte[] read(long first) {
        return read(first, Math.min(object.size(), Limits.FILE_BYTES), BLOCK);
    }

    /** What the first block of a chain holds. */
    byte[] start(long first) {
        int block = locate(first, first);
        return Arrays.copyOfRange(windowBytes, block + BLOCK_HEADER, block + BLOCK_HEADER + used(block, first));
    }

    private byte[] read(long first, long most, long expected) {
        if (expected > Limits.FILE_BYTES) {
            throw Damage.tooLarge(shownAs + "/" + first);
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream((int) expected);
        long next = first;
        do {
            int block = locate(next, first);
            int used = used(block, first);
            next = Integer.toUnsignedLong(window.getInt(block));
            // Every block but the last adds something, so a chain that runs in a circle soon gets too long.
            if (bytes.size() + used > most || (used == 0 && next != 0)) {
                throw broken(first);
            }
            bytes.write(windowBytes, block + BLOCK_HEADER, used);
        } while (next != 0);
        return bytes.toByteArray();
    }

    private int used(int block, long first) {
        int used = Short.toUnsignedInt(window.getShort(block + Integer.BYTES));
        if (used > BLOCK - BLOCK_HEADER) {
            throw broken(first);
        }
        return used;
    }

    /** Brings a block into the window, and gives its place there. */
    private int locate(long block, long first) {
        if (block < 1 || block >= object.size() / BLOCK) {
            throw broken(first);
        }
        long start = block * BLOCK / WINDOW * WINDOW;
        if (start != windowStart) {
            object.read(start, windowBytes, 0, (int) Math.min(WINDOW, object.size() - start));
            windowStart = start;
        }
        return (int) (block * BLOCK - start);
    }

    private Failure broken(long first) {
        return Damage.of(shownAs, InfobaseFileMessage.BAD_CHAIN.of(first));
    }
}
