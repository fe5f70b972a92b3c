package dev.sito.internal.infobasefile;

import dev.sito.internal.code.Interpreter;
import dev.sito.internal.data.Entry;
import dev.sito.internal.data.RecordSource;
import dev.sito.internal.engine.Accounts;
import dev.sito.internal.engine.Engine;
import dev.sito.internal.infobase.InfobaseContents;
import dev.sito.internal.infobase.InfobaseUsers;
import dev.sito.internal.infobase.StoredTables;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Table;
import dev.sito.internal.parameters.ConfigurationCode;
import dev.sito.internal.store.Account;
import dev.sito.internal.store.Database;
import dev.sito.internal.store.TableCache;
import dev.sito.internal.store.Transaction;
import dev.sito.internal.store.UserTables;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Memory;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** An infobase in a {@code .dt} or a {@code 1Cv8.1CD}, which is only read. Safe for threads. */
public final class InfobaseFile {
    /** Work on a file or a table of this size takes long enough to be announced. */
    private static final long LARGE_FILE = 50 << 20;

    private static final long LARGE_TABLE = 100_000;

    private final Path path;
    private final InfobaseOptions options;
    private final CacheEntry cache;
    private final InputFile source;
    private final InfobaseContents contents;

    private InfobaseFile(Path path, InfobaseOptions options) {
        this.path = path;
        this.options = options;
        Locator.Format format = Locator.formatOf(path);
        boolean inPlace = format == Locator.Format.DATABASE;
        String shownAs = path.toString();
        try (InputFile file = new InputFile(path)) {
            cache = options.cache().entry(file);
            source = inPlace ? file : new InputFile(cache.unpacked(shownAs, unpacking(file, format, options)));
        }
        try (source) {
            Storage storage = inPlace
                    ? new FileDatabase(source, shownAs, source::requireUnchanged)
                    : new Unpacked(source, shownAs);
            contents =
                    new InfobaseContents(new CachedBase(shownAs, storage, cache), options.area(), options.extensions());
        }
    }

    /** {@code path} is the file, its folder, or a zip archive of either. */
    public static InfobaseFile open(Path path, InfobaseOptions options) {
        Path file = Locator.find(path);
        Supplier<InfobaseFile> opening = () -> Memory.reading(file.toString(), () -> new InfobaseFile(file, options));
        try {
            return opening.get();
        } catch (Failure failure) {
            if (failure.problem().phrase() != InfobaseFileMessage.CACHE_DAMAGED) {
                throw failure;
            }
            // The damaged copy has been removed, and is made again.
            return opening.get();
        }
    }

    /** Whether the path is an unload or a database itself. A folder or an archive may hold a dump as well. */
    public static boolean isAt(Path path) {
        return Locator.isInfobase(path);
    }

    public Path path() {
        return path;
    }

    public InfobaseContents contents() {
        return contents;
    }

    /** See {@link InfobaseContents#metadata}. */
    public Metadata metadata() {
        return contents.metadata();
    }

    /** Each table is loaded when a question first needs it. What is written through the engine lasts until it is closed. */
    public Engine engine() {
        return engine(new ConfigurationCode(metadata(), Interpreter::find));
    }

    /** As {@link #engine()}, with code that other engines share. */
    public Engine engine(ConfigurationCode code) {
        List<Account> accounts = accounts();
        CacheEntry.Slot slot = cache.takeSlot(options.area());
        Runnable release = () -> {
            try (source) {
                slot.lock().close();
            }
        };
        Database database = new Database(metadata(), new TableCache(slot.folder(), new Announced(), release));
        try {
            try (Transaction transaction = database.server().begin()) {
                UserTables.put(transaction, accounts);
                transaction.commit();
            }
            return new Engine(metadata(), database, code)
                    .knowingFullNames(contents.users().fullNames());
        } catch (RuntimeException exception) {
            try (database) {
                throw exception;
            }
        }
    }

    /** With no passwords. Each has the UUID that the user has in the infobase. */
    List<Account> accounts() {
        InfobaseUsers users = contents.users();
        users.notices().forEach(options.notices());
        return users.all().stream()
                .map(user -> new Account(
                        user.id(), user.name(), Accounts.roles(metadata(), user.roles()), user.disabled(), null))
                .toList();
    }

    private static CacheEntry.Unpacking unpacking(InputFile file, Locator.Format format, InfobaseOptions options) {
        return (target, scratch) -> {
            if (file.size() >= LARGE_FILE) {
                options.notices()
                        .accept(InfobaseFileMessage.UNPACKING.of(
                                file.path(), options.cache().folder()));
            }
            if (format == Locator.Format.ARCHIVE) {
                Archive.unpack(file.path(), target, scratch, StoredTables::isNeeded);
            } else {
                DtUnpacker.unpack(file.stream(), file.path().toString(), target, StoredTables::isNeeded);
            }
            file.requireUnchanged();
        };
    }

    /** The infobase's records, with a notice for each table that turns out to be large. */
    private final class Announced implements RecordSource {
        @Override
        public void read(Table table, Consumer<Entry> reader) {
            long[] count = {0};
            contents.records().read(table, entry -> {
                if (++count[0] == LARGE_TABLE) {
                    options.notices().accept(InfobaseFileMessage.LOADING.of(table));
                }
                reader.accept(entry);
            });
        }

        @Override
        public Failure repeatedKey(Table table) {
            return contents.records().repeatedKey(table);
        }
    }
}
