package dev.sito.internal.infobasefile;

import dev.sito.internal.binary.Brace;
import dev.sito.internal.infobase.InfobaseMessage;
import dev.sito.internal.infobase.StoredRow;
import dev.sito.internal.infobase.StoredTable;
import dev.sito.internal.text.Failure;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A table of a {@code 1Cv8.1CD} file. Its indexes are never read. */
final class FileTable implements StoredTable {
    private static final int READ_BYTES = 1 << 18;
    private static final int LIVE = 0;
    private static final int FREE = 1;

    private final RecordLayout layout;
    private final ByteSource records;
    private final Supplier<ByteSource> blobs;
    private final String shownAs;
    private final Runnable requireUnchanged;

    /** The long values are found only when one is read. {@code requireUnchanged} is run at the end of each scan. */
    FileTable(
            Brace description,
            ByteSource records,
            Supplier<ByteSource> blobs,
            String shownAs,
            Runnable requireUnchanged) {
        this.layout = RecordLayout.of(description);
        this.records = records;
        this.blobs = blobs;
        this.shownAs = shownAs;
        this.requireUnchanged = requireUnchanged;
    }

    @Override
    public int column(String name) {
        return IntStream.range(0, layout.columns().size())
                .filter(index -> layout.columns().get(index).name().equalsIgnoreCase(name))
                .findFirst()
                .orElse(-1);
    }

    /** Fails if the table has none. */
    int requiredColumn(String name) {
        int column = column(name);
        if (column < 0) {
            throw Failure.badInput(InfobaseMessage.NO_COLUMN.of(layout.table(), name));
        }
        return column;
    }

    @Override
    public void scan(Consumer<StoredRow> reader) {
        rows(reader::accept);
    }

    void rows(Consumer<FileRow> reader) {
        try {
            readRows(reader);
        } catch (Failure failure) {
            // What looks like damage may be a write by another program.
            requireUnchanged.run();
            throw failure;
        }
        requireUnchanged.run();
    }

    private void readRows(Consumer<FileRow> reader) {
        int size = layout.size();
        if (records.size() % size != 0) {
            throw damaged();
        }
        byte[] buffer = new byte[(int) Math.min(records.size(), Math.max(1, READ_BYTES / size) * (long) size)];
        byte[] zeros = new byte[size];
        int blank = 0;
        FileRow row = new FileRow(layout, buffer, new OpenBlobs());
        // The first record heads the list of free ones.
        for (long position = size; position < records.size(); position += buffer.length) {
            int length = (int) Math.min(buffer.length, records.size() - position);
            records.read(position, buffer, 0, length);
            for (int start = 0; start < length; start += size) {
                if (buffer[start] == FREE) {
                    continue;
                }
                // Zeros read as a live record. One may be real, but two would have the same key: the page is wiped.
                if (buffer[start] != LIVE
                        || (Arrays.equals(buffer, start, start + size, zeros, 0, size) && ++blank > 1)) {
                    throw damaged();
                }
                row.moveTo(start);
                reader.accept(row);
            }
        }
    }

    private Failure damaged() {
        return Damage.of(shownAs, InfobaseFileMessage.BAD_RECORDS.of(layout.table()));
    }

    private final class OpenBlobs implements Supplier<Blobs> {
        private @Nullable Blobs open;

        @Override
        public Blobs get() {
            if (open == null) {
                open = new Blobs(blobs.get(), shownAs);
            }
            return open;
        }
    }
}
