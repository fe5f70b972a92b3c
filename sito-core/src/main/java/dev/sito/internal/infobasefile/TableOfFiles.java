package dev.sito.internal.infobasefile;

import static java.util.Objects.requireNonNull;

import dev.sito.internal.binary.NamedFiles;
import dev.sito.internal.text.Limits;
import java.io.ByteArrayOutputStream;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** The table {@code Config} of a {@code 1Cv8.1CD} file, or another like it. A file is read when it is asked for. */
final class TableOfFiles implements NamedFiles {
    private final ByteSource blobs;
    private final String shownAs;
    private final Runnable requireUnchanged;
    private final Map<String, SortedMap<Integer, FileRow.Chain>> parts = new HashMap<>();

    TableOfFiles(FileTable table, ByteSource blobs, String shownAs, Runnable requireUnchanged) {
        this.blobs = blobs;
        this.shownAs = shownAs;
        this.requireUnchanged = requireUnchanged;
        int name = table.requiredColumn("FileName");
        int data = table.requiredColumn("BinaryData");
        int part = table.column("PartNo");
        table.rows(row -> {
            SortedMap<Integer, FileRow.Chain> own = parts.computeIfAbsent(row.string(name), unused -> new TreeMap<>());
            if (own.put(part < 0 ? 0 : row.number(part).intValue(), row.chainOf(data)) != null) {
                throw Damage.of(shownAs, InfobaseFileMessage.BAD_RECORDS.of(row.string(name)));
            }
        });
    }

    @Override
    public String shownAs() {
        return shownAs;
    }

    @Override
    public Set<String> names() {
        return Collections.unmodifiableSet(parts.keySet());
    }

    @Override
    public Optional<byte[]> stored(String name) {
        SortedMap<Integer, FileRow.Chain> own = parts.get(name);
        if (own == null) {
            return Optional.empty();
        }
        if (isTooLarge(name)) {
            throw Damage.tooLarge(shownAs(name));
        }
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        Blobs reader = new Blobs(blobs, shownAs(name));
        own.values().forEach(part -> joined.writeBytes(reader.read(part.first(), part.length())));
        requireUnchanged.run();
        return Optional.of(joined.toByteArray());
    }

    private boolean isTooLarge(String name) {
        return requireNonNull(parts.get(name)).values().stream()
                        .mapToLong(FileRow.Chain::length)
                        .sum()
                > Limits.FILE_BYTES;
    }
}
