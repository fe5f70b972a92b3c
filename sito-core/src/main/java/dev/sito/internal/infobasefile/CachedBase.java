package dev.sito.internal.infobasefile;

import dev.sito.internal.binary.NamedFiles;
import dev.sito.internal.infobase.SchemaTable;
import dev.sito.internal.infobase.StoredBase;
import dev.sito.internal.infobase.StoredTable;
import dev.sito.internal.infobase.StoredUser;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** An infobase's file, with the cache for what takes long to find in it. */
record CachedBase(String shownAs, Storage storage, CacheEntry cache) implements StoredBase {
    @Override
    public NamedFiles files(String table) {
        return storage.files(table);
    }

    @Override
    public Map<Integer, byte[]> schemas() {
        return storage.schemas();
    }

    @Override
    public StoredTable table(SchemaTable table) {
        return storage.table(table);
    }

    @Override
    public List<StoredUser> users() {
        return storage.users();
    }

    @Override
    public List<String> remembered(String subject, Supplier<List<String>> work) {
        return cache.remembered(subject, work);
    }
}
