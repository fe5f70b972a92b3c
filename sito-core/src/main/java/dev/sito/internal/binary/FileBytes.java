package dev.sito.internal.binary;

import java.io.IOException;
import java.io.RandomAccessFile;

/** Reads a file at any position, from any thread. It is no FileChannel, which one interrupted thread would close for all. */
final class FileBytes implements Container.Bytes {
    private final RandomAccessFile file;

    /** A container has several small headers for each of its files, close together. */
    private final byte[] window = new byte[1024];

    private long windowStart;
    private int windowLength;

    FileBytes(RandomAccessFile file) {
        this.file = file;
    }

    @Override
    public synchronized void read(long position, byte[] into, int offset, int length) throws IOException {
        if (!isInWindow(position, length) && length <= window.length) {
            windowStart = position;
            windowLength = 0;
            file.seek(position);
            windowLength = file.read(window);
        }
        if (isInWindow(position, length)) {
            System.arraycopy(window, (int) (position - windowStart), into, offset, length);
        } else {
            file.seek(position);
            file.readFully(into, offset, length);
        }
    }

    private boolean isInWindow(long position, int length) {
        return position >= windowStart && position + length <= windowStart + windowLength;
    }
}
