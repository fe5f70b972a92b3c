package dev.sito.internal.engine;

import dev.sito.internal.model.Types;
import dev.sito.internal.model.Value;
import dev.sito.internal.result.Level;
import dev.sito.internal.result.Result;
import java.util.Iterator;
import java.util.List;

/** The rows of a running query. It may hold a connection until it is closed. */
public final class Cursor implements Iterator<List<Value>>, AutoCloseable {
    private final List<String> columns;
    private final Iterator<List<Value>> rows;
    private final List<Level> levels;
    private final Runnable onClose;
    private List<Types> types = List.of();
    private int given;
    private boolean closed;

    Cursor(List<String> columns, Iterator<List<Value>> rows, List<Level> levels, Runnable onClose) {
        this.columns = columns;
        this.rows = rows;
        this.levels = levels;
        this.onClose = onClose;
    }

    static Cursor of(Result result) {
        return new Cursor(result.columns(), result.rows().iterator(), result.levels(), () -> {});
    }

    Cursor typed(List<Types> known) {
        types = known;
        return this;
    }

    /** The types that a column's values can have, NULL aside. There are none where they are not known. */
    public Types types(int column) {
        return types.size() == columns.size() ? types.get(column) : Types.NONE;
    }

    public boolean hasTotals() {
        return !levels.isEmpty();
    }

    /** Of the row that was given last. */
    public Level level() {
        return hasTotals() ? levels.get(given - 1) : Level.PLAIN;
    }

    public List<String> columns() {
        return columns;
    }

    @Override
    public boolean hasNext() {
        return rows.hasNext();
    }

    @Override
    public List<Value> next() {
        given++;
        return rows.next();
    }

    @Override
    public void close() {
        if (!closed) {
            closed = true;
            onClose.run();
        }
    }
}
