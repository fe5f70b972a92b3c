package dev.sito.internal.store;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The stored log of refusals, privileged sessions and changes to users. */
public final class AuditLog {
    private static final int LONGEST_TEXT = 2_000;

    /** The names are stored, and public. */
    public enum Event {
        ACCESS_DENIED,
        SIGN_IN_FAILED,
        PRIVILEGED_SESSION,
        ACCESS_EXPLAINED,
        ACTED_AS,
        ROLE_CHANGED,
        USER_ADDED,
        USER_CHANGED,
        USER_REMOVED
    }

    /** {@code id} is 0 until it is stored. {@code user} is who acted, or null for a session without one. */
    public record Line(long id, Instant time, @Nullable String user, String event, String detail) {
        public static Line now(@Nullable String user, Event event, String detail) {
            return new Line(0, Instant.now(), user == null ? null : storable(user), event.name(), storable(detail));
        }
    }

    private AuditLog() {}

    public static void append(Transaction transaction, List<Line> lines) {
        transaction.batch(
                "INSERT INTO \"sito.audit\" (\"time\", \"user\", \"event\", \"detail\") VALUES (?, ?, ?, ?)",
                lines,
                line -> new Object[] {line.time().atOffset(ZoneOffset.UTC), line.user(), line.event(), line.detail()});
    }

    /** The newest first. */
    public static List<Line> before(Transaction transaction, long id, int limit) {
        return transaction.query(
                "SELECT * FROM \"sito.audit\" WHERE \"id\" < ? ORDER BY \"id\" DESC FETCH FIRST ? ROWS ONLY",
                row -> new Line(
                        row.getLong(1),
                        row.getObject(2, OffsetDateTime.class).toInstant(),
                        row.getString(3),
                        row.getString(4),
                        row.getString(5)),
                id,
                limit);
    }

    /** A name that somebody has tried to sign in with may be anything, and must not keep the attempt out of the log. */
    private static String storable(String text) {
        return text.substring(0, Math.min(text.length(), LONGEST_TEXT)).replaceAll("[\\x00\\p{Cs}]", "\uFFFD");
    }
}
