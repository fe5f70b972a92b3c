package dev.sito;

import static java.util.Objects.requireNonNull;

import dev.sito.internal.engine.CallStack;
import dev.sito.internal.engine.SessionMessage;
import dev.sito.internal.infobase.InfobaseUsers;
import dev.sito.internal.infobasefile.InfobaseFile;
import dev.sito.internal.infobasefile.InfobaseOptions;
import java.nio.file.Path;
import java.util.List;

/**
 * A 1C infobase in a file, with its own configuration, records, users and roles. The file is only read. Safe for threads,
 * and for several {@link Sito}s.
 *
 * <pre>{@code
 * try (Sito sito = Sito.open(Infobase.read(Path.of("backup.dt")));
 *      Session session = sito.session("Storekeeper")) {
 *   session.query("SELECT ALLOWED Number FROM Document.Order").list();
 * }
 * }</pre>
 */
public final class Infobase {
    private final String area;
    private final List<Path> extensions;
    private final InfobaseFile file;
    private final Configuration configuration;

    private Infobase(Path path, String area, List<Path> extensions) {
        this.area = requireNonNull(area);
        this.extensions = List.copyOf(extensions);
        this.file = Errors.translating(() -> {
            CallStack.refuseOnSafeThread(SessionMessage.LOADING.of());
            return InfobaseFile.open(path, InfobaseOptions.of(area, this.extensions));
        });
        this.configuration = new Configuration(file.metadata());
    }

    /**
     * Opens a {@code .dt}, a {@code 1Cv8.1CD}, the folder of one, or a zip archive of either. Its tables are read as they are
     * needed, so it must stay where it is, unchanged. What has been read is kept in a cache on the disk, in the folder that
     * the system property {@code sito.cache} or the variable {@code SITO_CACHE} names, or else in the user's own.
     *
     * @throws InvalidInputException if the file is truncated, damaged, locked or of an unknown format
     * @throws AccessDeniedException in safe mode
     */
    public static Infobase read(Path path) {
        return new Infobase(path, "", List.of());
    }

    /**
     * Returns one data area of this infobase. Where there are several, no separated table can be read until one is chosen.
     *
     * @param area the separators' value, such as {@code 5}, or one for each by name: {@code Company=5,Branch=2}
     * @throws InvalidInputException if the infobase has no such area
     */
    public Infobase inArea(String area) {
        return new Infobase(file.path(), area, extensions);
    }

    /**
     * Returns this infobase as it would be with more extensions than its own. The tables and fields that they add are empty.
     *
     * @param extensions as for {@link Configuration#read(Path, List)}
     */
    public Infobase withExtensions(List<Path> extensions) {
        return new Infobase(file.path(), area, extensions);
    }

    /** Returns its configuration, with the active extensions. Predefined items have the references that they have here. */
    public Configuration configuration() {
        return configuration;
    }

    /** Returns the names of its users. */
    public List<String> users() {
        return Errors.translating(() -> file.contents().users().all().stream()
                .map(InfobaseUsers.User::name)
                .toList());
    }

    InfobaseFile file() {
        return file;
    }
}
