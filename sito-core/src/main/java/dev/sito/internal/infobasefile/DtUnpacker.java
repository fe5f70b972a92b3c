package dev.sito.internal.infobasefile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sito.internal.binary.Compression;
import dev.sito.internal.infobase.StoredSchema;
import dev.sito.internal.infobase.StoredUser;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;

/**
 * Splits an unload into its files and tables, in one pass. It is one compressed stream that can be read only from its
 * start, and nothing tells at the start which tables a question will need. Their rows are copied, and not decoded.
 */
final class DtUnpacker {
    static final String SIGNATURE = "1CIBDmpF";

    private static final List<String> VERSIONS = List.of("2", "3");
    private static final int INPUT_BYTES = 1 << 16;
    private static final int FILE_CONTENT = 5;
    private static final int USER_DATA = 7;
    private static final int SCHEMA_TEXT = 2;

    private final DtTokens tokens;
    private final DtRow row;
    private final String shownAs;
    private final UnpackedWriter target;
    private final Predicate<String> wanted;
    private final List<StoredUser> users = new ArrayList<>();

    private DtUnpacker(InputStream content, String shownAs, UnpackedWriter target, Predicate<String> wanted) {
        this.tokens = new DtTokens(content, shownAs);
        this.row = new DtRow(tokens, List.of());
        this.shownAs = shownAs;
        this.target = target;
        this.wanted = wanted;
    }

    /** {@code wanted} picks tables by their names in the schema. */
    static void unpack(InputStream file, String shownAs, UnpackedWriter target, Predicate<String> wanted)
            throws IOException {
        String header = new String(file.readNBytes(SIGNATURE.length() + 1), ISO_8859_1);
        if (header.length() <= SIGNATURE.length()) {
            throw Damage.truncated(shownAs);
        }
        String version = header.substring(SIGNATURE.length()).replaceAll("\\W", "?");
        if (!VERSIONS.contains(version)) {
            throw Failure.badInput(InfobaseFileMessage.UNKNOWN_VERSION.of(shownAs, version, VERSIONS));
        }
        Inflater inflater = new Inflater(true);
        try (InputStream content = new ReadAhead(new InflaterInputStream(file, inflater, INPUT_BYTES))) {
            new DtUnpacker(content, shownAs, target, wanted).readParts();
        } finally {
            inflater.end();
        }
    }

    private void readParts() {
        Set<String> seen = new HashSet<>();
        for (DtTokens.Token token = tokens.next(); token != DtTokens.Token.END; token = tokens.next()) {
            if (token != DtTokens.Token.OPEN) {
                throw tokens.unexpected(token);
            }
            String part = nextValue().string(0);
            seen.add(part);
            switch (part) {
                case "Folder" -> readFiles(nextValue().string(0));
                case "Users", "UsersSpr" -> readUsers(part);
                case "DataBase" -> readData();
                default -> {}
            }
            skipRest();
        }
        if (!seen.contains("DataBase") || !seen.contains("Users")) {
            throw Damage.truncated(shownAs);
        }
        target.users(users);
    }

    private void readFiles(String folder) {
        if (!Unpacked.FOLDERS.contains(folder)) {
            return;
        }
        tokens.expect(DtTokens.Token.OPEN);
        row.readAll(FILE_CONTENT + 1, () -> {
            String name = row.string(0);
            if (Unpacked.keeps(folder, name)) {
                target.file(folder, name, row.isTooLarge(FILE_CONTENT) ? null : row.bytes(FILE_CONTENT));
            }
        });
    }

    /** Users who belong to a data area come in a part of their own. */
    private void readUsers(String part) {
        tokens.expect(DtTokens.Token.OPEN);
        row.readAll(
                USER_DATA + 1,
                () -> users.add(StoredUser.of(
                        row.reference(0), row.string(1), () -> row.bytes(USER_DATA), part.equals("UsersSpr"))));
    }

    /** The schema, the rows of each of its tables, and then perhaps the same for extensions. */
    private void readData() {
        tokens.expect(DtTokens.Token.OPEN);
        tokens.expect(DtTokens.Token.OPEN);
        readTables(0, schemaText());
        if (!tokens.opensList()) {
            return;
        }
        Map<Integer, byte[]> schemas = new HashMap<>();
        tokens.expect(DtTokens.Token.OPEN);
        row.readAll(SCHEMA_TEXT + 1, () -> schemas.put(row.number(0).intValue(), row.bytes(SCHEMA_TEXT)));
        schemas.remove(0);
        schemas.replaceAll((id, stored) -> Compression.content(stored, shownAs + "/SchemaStorage/" + id));
        while (tokens.opensList()) {
            int id = nextValue().number(0).intValue();
            byte[] schema = schemas.remove(id);
            if (schema == null) {
                throw tokens.unexpected(DtTokens.Token.VALUE);
            }
            readTables(id, schema);
            tokens.expect(DtTokens.Token.CLOSE);
        }
        // The tables of a schema that has come with no rows are then missing, and not empty.
        schemas.forEach(target::schema);
        tokens.expect(DtTokens.Token.CLOSE);
    }

    private void readTables(int id, byte[] text) {
        target.schema(id, text);
        StoredSchema schema = new StoredSchema(id, text, shownAs);
        for (String name : schema.names()) {
            for (String storedName : schema.storedNames(name)) {
                tokens.expect(DtTokens.Token.OPEN);
                if (wanted.test(name)) {
                    target.part(Unpacked.ROWS + storedName, tokens::copyList);
                } else {
                    tokens.copyList(DtTokens.NOWHERE);
                }
            }
        }
    }

    /** The list that has just opened, as brace text. */
    private byte[] schemaText() {
        StringBuilder text = new StringBuilder("{");
        for (int depth = 1; depth > 0; ) {
            DtTokens.Token token = tokens.next();
            if (token != DtTokens.Token.CLOSE && text.charAt(text.length() - 1) != '{') {
                text.append(',');
            }
            switch (token) {
                case OPEN -> text.append('{');
                case CLOSE -> text.append('}');
                case VALUE -> text.append(written(row.readValue()));
                case END -> throw tokens.unexpected(token);
            }
            depth += token == DtTokens.Token.OPEN ? 1 : token == DtTokens.Token.CLOSE ? -1 : 0;
            if (text.length() > Limits.FILE_BYTES) {
                throw Damage.tooLarge(shownAs + "/SchemaStorage");
            }
        }
        return text.toString().getBytes(UTF_8);
    }

    private String written(DtRow value) {
        if (tokens.code() == DtTokens.UUID) {
            return value.reference(0).toString();
        }
        return value.isNumber(0)
                ? value.number(0).toString()
                : '"' + value.string(0).replace("\"", "\"\"") + '"';
    }

    private DtRow nextValue() {
        tokens.expect(DtTokens.Token.VALUE);
        return row.readValue();
    }

    private void skipRest() {
        for (DtTokens.Token token = tokens.next(); token != DtTokens.Token.CLOSE; token = tokens.next()) {
            if (token == DtTokens.Token.END) {
                throw tokens.unexpected(token);
            }
            if (token == DtTokens.Token.OPEN) {
                tokens.copyList(DtTokens.NOWHERE);
            }
        }
    }
}
