package dev.sito.internal.store;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.UUID;

/** What servers share, since they keep nothing themselves: tokens, attempts to sign in, and requests to cancel. There are no checks here. */
public final class ServerTables {
    /** {@code password} stands for the password that it was given for. */
    public record Token(String userKey, UUID userId, String password, Instant expires) {}

    private ServerTables() {}

    public static void addToken(Transaction transaction, String digest, Token token, Instant now) {
        transaction.update("DELETE FROM \"sito.tokens\" WHERE \"expires\" < ?", stored(now));
        transaction.update(
                "INSERT INTO \"sito.tokens\" VALUES (?, ?, ?, ?, ?)",
                digest,
                token.userKey(),
                token.userId(),
                token.password(),
                stored(token.expires()));
    }

    public static Optional<Token> token(Transaction transaction, String digest) {
        return transaction
                .query(
                        "SELECT * FROM \"sito.tokens\" WHERE \"digest\" = ?",
                        row -> new Token(
                                row.getString(2),
                                row.getObject(3, UUID.class),
                                row.getString(4),
                                row.getObject(5, OffsetDateTime.class).toInstant()),
                        digest)
                .stream()
                .findFirst();
    }

    public static void removeToken(Transaction transaction, String digest) {
        transaction.update("DELETE FROM \"sito.tokens\" WHERE \"digest\" = ?", digest);
    }

    public static void forgetAttemptsBefore(Transaction transaction, Instant time) {
        transaction.update("DELETE FROM \"sito.attempts\" WHERE \"time\" < ?", stored(time));
    }

    public static int attemptsOn(Transaction transaction, String user) {
        return transaction
                .query("SELECT COUNT(*) FROM \"sito.attempts\" WHERE \"user\" = ?", row -> row.getInt(1), user)
                .get(0);
    }

    public static int attemptsFrom(Transaction transaction, String address) {
        return transaction
                .query("SELECT COUNT(*) FROM \"sito.attempts\" WHERE \"address\" = ?", row -> row.getInt(1), address)
                .get(0);
    }

    public static void addAttempt(Transaction transaction, String user, String address, Instant time) {
        transaction.update(
                "INSERT INTO \"sito.attempts\" VALUES (?, ?, ?, ?)", UUID.randomUUID(), user, address, stored(time));
    }

    public static void forgetAttempts(Transaction transaction, String user, String address) {
        transaction.update("DELETE FROM \"sito.attempts\" WHERE \"user\" = ? AND \"address\" = ?", user, address);
    }

    public static void addCancel(Transaction transaction, UUID user, UUID query, Instant expires, Instant now) {
        transaction.update(
                "DELETE FROM \"sito.cancels\" WHERE \"expires\" < ? OR (\"user\" = ? AND \"query\" = ?)",
                stored(now),
                user,
                query);
        transaction.update("INSERT INTO \"sito.cancels\" VALUES (?, ?, ?)", user, query, stored(expires));
    }

    public static boolean isCancelled(Transaction transaction, UUID user, UUID query) {
        return !transaction
                .query("SELECT 1 FROM \"sito.cancels\" WHERE \"user\" = ? AND \"query\" = ?", row -> true, user, query)
                .isEmpty();
    }

    private static OffsetDateTime stored(Instant time) {
        return time.atOffset(ZoneOffset.UTC);
    }
}
