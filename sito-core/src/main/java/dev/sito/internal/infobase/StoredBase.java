package dev.sito.internal.infobase;

import dev.sito.internal.binary.NamedFiles;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** An infobase as the platform stores it. Safe for threads. */
public interface StoredBase {
    String CONFIG = "Config";
    String CONFIG_CAS = "ConfigCAS";
    String PARAMS = "Params";

    /** What messages call it. */
    String shownAs();

    /** One of the tables of files. It is empty if the infobase is too old to have it. */
    NamedFiles files(String table);

    /** The brace text of each schema, by its id: 0 for the configuration's, and others for the tables of extensions. */
    Map<Integer, byte[]> schemas();

    /** Fails if the infobase lacks a table that its schema describes. */
    StoredTable table(SchemaTable table);

    List<StoredUser> users();

    /** What {@code work} gives, which must depend on the infobase alone. It may have been kept from an earlier run. */
    List<String> remembered(String subject, Supplier<List<String>> work);
}
