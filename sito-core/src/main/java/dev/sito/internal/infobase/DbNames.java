package dev.sito.internal.infobase;

import dev.sito.internal.binary.Brace;
import dev.sito.internal.binary.NamedFiles;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The numbers in the names of tables and columns: 12 in {@code _Reference12} stands for a catalog's UUID. */
public final class DbNames {
    private static final String MAIN = "DBNames";
    private static final String OF_EXTENSION = "DBNames-Ext-";

    /** {@code id} is a UUID in lower case, and {@code kind} a word such as {@code Reference} or {@code Fld}. */
    private record Key(String id, String kind) {}

    private final Map<Key, Long> numbers = new HashMap<>();
    private final Map<String, String> ids = new HashMap<>();

    /** With those of every extension: an inactive one keeps its tables and columns. */
    public DbNames(NamedFiles params) {
        add(params.list(MAIN));
        params.names().stream()
                .filter(name -> name.startsWith(OF_EXTENSION))
                .sorted()
                .forEach(name -> add(params.list(name)));
    }

    /** Whether a file of {@code Params} is one that this class reads. */
    public static boolean isItsFile(String name) {
        return name.equals(MAIN) || name.startsWith(OF_EXTENSION);
    }

    public Optional<Long> number(String id, String kind) {
        return Optional.ofNullable(numbers.get(new Key(id, kind)));
    }

    /** Such as {@code Reference12}. */
    public Optional<String> name(String id, String kind) {
        return number(id, kind).map(number -> kind + number);
    }

    /** The UUID that a name such as {@code Fld731} stands for. */
    public Optional<String> id(String name) {
        return Optional.ofNullable(ids.get(name));
    }

    /** The fields, such as {@code Fld731}, that divide the infobase into data areas. */
    public List<String> separators() {
        return numbers.keySet().stream()
                .filter(key -> key.kind().startsWith("DataSeparation"))
                .flatMap(key -> name(key.id(), "Fld").stream())
                .distinct()
                .sorted()
                .toList();
    }

    private void add(Brace file) {
        for (Brace entry : file.get(1).countedToEnd(0)) {
            Key key = new Key(
                    entry.get(0).token().toLowerCase(Locale.ROOT), entry.get(1).string());
            long number = entry.get(2).number();
            numbers.putIfAbsent(key, number);
            ids.putIfAbsent(key.kind() + number, key.id());
        }
    }
}
