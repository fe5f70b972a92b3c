package dev.sito.internal.exporting;

import dev.sito.internal.data.Entry;
import java.io.Closeable;
import java.io.IOException;

/** Takes records table by table. */
interface Output extends Closeable {
    void add(Entry entry) throws IOException;
}
