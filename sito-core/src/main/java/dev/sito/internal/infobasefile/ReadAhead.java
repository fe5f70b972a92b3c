package dev.sito.internal.infobasefile;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a stream on a thread of its own, so that inflating it and using it take a processor each. */
final class ReadAhead extends InputStream {
    private static final int PIECES = 8;

    /** An empty piece ends the stream. Its {@code failure} is thrown once its bytes have been read. */
    private static final class Piece {
        final byte[] bytes = new byte[ByteSource.PIECE];
        int length;
        int used;

        @Nullable
        Throwable failure;
    }

    private final BlockingQueue<Piece> free = new ArrayBlockingQueue<>(PIECES + 1);
    private final BlockingQueue<Piece> filled = new ArrayBlockingQueue<>(PIECES);
    private final Thread reader;
    private volatile boolean closed;
    private @Nullable Piece current;

    /** Nobody else may use the source until this is closed. That leaves the source open. */
    ReadAhead(InputStream source) {
        Stream.generate(Piece::new).limit(PIECES).forEach(free::add);
        reader = new Thread(() -> fill(source), "sito-inflate");
        reader.setDaemon(true);
        reader.start();
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        Piece piece = current;
        if (piece == null || (piece.used == piece.length && piece.length > 0)) {
            piece = next(piece);
            current = piece;
        }
        if (piece.failure instanceof IOException exception) {
            throw exception;
        }
        if (piece.failure instanceof RuntimeException exception) {
            throw exception;
        }
        if (piece.failure instanceof Error error) {
            throw error;
        }
        int count = Math.min(length, piece.length - piece.used);
        System.arraycopy(piece.bytes, piece.used, into, offset, count);
        piece.used += count;
        return piece.length == 0 ? -1 : count;
    }

    @Override
    public void close() throws IOException {
        closed = true;
        free.offer(new Piece());
        try {
            reader.join();
        } catch (InterruptedException exception) {
            throw interrupted();
        }
    }

    private Piece next(@Nullable Piece spent) throws IOException {
        if (spent != null) {
            free.add(spent);
        }
        try {
            return filled.take();
        } catch (InterruptedException exception) {
            throw interrupted();
        }
    }

    private void fill(InputStream source) {
        try {
            for (Piece piece = free.take(); !closed; piece = free.take()) {
                piece.used = 0;
                piece.length = 0;
                try {
                    piece.length = source.readNBytes(piece.bytes, 0, piece.bytes.length);
                } catch (IOException | RuntimeException | Error failure) {
                    piece.failure = failure;
                }
                boolean last = piece.length == 0;
                filled.add(piece);
                if (last) {
                    return;
                }
            }
        } catch (InterruptedException exception) {
            throw new IllegalStateException("Nothing interrupts this thread", exception);
        }
    }

    private static IOException interrupted() {
        Thread.currentThread().interrupt();
        return new InterruptedIOException();
    }
}
