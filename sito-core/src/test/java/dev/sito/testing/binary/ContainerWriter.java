package dev.sito.testing.binary;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16LE;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Writes the container of a {@code .cf} file or a module. Long documents take several blocks, as the platform's do. */
public enum ContainerWriter {
    NARROW(Integer.BYTES, Integer.MAX_VALUE),
    /** It begins with a narrow container that holds no real configuration. */
    WIDE(Long.BYTES, -1);

    private static final int WIDE_START = 0x1359;
    private static final int BLOCK = 512;

    private final int width;
    private final long none;

    ContainerWriter(int width, long none) {
        this.width = width;
        this.none = none;
    }

    /** The files go in as they are. */
    public byte[] write(Map<String, byte[]> files) {
        ByteArrayOutputStream header = new ByteArrayOutputStream();
        header.writeBytes(address(none));
        header.writeBytes(ByteBuffer.allocate(12)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(BLOCK)
                .array());
        int first = header.size() + document(new byte[files.size() * 3 * width], 0).length;
        ByteArrayOutputStream contents = new ByteArrayOutputStream();
        ByteArrayOutputStream documents = new ByteArrayOutputStream();
        files.forEach((name, data) -> {
            for (byte[] document : List.of(("\0".repeat(10) + name + "\0\0").getBytes(UTF_16LE), data)) {
                contents.writeBytes(address(first + documents.size()));
                documents.writeBytes(document(document, first + documents.size()));
            }
            contents.writeBytes(address(none));
        });
        ByteArrayOutputStream whole = new ByteArrayOutputStream();
        if (this == WIDE) {
            whole.writeBytes(Arrays.copyOf(NARROW.write(Map.of("root", Braces.bytes("{2,dummy}"))), WIDE_START));
        }
        whole.writeBytes(header.toByteArray());
        whole.writeBytes(document(contents.toByteArray(), header.size()));
        whole.writeBytes(documents.toByteArray());
        return whole.toByteArray();
    }

    /** A module's file. */
    public static byte[] module(String text) {
        return NARROW.write(new TreeMap<>(
                Map.of("info", Braces.bytes("{3,1,0,\"\",0}"), "text", Braces.bytes(text.replace("\n", "\r\n")))));
    }

    private byte[] address(long address) {
        return Arrays.copyOf(
                ByteBuffer.allocate(Long.BYTES)
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .putLong(address)
                        .array(),
                width);
    }

    private byte[] document(byte[] data, int address) {
        ByteArrayOutputStream blocks = new ByteArrayOutputStream();
        int from = 0;
        do {
            int size = Math.min(BLOCK, data.length - from);
            long next = from + size < data.length ? address + blocks.size() + 7L + 6L * width + size : none;
            String header = "\r\n" + hex(from == 0 ? data.length : 0) + hex(size) + hex(next) + "\r\n";
            blocks.writeBytes(header.getBytes(US_ASCII));
            blocks.write(data, from, size);
            from += size;
        } while (from < data.length);
        return blocks.toByteArray();
    }

    private String hex(long number) {
        return HexFormat.of().toHexDigits(number, 2 * width) + " ";
    }
}
