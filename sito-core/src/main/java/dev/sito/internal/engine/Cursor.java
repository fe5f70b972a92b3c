package dev.sito.internal.engine;

import dev.sito.internal.model.Value;
import java.util.Iterator;
import java.util.List;

/** The rows of a running query. It may hold a connection until it is closed. */
public final class Cursor implements Iterator<List<Value>>, AutoCloseable {
    private final List<String> columns;
    private final Iterator<List<Value>> rows;
    private final Runnable onClose;

    Cursor(List<String> columns, Iterator<List<Value>> rows, Runnable onClose) {
        this.columns = columns;
        this.rows = rows;
        this.onClose = onClose;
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
        return rows.next();
    }

    @Override
    public void close() {
        onClose.run();
    }
}
