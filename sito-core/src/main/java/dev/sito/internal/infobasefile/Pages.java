package dev.sito.internal.infobasefile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.sito.internal.text.Failure;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;

/** The pages of a {@code 1Cv8.1CD} file, and the objects that are made of them. An object is a stream of bytes. */
final class Pages {
    static final String SIGNATURE = "1CDBMSV8";

    private static final String OLD = "8.2.14";
    private static final String NEW = "8.3.8";
    private static final String OLD_OBJECT = "1CDBOBV8";
    private static final short NEW_OBJECT = (short) 0xFD1C;
    private static final int SMALLEST_PAGE = 4096;
    private static final int LARGEST_PAGE = 65_536;
    private static final int HEADER = 24;
    private static final int FIRST_DATA_PAGE = 3;

    private final ByteSource file;
    private final String shownAs;
    private final boolean old;
    private final int pageSize;
    private final long pageCount;

    Pages(ByteSource file, String shownAs) {
        this.file = file;
        this.shownAs = shownAs;
        if (file.size() < HEADER) {
            throw Damage.truncated(shownAs);
        }
        ByteBuffer header = littleEndian(file.read(0, HEADER));
        String version = header.get(8) + "." + header.get(9) + "." + header.get(10);
        if (!version.equals(OLD) && !version.equals(NEW)) {
            throw Failure.badInput(InfobaseFileMessage.UNKNOWN_VERSION.of(shownAs, version, List.of(OLD, NEW)));
        }
        old = version.equals(OLD);
        pageSize = old ? SMALLEST_PAGE : header.getInt(20);
        pageCount = header.getInt(12);
        if (pageSize < SMALLEST_PAGE
                || pageSize > LARGEST_PAGE
                || Integer.bitCount(pageSize) != 1
                || pageCount < FIRST_DATA_PAGE) {
            throw Damage.of(shownAs, InfobaseFileMessage.BAD_HEADER.of());
        }
        if (pageCount * pageSize > file.size()) {
            throw Damage.truncated(shownAs);
        }
    }

    static ByteBuffer littleEndian(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    boolean isOld() {
        return old;
    }

    /** The object whose header is on this page. */
    ByteSource object(long headerPage) {
        ByteBuffer header = page(headerPage, headerPage);
        boolean signed = old
                ? header.slice(0, OLD_OBJECT.length()).equals(ISO_8859_1.encode(OLD_OBJECT))
                : header.getShort(0) == NEW_OBJECT;
        long size = old ? Integer.toUnsignedLong(header.getInt(8)) : header.getLong(16);
        int levels = old ? 1 : header.getShort(2);
        if (!signed || size < 0 || size > pageCount * pageSize || levels < 0 || levels > 1) {
            throw broken(headerPage);
        }
        int[] pages = new int[(int) ((size + pageSize - 1) / pageSize)];
        header.position(HEADER);
        int found = levels == 0 ? take(header, header.remaining() / Integer.BYTES, pages, 0) : 0;
        while (found < pages.length) {
            if (!header.hasRemaining()) {
                throw broken(headerPage);
            }
            ByteBuffer numbers = page(header.getInt(), headerPage);
            int count = old ? numbers.getInt() : pageSize / Integer.BYTES;
            if (count < 1 || count > numbers.remaining() / Integer.BYTES) {
                throw broken(headerPage);
            }
            found = take(numbers, count, pages, found);
        }
        requireDistinctDataPages(pages, headerPage);
        return new PagedObject(pages, size);
    }

    /** Returns how many of the pages are known now. */
    private static int take(ByteBuffer numbers, int count, int[] pages, int known) {
        int end = Math.min(pages.length, known + count);
        for (int index = known; index < end; index++) {
            pages[index] = numbers.getInt();
        }
        return end;
    }

    private void requireDistinctDataPages(int[] pages, long headerPage) {
        int[] sorted = pages.clone();
        Arrays.sort(sorted);
        int previous = FIRST_DATA_PAGE - 1;
        for (int page : sorted) {
            if (page <= previous || page >= pageCount) {
                throw broken(headerPage);
            }
            previous = page;
        }
    }

    private ByteBuffer page(long number, long headerPage) {
        if (number < FIRST_DATA_PAGE - 1 || number >= pageCount) {
            throw broken(headerPage);
        }
        return littleEndian(file.read(number * pageSize, pageSize));
    }

    private Failure broken(long headerPage) {
        return Damage.of(shownAs, InfobaseFileMessage.BAD_OBJECT.of(headerPage));
    }

    private final class PagedObject implements ByteSource {
        private final int[] pages;
        private final long size;

        PagedObject(int[] pages, long size) {
            this.pages = pages;
            this.size = size;
        }

        @Override
        public long size() {
            return size;
        }

        /** Pages that follow each other in the file are read in one call. */
        @Override
        public void read(long position, byte[] into, int offset, int length) {
            int done = 0;
            while (done < length) {
                int first = (int) ((position + done) / pageSize);
                int within = (int) ((position + done) % pageSize);
                long run = (long) pageSize - within;
                for (int next = first + 1; run < length - done && pages[next] == pages[next - 1] + 1; next++) {
                    run += pageSize;
                }
                int count = (int) Math.min(run, length - done);
                file.read((long) pages[first] * pageSize + within, into, offset + done, count);
                done += count;
            }
        }
    }
}
