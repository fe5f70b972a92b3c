package dev.sito.internal.write;

import dev.sito.internal.data.Entry;
import java.util.List;

/** The application's handler for one kind of document. */
public interface PostingCode {
    /** Returns the record sets that are still to be written. */
    List<Change.Replace> post(Entry document);

    void unpost(Entry document);
}
