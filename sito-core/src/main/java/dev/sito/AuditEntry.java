package dev.sito;

import dev.sito.internal.store.AuditLog;
import java.time.Instant;
import java.util.Optional;

/** One line of the audit log. */
public final class AuditEntry {
    private final AuditLog.Line line;

    AuditEntry(AuditLog.Line line) {
        this.line = line;
    }

    /** Returns its number. A later entry has a greater one. */
    public long id() {
        return line.id();
    }

    /** Returns when it happened, by the clock of the process that it happened in. */
    public Instant time() {
        return line.time();
    }

    /** Returns who acted, or the name that somebody tried to sign in with. It is empty for a session with no user. */
    public Optional<String> user() {
        return Optional.ofNullable(line.user());
    }

    /** Returns ACCESS_DENIED, SIGN_IN_FAILED, PRIVILEGED_SESSION, ACCESS_EXPLAINED, ACTED_AS, ROLE_CHANGED, USER_ADDED, USER_CHANGED or USER_REMOVED. Later versions may add others. */
    public String event() {
        return line.event();
    }

    /** Returns the rest, in English: the right and the table of a refusal, or what a user has become. */
    public String detail() {
        return line.detail();
    }

    @Override
    public String toString() {
        return time() + " " + user().orElse("-") + " " + event() + " " + detail();
    }
}
