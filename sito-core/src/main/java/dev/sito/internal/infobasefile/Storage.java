package dev.sito.internal.infobasefile;

import dev.sito.internal.binary.NamedFiles;
import dev.sito.internal.infobase.SchemaTable;
import dev.sito.internal.infobase.StoredTable;
import dev.sito.internal.infobase.StoredUser;
import java.util.List;
import java.util.Map;

/** The part of a {@link StoredBase} that depends on the form of its file. */
interface Storage {
    NamedFiles files(String table);

    Map<Integer, byte[]> schemas();

    StoredTable table(SchemaTable table);

    List<StoredUser> users();
}
