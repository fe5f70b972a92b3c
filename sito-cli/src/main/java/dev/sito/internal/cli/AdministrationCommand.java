package dev.sito.internal.cli;

import dev.sito.internal.engine.Accounts;
import dev.sito.internal.engine.UserSession;
import dev.sito.internal.model.Metadata;
import java.io.IOException;

/** A command that needs the Administration right. */
abstract class AdministrationCommand extends StoredCommand {
    abstract void run(Accounts accounts, Metadata metadata) throws IOException;

    @Override
    final void run(UserSession session) throws IOException {
        run(new Accounts(session), session.metadata());
    }
}
