package dev.sito.internal.store;

import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.TextFiles;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Properties;

/** Connects to a database that a person has named. */
final class Locations {
    private static final String H2_SUFFIX = ".mv.db";
    private static final String LOGIN_SECONDS = "10";

    private Locations() {}

    static Connection connect(String location) {
        String url = url(location);
        Properties properties = new Properties();
        if (url.startsWith("jdbc:postgresql:")) {
            properties.setProperty("loginTimeout", LOGIN_SECONDS);
        }
        try {
            return DriverManager.getConnection(url, properties);
        } catch (SQLException exception) {
            // The rest of a URL may hold a password, and drivers quote it.
            String shown = withoutSecrets(location);
            throw Failure.badInput(Message.DATABASE_UNREACHABLE.of(
                            shown, Jdbc.firstLine(exception).replace(url, shown)))
                    .advising(Message.DATABASE_ADVICE.of());
        }
    }

    private static String url(String location) {
        if (location.startsWith("jdbc:h2:") || location.startsWith("jdbc:postgresql:")) {
            return location;
        }
        if (location.startsWith("jdbc:") || location.contains("://") || location.contains(";") || location.isBlank()) {
            throw Failure.badInput(Message.UNKNOWN_DATABASE.of(withoutSecrets(location)))
                    .advising(Message.DATABASE_ADVICE.of());
        }
        String file =
                location.endsWith(H2_SUFFIX) ? location.substring(0, location.length() - H2_SUFFIX.length()) : location;
        return "jdbc:h2:file:" + TextFiles.resolve(Path.of(""), file).toAbsolutePath() + ";TRACE_LEVEL_FILE=0";
    }

    private static String withoutSecrets(String location) {
        return location.replaceFirst("[?;].*", "").replaceFirst("//.*@", "//");
    }
}
