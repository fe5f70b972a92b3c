package dev.sito.internal.infobase;

import dev.sito.internal.binary.Brace;
import dev.sito.internal.text.Failure;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.UUID;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What Sito takes from a row of {@code v8users}. It never holds anything of a password.
 *
 * @param roles their UUIDs in the configuration or in an extension; null where the record cannot be decoded
 * @param separated whether the user belongs to one data area, and not to the whole infobase
 */
public record StoredUser(
        UUID id, String name, String fullName, @Nullable List<UUID> roles, boolean separated) {
    private static final int FULL_NAME = 3;
    private static final int ROLES = 5;

    /**
     * The roles are in the row's {@code Data}: a key's length, the key, and brace text that is XORed with it. Hashes of the
     * password follow the roles in that text, so it is decoded a byte at a time, and no further than the roles' end.
     */
    public static StoredUser of(UUID id, String name, Supplier<byte[]> data, boolean separated) {
        List<UUID> roles = null;
        String fullName = "";
        try {
            Brace record = Brace.parse(untilRoles(data.get()), "v8users");
            if (record.get(0).uuid().equals(id)) {
                fullName = record.get(FULL_NAME).string();
                roles = record.get(ROLES).countedToEnd(0).stream()
                        .map(Brace::uuid)
                        .toList();
            }
        } catch (Failure failure) {
            if (failure.isOfDatabase()) {
                throw failure;
            }
        }
        return new StoredUser(id, name, fullName, roles, separated);
    }

    private static byte[] untilRoles(byte[] data) {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        int keyLength = data.length == 0 ? 0 : Byte.toUnsignedInt(data[0]);
        boolean quoted = false;
        int depth = 0;
        int item = 0;
        for (int index = 1 + keyLength; keyLength > 0 && index < data.length; index++) {
            int next = data[index] ^ data[1 + (index - 1) % keyLength];
            if (next == '"') {
                quoted = !quoted;
            } else if (!quoted && next == '{') {
                depth++;
            } else if (!quoted && next == '}') {
                depth--;
            } else if (!quoted && next == ',' && depth == 1 && item++ == ROLES) {
                text.write('}');
                break;
            }
            text.write(next);
        }
        return text.toByteArray();
    }
}
