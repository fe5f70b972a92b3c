package dev.sito.testing.infobase;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sito.testing.binary.Braces;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.IntStream;

/** An infobase as the platform keeps it, ready to be written in any of its forms. */
public final class PlatformBase {
    /** Stands where the hashes of a password do, so that a test can look for it where it must not be. */
    public static final String PASSWORD_HASH = "c2l0by10ZXN0LXBhc3N3b3JkLWhhc2g=";

    /** {@code data} is the row's {@code Data}. */
    @SuppressWarnings("ArrayRecordComponent") // Users are never compared.
    public record User(UUID id, String name, byte[] data, boolean separated) {
        public static User of(UUID id, String name, List<UUID> roles) {
            byte[] text = BraceText.bytes(List.of(
                    id, name, "", name, new UUID(0, 0), Braces.counted(roles), 1, PASSWORD_HASH, PASSWORD_HASH));
            byte[] key = "a key, of any length".getBytes(UTF_8);
            ByteBuffer data = ByteBuffer.allocate(1 + key.length + text.length)
                    .put((byte) key.length)
                    .put(key);
            IntStream.range(0, text.length).forEach(index -> data.put((byte) (text[index] ^ key[index % key.length])));
            return new User(id, name, data.array(), false);
        }

        public User inSomeArea() {
            return new User(id, name, data, true);
        }
    }

    /** The stored bytes of the files in {@code Config}, {@code Params} and {@code ConfigCAS}. */
    public final Map<String, Map<String, byte[]>> folders = new LinkedHashMap<>();

    public final List<User> users = new ArrayList<>();
    public final List<PlatformTable> tables = new ArrayList<>();

    PlatformBase() {
        List.of("Config", "ConfigSave", "Params", "ConfigCAS").forEach(folder -> folders.put(folder, new TreeMap<>()));
    }

    /** The 16 bytes of a reference. */
    public static byte[] stored(UUID id) {
        String[] groups = id.toString().split("-", -1);
        return HexFormat.of().parseHex(groups[3] + groups[4] + groups[2] + groups[1] + groups[0]);
    }

    List<Integer> schemaIds() {
        return tables.stream().map(PlatformTable::schema).distinct().sorted().toList();
    }

    List<PlatformTable> tablesOf(int schema) {
        return tables.stream().filter(table -> table.schema() == schema).toList();
    }

    List<Object> schema(int id) {
        return List.of(
                0,
                Braces.counted(
                        tablesOf(id).stream().map(PlatformTable::described).toList()));
    }
}
