package dev.sito.internal.engine;

import dev.sito.internal.model.Right;
import dev.sito.internal.model.Targets;
import dev.sito.internal.store.AuditLog;
import java.util.List;

/** What only an administrator may do, and only on the record. */
public record Administrator(UserSession session) {
    public Administrator {
        session.calls().refuseInSafeMode(SessionMessage.OPENING_SESSIONS.of());
        session.require(Targets.CONFIGURATION, Right.ADMINISTRATION);
    }

    /** Another user's session, for the {@code purpose} that the audit log gets. */
    public UserSession actAs(Login login, String purpose) {
        UserSession other = session.engine().session(login);
        log(AuditLog.Event.ACTED_AS, other.user() + ": " + purpose);
        return other;
    }

    /** Fails if the line cannot be stored, so call it before what it tells of. */
    public void log(AuditLog.Event event, String detail) {
        session.transactions().run(transaction -> {
            AuditLog.append(transaction, List.of(AuditLog.Line.now(session.user(), event, detail)));
            return transaction;
        });
    }
}
