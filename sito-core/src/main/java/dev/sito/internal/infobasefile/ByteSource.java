package dev.sito.internal.infobasefile;

import java.io.InputStream;

/** Bytes that can be read at any place, from any thread. */
interface ByteSource {
    /** Takes bytes that it may use only during the call. */
    interface Sink {
        void write(byte[] bytes, int offset, int length);
    }

    int PIECE = 1 << 18;

    long size();

    /** Reads exactly {@code length} bytes, which the caller has checked to lie within the size. */
    void read(long position, byte[] into, int offset, int length);

    default byte[] read(long position, int length) {
        byte[] bytes = new byte[length];
        read(position, bytes, 0, length);
        return bytes;
    }

    default void copyTo(Sink sink) {
        byte[] piece = new byte[(int) Math.min(PIECE, size())];
        for (long position = 0; position < size(); position += piece.length) {
            int length = (int) Math.min(piece.length, size() - position);
            read(position, piece, 0, length);
            sink.write(piece, 0, length);
        }
    }

    default ByteSource slice(long start, long size) {
        ByteSource whole = this;
        return new ByteSource() {
            @Override
            public long size() {
                return size;
            }

            @Override
            public void read(long position, byte[] into, int offset, int length) {
                whole.read(start + position, into, offset, length);
            }
        };
    }

    /** From the first byte to the last. */
    default InputStream stream() {
        ByteSource source = this;
        return new InputStream() {
            private long position;

            @Override
            public int read() {
                return position < source.size() ? Byte.toUnsignedInt(source.read(position++, 1)[0]) : -1;
            }

            @Override
            public int read(byte[] into, int offset, int length) {
                int count = (int) Math.min(length, source.size() - position);
                if (count == 0 && length > 0) {
                    return -1;
                }
                source.read(position, into, offset, count);
                position += count;
                return count;
            }
        };
    }
}
