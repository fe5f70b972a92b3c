package dev.sito.internal.infobase;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.sito.internal.binary.BinaryMessage;
import dev.sito.internal.binary.Brace;
import dev.sito.internal.text.Failure;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The platform's description of its tables: {@code {n,{count,table…}}}. A large configuration has over ten thousand,
 * so each is parsed only when it is asked for.
 */
public final class StoredSchema {
    private static final int TABLE_DEPTH = 3;

    private record Span(int start, int end) {}

    private final int id;
    private final byte[] text;
    private final String shownAs;
    private final Map<String, Span> tables = new LinkedHashMap<>();

    /** {@code id} is 0 for the configuration's own tables. */
    public StoredSchema(int id, byte[] text, String base) {
        this.id = id;
        this.text = text;
        this.shownAs = base + "/SchemaStorage/" + id;
        findTables();
    }

    /** In their stored order. */
    public Set<String> names() {
        return tables.keySet();
    }

    public Optional<SchemaTable> table(String name) {
        return Optional.ofNullable(tables.get(name)).map(span -> SchemaTable.of(parsed(span, name), id));
    }

    /** Those of a table and its subtables. They are known even if a field has a type that is not. */
    public List<String> storedNames(String name) {
        return SchemaTable.storedNames(parsed(requireNonNull(tables.get(name)), name), id);
    }

    private Brace parsed(Span table, String name) {
        return Brace.parse(Arrays.copyOfRange(text, table.start(), table.end()), shownAs + "/" + name);
    }

    /** An unload writes an empty string as 0, and a string of one letter as that letter's code. */
    static String text(Brace item) {
        if (item.isString()) {
            return item.string();
        }
        return item.is("0") ? "" : String.valueOf((char) item.integer());
    }

    private void findTables() {
        int depth = 0;
        int start = 0;
        int nameEnd = 0;
        boolean quoted = false;
        for (int index = 0; index < text.length; index++) {
            byte next = text[index];
            if (next == '"') {
                quoted = !quoted;
                nameEnd = quoted || nameEnd > start ? nameEnd : index;
            } else if (next == '{' && !quoted && ++depth == TABLE_DEPTH) {
                start = index;
            } else if (next == '}' && !quoted && depth-- == TABLE_DEPTH) {
                add(new Span(start, index + 1), nameEnd);
            }
        }
        if (depth != 0 || quoted || text.length == 0) {
            throw Failure.badInput(BinaryMessage.TEXT_CUT_SHORT.of(shownAs));
        }
    }

    private void add(Span table, int nameEnd) {
        int nameStart = table.start() + "{\"".length();
        if (nameEnd <= nameStart
                || tables.put(new String(text, nameStart, nameEnd - nameStart, UTF_8), table) != null) {
            throw Failure.badInput(BinaryMessage.BROKEN_TEXT.of(shownAs, table.start()));
        }
    }
}
