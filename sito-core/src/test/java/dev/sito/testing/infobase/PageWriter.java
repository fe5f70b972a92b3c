package dev.sito.testing.infobase;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Writes the pages of a {@code 1Cv8.1CD} file. Objects that grow at the same time get their pages in turn. */
@SuppressWarnings("ByteBufferBackingArray") // Every buffer here has an array of its own.
final class PageWriter implements AutoCloseable {
    static final int ROOT = 2;

    private static final int HEADER = 24;
    private static final int BLOCK = 256;
    private static final int BLOCK_DATA = 250;

    private final RandomAccessFile file;
    private final FileDatabaseWriter.Version version;
    private final int pageSize;
    private int pages = ROOT + 1;

    PageWriter(Path path, FileDatabaseWriter.Version version) throws IOException {
        this.file = new RandomAccessFile(path.toFile(), "rw");
        this.version = version;
        this.pageSize = isOld() ? 4096 : 8192;
        file.setLength(0);
    }

    static ByteBuffer buffer(int size) {
        return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    }

    boolean isOld() {
        return version == FileDatabaseWriter.Version.V8_2_14;
    }

    @Override
    public void close() throws IOException {
        try (file) {
            ByteBuffer header = buffer(pageSize).put("1CDBMSV8".getBytes(ISO_8859_1));
            header.put(isOld() ? new byte[] {8, 2, 14, 0} : new byte[] {8, 3, 8, 0})
                    .putInt(pages)
                    .putInt(1);
            write(0, header.putInt(isOld() ? 0 : pageSize));
        }
    }

    private int append(ByteBuffer page) {
        write(pages, page);
        return pages++;
    }

    private void write(int number, ByteBuffer page) {
        try {
            file.seek((long) number * pageSize);
            file.write(page.array());
        } catch (IOException exception) {
            throw new UncheckedIOException(exception);
        }
    }

    /** An object that is being written. */
    final class Content {
        private final List<Integer> dataPages = new ArrayList<>();
        private ByteBuffer page = buffer(pageSize);
        private long size;

        void add(byte[] bytes) {
            for (int done = 0; done < bytes.length; ) {
                int count = Math.min(page.remaining(), bytes.length - done);
                page.put(bytes, done, count);
                done += count;
                if (!page.hasRemaining()) {
                    endPage();
                }
            }
            size += bytes.length;
        }

        /** Adds a chain of blocks, and returns its first. */
        int addChain(byte[] bytes) {
            if (size == 0) {
                add(new byte[BLOCK]);
            }
            int first = (int) (size / BLOCK);
            for (int start = 0; start < bytes.length; start += BLOCK_DATA) {
                int used = Math.min(BLOCK_DATA, bytes.length - start);
                int next = start + used == bytes.length ? 0 : (int) (size / BLOCK) + 1;
                add(buffer(BLOCK)
                        .putInt(next)
                        .putShort((short) used)
                        .put(bytes, start, used)
                        .array());
            }
            return bytes.length == 0 ? 0 : first;
        }

        static int blocksFor(int bytes) {
            return (bytes + BLOCK_DATA - 1) / BLOCK_DATA;
        }

        /** Returns the page of its header, or 0 if it is empty. */
        int finish() {
            return size == 0 ? 0 : append(header());
        }

        void finishAsRoot() {
            write(ROOT, header());
        }

        private ByteBuffer header() {
            if (page.position() > 0) {
                endPage();
            }
            boolean direct =
                    version == FileDatabaseWriter.Version.V8_3_8 && dataPages.size() <= (pageSize - HEADER) / 4;
            ByteBuffer header = buffer(pageSize);
            if (isOld()) {
                header.put("1CDBOBV8".getBytes(ISO_8859_1)).putInt((int) size);
            } else {
                header.put((byte) 0x1C)
                        .put((byte) 0xFD)
                        .putShort((short) (direct ? 0 : 1))
                        .putLong(16, size);
            }
            header.position(HEADER);
            (direct ? dataPages : indexPages()).forEach(header::putInt);
            return header;
        }

        private List<Integer> indexPages() {
            List<Integer> index = new ArrayList<>();
            int perPage = pageSize / 4 - (isOld() ? 1 : 0);
            for (int start = 0; start < dataPages.size(); start += perPage) {
                List<Integer> some = dataPages.subList(start, Math.min(dataPages.size(), start + perPage));
                ByteBuffer numbers = isOld() ? buffer(pageSize).putInt(some.size()) : buffer(pageSize);
                some.forEach(numbers::putInt);
                index.add(append(numbers));
            }
            return index;
        }

        private void endPage() {
            dataPages.add(append(page));
            page = buffer(pageSize);
        }
    }
}
