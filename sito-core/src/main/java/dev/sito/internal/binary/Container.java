package dev.sito.internal.binary;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;

import dev.sito.internal.text.Failure;
import dev.sito.internal.text.FileFailures;
import dev.sito.internal.text.Limits;
import dev.sito.internal.text.Memory;
import dev.sito.internal.text.Message;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The container of {@code .cf} and {@code .cfe} files, and of each module inside them. It holds documents, each a chain of
 * blocks. The first document is the table of contents: for each file, the addresses of its name and of its data.
 */
public final class Container implements NamedFiles {
    /** A 64-bit container follows a 32-bit one of this size, which holds a dummy configuration for older platforms. */
    private static final int WIDE_START = 0x1359;

    private static final int BEFORE_NAME = 20;
    private static final int LONGEST_NAME = 4096;
    private static final int MOST_FILES = 2_000_000;

    interface Bytes {
        void read(long position, byte[] into, int offset, int length) throws IOException;
    }

    /** {@code total} is the size of the whole document, and is stated only by its first block. */
    private record Block(long total, long size, long next, long dataPosition) {}

    private final Bytes bytes;
    private final long length;
    private final String shownAs;
    private final long start;

    /** The bytes in an address: 4 or 8. */
    private final int width;

    private final Map<String, Long> addresses = new LinkedHashMap<>();

    /** Blocks never overlap, so their sum cannot exceed the file. That ends a cycle, and stops many files sharing a bomb. */
    private long unclaimed;

    private Container(Bytes bytes, long length, String shownAs) throws IOException {
        this.bytes = bytes;
        this.length = length;
        this.shownAs = shownAs;
        this.unclaimed = length;
        this.start = isWideAt(WIDE_START) ? WIDE_START : 0;
        this.width = isWideAt(start) ? Long.BYTES : Integer.BYTES;
        readContents();
    }

    /** The file stays open for as long as the result is reachable. */
    public static Container open(Path path) {
        try {
            RandomAccessFile file = new RandomAccessFile(path.toFile(), "r");
            try {
                return new Container(new FileBytes(file), file.length(), path.toString());
            } catch (IOException | Failure exception) {
                file.close();
                throw exception;
            }
        } catch (IOException exception) {
            throw FileFailures.unreadable(path, exception);
        }
    }

    public static Container of(byte[] whole, String shownAs) {
        try {
            return new Container(
                    (position, into, offset, count) -> System.arraycopy(whole, (int) position, into, offset, count),
                    whole.length,
                    shownAs);
        } catch (IOException exception) {
            throw FileFailures.unreadable(shownAs, exception);
        }
    }

    @Override
    public String shownAs() {
        return shownAs;
    }

    @Override
    public Set<String> names() {
        return Collections.unmodifiableSet(addresses.keySet());
    }

    /** Inside a nested container, this is the content itself: only the outermost one compresses. */
    @Override
    public Optional<byte[]> stored(String name) {
        Long address = addresses.get(name);
        try {
            return address == null ? Optional.empty() : Optional.of(document(address, shownAs(name)));
        } catch (IOException exception) {
            throw FileFailures.unreadable(shownAs, exception);
        }
    }

    private void readContents() throws IOException {
        long address = 12L + width;
        if (width == Integer.BYTES
                && (length < address + 2 || !Arrays.equals(read(address, 2), new byte[] {'\r', '\n'}))) {
            throw Failure.badInput(BinaryMessage.NOT_A_CONTAINER.of(shownAs));
        }
        claim(address);
        ByteBuffer contents = ByteBuffer.wrap(document(address, shownAs)).order(ByteOrder.LITTLE_ENDIAN);
        if (contents.remaining() % (3 * width) != 0 || contents.remaining() / (3 * width) > MOST_FILES) {
            throw damaged(address);
        }
        while (contents.hasRemaining()) {
            long nameAddress = address(contents);
            long dataAddress = address(contents);
            address(contents);
            claim(nameAddress);
            claim(dataAddress);
            if (addresses.put(name(nameAddress), dataAddress) != null) {
                throw damaged(nameAddress);
            }
        }
    }

    private long address(ByteBuffer contents) {
        return width == Long.BYTES ? contents.getLong() : Integer.toUnsignedLong(contents.getInt());
    }

    private String name(long address) throws IOException {
        byte[] document = document(address, shownAs);
        if (document.length < BEFORE_NAME || document.length > LONGEST_NAME) {
            throw damaged(address);
        }
        String name = new String(document, BEFORE_NAME, document.length - BEFORE_NAME, UTF_16LE);
        return name.indexOf('\0') < 0 ? name : name.substring(0, name.indexOf('\0'));
    }

    /** Walks a document's blocks at once, so that a file that is cut short is told so when it is opened. */
    private void claim(long address) throws IOException {
        if (isNone(address)) {
            return;
        }
        Block block = block(address);
        for (long missing = block.total; ; block = block(block.next)) {
            long used = Math.min(missing, block.size);
            if (used > length - block.dataPosition) {
                throw cutShort();
            }
            unclaimed -= blockHeaderLength() + used;
            missing -= used;
            if (unclaimed < 0 || (missing > 0 && isNone(block.next))) {
                throw damaged(address);
            }
            if (missing == 0) {
                return;
            }
        }
    }

    private byte[] document(long address, String shown) throws IOException {
        if (isNone(address)) {
            return new byte[0];
        }
        Block block = block(address);
        if (block.total > Limits.FILE_BYTES) {
            throw Failure.badInput(Message.FILE_TOO_LARGE.of(shown, Limits.FILE_BYTES >> 20));
        }
        byte[] document = allocate((int) block.total, shown);
        for (int filled = 0; ; block = block(block.next)) {
            int used = (int) Math.min(document.length - filled, block.size);
            bytes.read(block.dataPosition, document, filled, used);
            filled += used;
            if (filled == document.length) {
                return document;
            }
            // Without progress, a file that has changed since it was opened could lead round for ever.
            if (used == 0) {
                throw damaged(address);
            }
        }
    }

    private static byte[] allocate(int size, String shown) {
        return Memory.reading(shown, () -> new byte[size]);
    }

    /** Its header is CR LF, three numbers in hex with a space after each, and CR LF. */
    private Block block(long address) throws IOException {
        if (address < 0 || address > length - start - blockHeaderLength()) {
            throw cutShort();
        }
        String header = new String(read(start + address, blockHeaderLength()), ISO_8859_1);
        long[] numbers = new long[3];
        for (int index = 0; index < numbers.length; index++) {
            int from = 2 + index * (2 * width + 1);
            try {
                numbers[index] = HexFormat.fromHexDigitsToLong(header, from, from + 2 * width);
            } catch (IllegalArgumentException notHex) {
                throw damaged(address);
            }
        }
        if (!header.startsWith("\r\n") || !header.endsWith(" \r\n") || numbers[0] < 0 || numbers[1] < 0) {
            throw damaged(address);
        }
        return new Block(numbers[0], numbers[1], numbers[2], start + address + blockHeaderLength());
    }

    private int blockHeaderLength() {
        return 7 + 6 * width;
    }

    private boolean isNone(long address) {
        return address == (width == Long.BYTES ? -1 : Integer.MAX_VALUE);
    }

    /** A wide header has no free block, and the first block follows its 20 bytes. A file that ends inside one counts too. */
    private boolean isWideAt(long position) throws IOException {
        byte[] header = read(position, (int) Math.max(0, Math.min(22, length - position)));
        boolean noFreeBlock =
                IntStream.range(0, Math.min(Long.BYTES, header.length)).allMatch(index -> header[index] == -1);
        return header.length > 0 && noFreeBlock && (header.length < 22 || (header[20] == '\r' && header[21] == '\n'));
    }

    private byte[] read(long position, int count) throws IOException {
        byte[] read = new byte[count];
        if (count > 0) {
            bytes.read(position, read, 0, count);
        }
        return read;
    }

    private Failure damaged(long address) {
        return Failure.badInput(BinaryMessage.BROKEN_CONTAINER.of(shownAs, start + address))
                .advising(BinaryMessage.SAVE_AGAIN.of());
    }

    private Failure cutShort() {
        return Failure.badInput(BinaryMessage.CONTAINER_CUT_SHORT.of(shownAs, length))
                .advising(BinaryMessage.SAVE_AGAIN.of());
    }
}
