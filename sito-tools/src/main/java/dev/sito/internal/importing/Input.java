package dev.sito.internal.importing;

import dev.sito.internal.data.Draft;
import dev.sito.internal.data.Keys;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Value;
import java.util.List;

/** A file or a sheet of records. It is read several times, and never held in memory. */
interface Input {
    /** A failure that it throws is given the place of the record. */
    interface Sink {
        void record(Draft draft);

        /** Comes for a table even if it has no records. */
        default void table(Table table) {}

        /** The records that follow replace all the stored ones of this set. */
        default void set(Keys filter) {}

        /** What a predefined item is called in the database that the file is from. */
        default void predefined(Value.Ref foreign, String name) {}
    }

    interface References {
        /** The object of one of the types that the text names. It is not empty. */
        Value.Ref find(List<ObjectName> types, String text);
    }

    void read(References references, Sink sink);
}
