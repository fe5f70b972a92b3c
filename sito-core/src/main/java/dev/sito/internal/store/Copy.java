package dev.sito.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sito.internal.data.Entry;
import dev.sito.internal.layout.Layout;
import dev.sito.internal.model.Table;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyIn;

/** One COPY into a PostgreSQL table. The server stores rows while the next are being read, and its connection can do nothing else. */
final class Copy implements AutoCloseable {
    private static final int BUFFER = 1 << 16;

    private final Transaction transaction;
    private final Table table;
    private final Layout layout;
    private final List<Layout.Column> columns;
    private final CopyIn copy;
    private final StringBuilder text = new StringBuilder();

    Copy(Transaction transaction, Layout layout, Table table) {
        this.table = table;
        this.layout = layout;
        this.columns = Layout.columns(table.fields());
        this.transaction = transaction;
        this.copy = transaction.call(() -> transaction
                .connection()
                .jdbc
                .unwrap(PGConnection.class)
                .getCopyAPI()
                .copyIn("COPY " + Layout.quoted(table) + layout.list(columns) + " FROM STDIN"));
    }

    Table table() {
        return table;
    }

    void add(Entry entry) {
        for (Layout.Column column : columns) {
            append(layout.encode(column.part().from(entry.get(column.field()))));
            text.append('\t');
        }
        text.setCharAt(text.length() - 1, '\n');
        if (text.length() >= BUFFER) {
            send();
        }
    }

    void finish() {
        send();
        transaction.call(copy::endCopy);
    }

    @Override
    public void close() {
        if (copy.isActive()) {
            Jdbc.running(() -> transaction.connection().finish(copy::cancelCopy));
        }
    }

    private void append(@Nullable Object value) {
        if (value instanceof String string) {
            for (int index = 0; index < string.length(); index++) {
                char letter = string.charAt(index);
                switch (letter) {
                    case '\\' -> text.append("\\\\");
                    case '\t' -> text.append("\\t");
                    case '\n' -> text.append("\\n");
                    case '\r' -> text.append("\\r");
                    default -> text.append(letter);
                }
            }
        } else if (value instanceof byte[] bytes) {
            text.append("\\\\x").append(HexFormat.of().formatHex(bytes));
        } else {
            text.append(value == null ? "\\N" : value);
        }
    }

    private void send() {
        byte[] bytes = text.toString().getBytes(UTF_8);
        text.setLength(0);
        Jdbc.running(() -> transaction.connection().run(() -> copy.writeToCopy(bytes, 0, bytes.length)));
    }
}
