package dev.sito.internal.infobasefile;

import static java.util.Objects.requireNonNull;

import dev.sito.internal.binary.Brace;
import dev.sito.internal.binary.NamedFiles;
import dev.sito.internal.infobase.DbNames;
import dev.sito.internal.infobase.InfobaseMessage;
import dev.sito.internal.infobase.SchemaTable;
import dev.sito.internal.infobase.StoredBase;
import dev.sito.internal.infobase.StoredTable;
import dev.sito.internal.infobase.StoredUser;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Limits;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.zip.CRC32C;

/**
 * The cache's copy of an infobase that cannot be read in place: an unload, or a file in a zip archive. It has the
 * configuration's files, the tables that Sito reads, and the users' names and roles. It has nothing of their passwords.
 */
final class Unpacked implements Storage {
    static final List<String> FOLDERS = List.of(StoredBase.CONFIG, StoredBase.CONFIG_CAS, StoredBase.PARAMS);
    static final String SCHEMA = "schema/";
    static final String USERS = "users";

    /** The rows of an unload's table. */
    static final String ROWS = "rows/";

    /** The three parts of a table of a {@code 1Cv8.1CD} file. */
    static final String DESCRIPTION = "description/";

    static final String RECORDS = "records/";
    static final String BLOBS = "blobs/";

    /** In place of the start of a file that could not be copied. */
    static final long UNREADABLE = -1;

    static final int END_BYTES = Long.BYTES + Integer.BYTES;

    private record Part(long start, long size, int checksum) {}

    private final InputFile file;
    private final String shownAs;
    private final Map<String, Part> parts = new HashMap<>();
    private final Set<String> verified = ConcurrentHashMap.newKeySet();

    /** {@code shownAs} is the infobase's file. */
    Unpacked(InputFile file, String shownAs) {
        this.file = file;
        this.shownAs = shownAs;
        long listEnd = file.size() - END_BYTES;
        ByteBuffer end = ByteBuffer.wrap(listEnd < 0 ? new byte[END_BYTES] : file.read(listEnd, END_BYTES));
        long start = end.getLong();
        if (start < 0 || start >= listEnd || listEnd - start > Limits.FILE_BYTES) {
            throw damaged();
        }
        byte[] list = verified(new Part(start, listEnd - start, end.getInt())).read(0, (int) (listEnd - start));
        try (DataInputStream entries = new DataInputStream(new ByteArrayInputStream(list))) {
            while (entries.available() > 0) {
                parts.put(entries.readUTF(), new Part(entries.readLong(), entries.readLong(), entries.readInt()));
            }
        } catch (IOException exception) {
            throw damaged();
        }
    }

    /** Other files of {@code Params} may hold users and keys. */
    static boolean keeps(String folder, String name) {
        return !folder.equals(StoredBase.PARAMS) || DbNames.isItsFile(name);
    }

    @Override
    public NamedFiles files(String table) {
        Set<String> names = namesUnder(table + "/");
        return new NamedFiles() {
            @Override
            public String shownAs() {
                return shownAs + "/" + table;
            }

            @Override
            public Set<String> names() {
                return names;
            }

            @Override
            public Optional<byte[]> stored(String name) {
                return names.contains(name) ? Optional.of(bytes(table + "/" + name)) : Optional.empty();
            }
        };
    }

    @Override
    public Map<Integer, byte[]> schemas() {
        return namesUnder(SCHEMA).stream().collect(Collectors.toMap(Integer::valueOf, id -> bytes(SCHEMA + id)));
    }

    @Override
    public StoredTable table(SchemaTable table) {
        String name = table.storedName();
        if (parts.containsKey(ROWS + name)) {
            return new DtTable(table.columns(), part(ROWS + name), shownAs + "/" + name);
        }
        if (!parts.containsKey(DESCRIPTION + name)) {
            throw Failure.badInput(InfobaseMessage.NO_TABLE.of(shownAs, name));
        }
        Brace description = Brace.parse(bytes(DESCRIPTION + name), shownAs + "/" + name);
        return new FileTable(description, part(RECORDS + name), () -> part(BLOBS + name), shownAs, () -> {});
    }

    @Override
    public List<StoredUser> users() {
        return Brace.parse(bytes(USERS), shownAs).items().stream()
                .map(user -> new StoredUser(
                        user.get(0).uuid(),
                        user.get(1).string(),
                        user.get(user.size() - 1).isString() ? user.get(4).string() : "",
                        user.get(3).isList()
                                ? user.get(3).items().stream().map(Brace::uuid).toList()
                                : null,
                        user.get(2).is("1")))
                .toList();
    }

    private Set<String> namesUnder(String prefix) {
        return parts.keySet().stream()
                .filter(name -> name.startsWith(prefix))
                .map(name -> name.substring(prefix.length()))
                .collect(Collectors.toUnmodifiableSet());
    }

    private byte[] bytes(String name) {
        ByteSource part = part(name);
        return part.read(0, Math.toIntExact(part.size()));
    }

    private ByteSource part(String name) {
        Part part = requireNonNull(parts.get(name));
        if (part.start() == UNREADABLE) {
            throw Failure.badInput(
                    InfobaseFileMessage.PART_UNREADABLE.of(shownAs + "/" + name, Limits.FILE_BYTES >> 20));
        }
        if (!verified.contains(name)) {
            verified(part);
            verified.add(name);
        }
        return file.slice(part.start(), part.size());
    }

    /** The file is not flushed to the disk when it is written, so a power cut may leave holes in it. */
    private ByteSource verified(Part part) {
        ByteSource bytes = file.slice(part.start(), part.size());
        CRC32C checksum = new CRC32C();
        bytes.copyTo(checksum::update);
        if ((int) checksum.getValue() != part.checksum()) {
            throw damaged();
        }
        return bytes;
    }

    private Failure damaged() {
        file.close();
        Cache.delete(file.path());
        return Failure.conflict(InfobaseFileMessage.CACHE_DAMAGED.of(file.path()));
    }
}
