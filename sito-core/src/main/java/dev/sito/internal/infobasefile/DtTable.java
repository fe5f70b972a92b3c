package dev.sito.internal.infobasefile;

import dev.sito.internal.infobase.SchemaField;
import dev.sito.internal.infobase.StoredRow;
import dev.sito.internal.infobase.StoredTable;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** A table of an unload. Its rows name no columns: they follow the schema. */
record DtTable(List<SchemaField.Column> columns, ByteSource rows, String shownAs) implements StoredTable {
    @Override
    public int column(String name) {
        return IntStream.range(0, columns.size())
                .filter(index -> columns.get(index).name().equalsIgnoreCase(name))
                .findFirst()
                .orElse(-1);
    }

    @Override
    public void scan(Consumer<StoredRow> reader) {
        DtTokens tokens = new DtTokens(rows.stream(), shownAs);
        DtRow row = new DtRow(tokens, columns);
        tokens.expect(DtTokens.Token.OPEN);
        row.readAll(columns.size(), () -> reader.accept(row));
    }
}
