package dev.sito.jdbc;

import dev.sito.internal.jdbc.Address;
import dev.sito.internal.jdbc.JdbcConnection;
import dev.sito.internal.jdbc.JdbcMetadata;
import java.sql.Connection;
import java.sql.Driver;
import java.sql.DriverManager;
import java.sql.DriverPropertyInfo;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.util.Properties;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Connects as a user to {@code jdbc:sito:PATH} or {@code jdbc:sito:https://HOST}, and runs 1C queries read-only. {@link DriverManager} finds it by itself. */
public final class SitoDriver implements Driver {
    static {
        try {
            DriverManager.registerDriver(new SitoDriver());
        } catch (SQLException exception) {
            throw new ExceptionInInitializerError(exception);
        }
    }

    /** For tools that make a driver from its class name. */
    public SitoDriver() {}

    @Override
    public @Nullable Connection connect(String url, @Nullable Properties properties) throws SQLException {
        return acceptsURL(url)
                ? JdbcConnection.open(Address.of(url, properties == null ? new Properties() : properties))
                : null;
    }

    @Override
    public boolean acceptsURL(@Nullable String url) {
        return url != null && url.startsWith(Address.PREFIX);
    }

    @Override
    public DriverPropertyInfo[] getPropertyInfo(String url, @Nullable Properties properties) {
        return Address.KEYS.stream()
                .map(key -> new DriverPropertyInfo(key, properties == null ? null : properties.getProperty(key)))
                .toArray(DriverPropertyInfo[]::new);
    }

    @Override
    public int getMajorVersion() {
        return JdbcMetadata.versionPart(0);
    }

    @Override
    public int getMinorVersion() {
        return JdbcMetadata.versionPart(1);
    }

    /** Returns false: the language is not SQL. */
    @Override
    public boolean jdbcCompliant() {
        return false;
    }

    @Override
    public Logger getParentLogger() throws SQLFeatureNotSupportedException {
        throw new SQLFeatureNotSupportedException("getParentLogger", "0A000");
    }
}
