package dev.sito.internal.store;

import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.TextFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;

/** Connects to a database that a person has named. */
public final class Locations {
    private static final String H2_SUFFIX = ".mv.db";
    /** With its details, an error would quote records and password hashes to a log. */
    private static final String POSTGRES_DEFAULTS = "loginTimeout=10&tcpKeepAlive=true&logServerErrorDetail=false";

    private Locations() {}

    static Connection connect(String location) {
        String url = url(location);
        try {
            return DriverManager.getConnection(url);
        } catch (SQLException exception) {
            // The rest of a URL may hold a password, and drivers quote it.
            String shown = withoutSecrets(location);
            throw Failure.badInput(Message.DATABASE_UNREACHABLE.of(
                            shown, Jdbc.firstLine(exception).replace(url, shown)))
                    .advising(Message.DATABASE_ADVICE.of());
        }
    }

    public static String url(String location) {
        if (location.startsWith("jdbc:postgresql:")) {
            return postgres(location);
        }
        if (location.startsWith("jdbc:h2:")) {
            return location;
        }
        if (location.startsWith("jdbc:") || location.contains("://") || location.contains(";") || location.isBlank()) {
            throw Failure.badInput(Message.UNKNOWN_DATABASE.of(withoutSecrets(location)))
                    .advising(Message.DATABASE_ADVICE.of());
        }
        return "jdbc:h2:file:" + withoutSuffix(location).toAbsolutePath() + ";TRACE_LEVEL_FILE=0";
    }

    /** Of a setting that is given twice, the driver takes the later. */
    private static String postgres(String url) {
        int query = url.indexOf('?');
        String withDefaults = query < 0
                ? url + "?" + POSTGRES_DEFAULTS
                : url.substring(0, query + 1) + POSTGRES_DEFAULTS + "&" + url.substring(query + 1);
        // A pool runs a statement of its own before Sito can look for a pooler, and these values would give it a name.
        return withDefaults.replaceAll("(?<=&prepareThreshold=)(1|-[0-9]+)(?=&|$)", "2");
    }

    /** H2 would make a new database at a path that has none. */
    public static void requireFile(String location) {
        if (!url(location).startsWith("jdbc:postgresql:")
                && !location.startsWith("jdbc:h2:")
                && !Files.exists(Path.of(withoutSuffix(location) + H2_SUFFIX))) {
            throw Failure.badInput(Message.FILE_NOT_FOUND.of(withoutSuffix(location) + H2_SUFFIX))
                    .advising(StoreMessage.LOAD_FIRST.of());
        }
    }

    private static Path withoutSuffix(String location) {
        return TextFiles.resolve(
                Path.of(""),
                location.endsWith(H2_SUFFIX)
                        ? location.substring(0, location.length() - H2_SUFFIX.length())
                        : location);
    }

    private static String withoutSecrets(String location) {
        return location.replaceFirst("[?;].*", "").replaceFirst("//.*@", "//");
    }
}
