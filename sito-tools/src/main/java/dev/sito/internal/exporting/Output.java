package dev.sito.internal.exporting;

import dev.sito.internal.data.Entry;
import java.io.Closeable;
import java.io.IOException;

/** Takes records table by table. */
interface Output extends Closeable {
    /** Returns how many records that makes here: a row of a tabular section is one if it has a sheet of its own. */
    int add(Entry entry) throws IOException;
}
