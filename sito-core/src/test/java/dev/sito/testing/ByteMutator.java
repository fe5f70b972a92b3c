package dev.sito.testing;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.SplittableRandom;

/** Edits bytes as binary formats break: in their sizes, offsets and counts. Most edits move nothing, so that other offsets stay right. */
final class ByteMutator {
    private static final int LONGEST_PIECE = 64;
    private static final int[] EDGES = {
        0,
        1,
        -1,
        0x7F,
        0x80,
        0xFF,
        0x7FFF,
        0xFFFF,
        1 << 24,
        1 << 30,
        Integer.MAX_VALUE - 16,
        Integer.MAX_VALUE,
        Integer.MIN_VALUE
    };

    private ByteMutator() {}

    static byte[] mutate(byte[] bytes, SplittableRandom random) {
        if (bytes.length == 0) {
            return new byte[] {(byte) random.nextInt()};
        }
        int at = offset(bytes, random);
        int from = offset(bytes, random);
        byte[] piece =
                Arrays.copyOfRange(bytes, from, Math.min(bytes.length, from + 1 + random.nextInt(LONGEST_PIECE)));
        int number = random.nextInt(4) == 0 ? random.nextInt(bytes.length) : EDGES[random.nextInt(EDGES.length)];
        ByteOrder order = random.nextInt(4) == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        return switch (random.nextInt(12)) {
            case 0 -> overwritten(bytes, at, (byte) (bytes[at] ^ (1 << random.nextInt(8))));
            case 1 -> overwritten(bytes, at, (byte) (bytes[at] + (random.nextBoolean() ? 1 : -1)));
            case 2 -> overwritten(bytes, at, (byte) number);
            case 3 ->
                overwritten(
                        bytes,
                        at,
                        ByteBuffer.allocate(2)
                                .order(order)
                                .putShort((short) number)
                                .array());
            case 4, 5 ->
                overwritten(
                        bytes,
                        at,
                        ByteBuffer.allocate(4).order(order).putInt(number).array());
            case 6 -> overwritten(bytes, at, HexFormat.of().toHexDigits(number).getBytes(US_ASCII));
            case 7 -> overwritten(bytes, at, piece);
            case 8 -> overwritten(bytes, at, new byte[piece.length]);
            case 9 -> spliced(bytes, at, at, piece);
            case 10 -> spliced(bytes, at, at + piece.length, new byte[0]);
            default -> Arrays.copyOf(bytes, at);
        };
    }

    /** Headers and directories lie at the ends of a file, and long runs of zeros are padding. */
    private static int offset(byte[] bytes, SplittableRandom random) {
        int near = random.nextInt(Math.min(bytes.length, 256));
        int at = random.nextInt(bytes.length);
        for (int tries = 0; tries < 8 && bytes[at] == 0; tries++) {
            at = random.nextInt(bytes.length);
        }
        return switch (random.nextInt(6)) {
            case 0 -> near;
            case 1 -> bytes.length - 1 - near;
            default -> at;
        };
    }

    private static byte[] overwritten(byte[] bytes, int at, byte... piece) {
        return Arrays.copyOf(spliced(bytes, at, at + piece.length, piece), bytes.length);
    }

    private static byte[] spliced(byte[] bytes, int from, int to, byte[] piece) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.write(bytes, 0, from);
        out.writeBytes(piece);
        if (to < bytes.length) {
            out.write(bytes, to, bytes.length - to);
        }
        return out.toByteArray();
    }
}
