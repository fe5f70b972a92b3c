package dev.sito.internal.infobasefile;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sito.internal.binary.Brace;
import dev.sito.internal.binary.Compression;
import dev.sito.internal.binary.NamedFiles;
import dev.sito.internal.infobase.InfobaseMessage;
import dev.sito.internal.infobase.SchemaTable;
import dev.sito.internal.infobase.StoredBase;
import dev.sito.internal.infobase.StoredTable;
import dev.sito.internal.infobase.StoredUser;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Limits;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A {@code 1Cv8.1CD} file: the platform's own database. Only the list of its tables is read at once. */
final class FileDatabase implements Storage {
    private static final int ROOT_PAGE = 2;
    private static final int LOCALE_BYTES = 32;
    private static final int NAME_BYTES = 250;
    private static final Pattern TABLE_NAME = Pattern.compile("\\uFEFF?\\{\"([^\"]+)\"");
    private static final int RECORDS = 1;
    private static final int BLOBS = 2;

    private final Pages pages;
    private final String shownAs;
    private final Runnable requireUnchanged;
    private final ByteSource root;

    /** By a table's name in upper case: the page or the block where its description begins. */
    private final Map<String, Long> descriptions = new HashMap<>();

    private final Map<String, NamedFiles> files = new ConcurrentHashMap<>();

    FileDatabase(ByteSource file, String shownAs, Runnable requireUnchanged) {
        this.pages = new Pages(file, shownAs);
        this.shownAs = shownAs;
        this.requireUnchanged = requireUnchanged;
        this.root = pages.object(ROOT_PAGE);
        findTables();
        if (!has(StoredBase.CONFIG)) {
            throw Failure.badInput(InfobaseFileMessage.NOT_AN_INFOBASE.of(shownAs));
        }
    }

    @Override
    public NamedFiles files(String table) {
        return files.computeIfAbsent(
                table,
                name -> has(name)
                        ? new TableOfFiles(table(name), object(name, BLOBS), shownAs + "/" + name, requireUnchanged)
                        : NamedFiles.of(shownAs + "/" + name, Map.of()));
    }

    @Override
    public Map<Integer, byte[]> schemas() {
        Map<Integer, byte[]> schemas = new HashMap<>();
        if (has("SchemaStorage")) {
            FileTable table = table("SchemaStorage");
            int id = table.requiredColumn("SchemaID");
            int current = table.requiredColumn("CurrentSchema");
            table.scan(row -> schemas.put(row.number(id).intValue(), row.bytes(current)));
        }
        if (!schemas.containsKey(0)) {
            FileTable table = table("DBSchema");
            int data = table.requiredColumn("SerializedData");
            table.scan(row -> schemas.put(0, row.bytes(data)));
        }
        schemas.replaceAll((id, stored) -> Compression.content(stored, shownAs + "/SchemaStorage/" + id));
        return schemas;
    }

    @Override
    public StoredTable table(SchemaTable table) {
        return table(table.storedName());
    }

    @Override
    public List<StoredUser> users() {
        FileTable table = table("V8Users");
        int id = table.requiredColumn("ID");
        int name = table.requiredColumn("Name");
        int data = table.requiredColumn("Data");
        // A hash of the separators' values, for a user of one data area.
        int area = table.column("UsSprH");
        List<StoredUser> users = new ArrayList<>();
        table.scan(row -> users.add(StoredUser.of(
                row.reference(id),
                row.string(name),
                () -> row.bytes(data),
                area >= 0 && !row.isNull(area) && row.number(area).signum() != 0)));
        return users;
    }

    /** As UTF-8 text. */
    byte[] description(String table) {
        Long start = descriptions.get(table.toUpperCase(Locale.ROOT));
        if (start == null) {
            throw Failure.badInput(InfobaseMessage.NO_TABLE.of(shownAs, table));
        }
        return pages.isOld()
                ? new String(whole(pages.object(start)), UTF_16LE).getBytes(UTF_8)
                : new Blobs(root, shownAs).read(start);
    }

    ByteSource records(String table) {
        return object(table, RECORDS);
    }

    ByteSource blobs(String table) {
        return object(table, BLOBS);
    }

    private boolean has(String table) {
        return descriptions.containsKey(table.toUpperCase(Locale.ROOT));
    }

    private FileTable table(String name) {
        return new FileTable(parsed(name), records(name), () -> blobs(name), shownAs, requireUnchanged);
    }

    private Brace parsed(String table) {
        return Brace.parse(description(table), shownAs + "/" + table);
    }

    private ByteSource object(String table, int which) {
        long header = RecordLayout.part(parsed(table), "Files").get(which).number();
        return header == 0 ? root.slice(0, 0) : pages.object(header);
    }

    /** The root has a locale, a count, and where each table's description begins. */
    private void findTables() {
        Blobs chains = new Blobs(root, shownAs);
        ByteBuffer list = Pages.littleEndian(pages.isOld() ? whole(root) : chains.read(1));
        int count = list.limit() < LOCALE_BYTES + Integer.BYTES
                ? -1
                : list.position(LOCALE_BYTES).getInt();
        if (count < 0 || count > list.remaining() / Integer.BYTES) {
            throw Damage.of(shownAs, InfobaseFileMessage.BAD_OBJECT.of(ROOT_PAGE));
        }
        for (int index = 0; index < count; index++) {
            long start = Integer.toUnsignedLong(list.getInt());
            try {
                Matcher name = TABLE_NAME.matcher(startOfDescription(start, chains));
                if (name.lookingAt()) {
                    descriptions.put(name.group(1).toUpperCase(Locale.ROOT), start);
                    continue;
                }
            } catch (Failure failure) {
                if (failure.isOfDatabase()) {
                    throw failure;
                }
            }
            // It may be a table that says which roles apply, and whose absence would look like an older version.
            throw Damage.of(shownAs, InfobaseFileMessage.BAD_OBJECT.of(pages.isOld() ? start : ROOT_PAGE));
        }
    }

    private String startOfDescription(long start, Blobs chains) {
        if (!pages.isOld()) {
            return new String(chains.start(start), UTF_8);
        }
        ByteSource text = pages.object(start);
        return new String(text.read(0, (int) Math.min(text.size(), NAME_BYTES)), UTF_16LE);
    }

    private byte[] whole(ByteSource object) {
        if (object.size() > Limits.FILE_BYTES) {
            throw Damage.tooLarge(shownAs);
        }
        return object.read(0, (int) object.size());
    }
}
