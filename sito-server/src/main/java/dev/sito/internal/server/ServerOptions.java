package dev.sito.internal.server;

import java.net.URI;
import java.time.Duration;
import java.util.List;

/**
 * How a server is to behave.
 *
 * @param publicUrls the addresses that people reach it by, beside its own on loopback
 * @param trustsProxy whether the last entry of X-Forwarded-For is the client's address
 * @param asWritten whether a query without ALLOWED is refused for a hidden record, for those who are not administrators too
 * @param connections how many the database's pool has
 */
public record ServerOptions(
        String host,
        int port,
        List<URI> publicUrls,
        boolean trustsProxy,
        boolean edits,
        boolean asWritten,
        Duration timeLimit,
        int mostRows,
        int connections) {
    public static final int SECONDS = 30;
    public static final int ROWS = 1_000_000;
    public static final int CONNECTIONS = 20;

    /** The defaults, on any free port of loopback. */
    public static ServerOptions local() {
        return new ServerOptions(
                "127.0.0.1", 0, List.of(), false, false, false, Duration.ofSeconds(SECONDS), ROWS, CONNECTIONS);
    }
}
