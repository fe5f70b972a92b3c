package dev.sito.internal.parameters;

import dev.sito.internal.code.Host;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Target;
import dev.sito.internal.model.Value;
import dev.sito.internal.result.Result;
import dev.sito.internal.result.TableSpace;
import dev.sito.internal.text.Source;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A host that asks a session for everything but its parameters. */
abstract class ForwardingHost implements Host {
    private final SessionAccess session;

    ForwardingHost(SessionAccess session) {
        this.session = session;
    }

    @Override
    public Optional<User> user() {
        return session.user();
    }

    @Override
    public List<User> users() {
        return session.users();
    }

    @Override
    public List<String> roles() {
        return session.roles();
    }

    @Override
    public boolean hasRight(Target target, Right right) {
        return session.hasRight(target, right);
    }

    @Override
    public List<Result> query(Source text, Map<String, Value> arguments, TableSpace tables, Mode mode) {
        return session.query(text, arguments, tables, mode);
    }
}
