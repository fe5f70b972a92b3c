package dev.sito.internal.parameters;

import dev.sito.internal.model.Right;
import dev.sito.internal.model.Setting;
import dev.sito.internal.model.Target;
import dev.sito.internal.model.Value;
import dev.sito.internal.result.Result;
import dev.sito.internal.result.TableSpace;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Place;
import dev.sito.internal.text.Source;
import dev.sito.internal.text.Text;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The host of code whose result is kept for all users. Whatever would tell one user from another stops that code. */
final class SharedHost extends ForwardingHost {
    SharedHost(SessionAccess session) {
        super(session);
    }

    @Override
    public Optional<User> user() {
        throw needsSession();
    }

    @Override
    public List<String> roles() {
        throw needsSession();
    }

    @Override
    public boolean hasRight(Target target, Right right) {
        throw needsSession();
    }

    @Override
    public List<Result> query(Source text, Map<String, Value> arguments, TableSpace tables, Mode mode) {
        if (mode != Mode.PRIVILEGED) {
            throw needsSession();
        }
        return super.query(text, arguments, tables, mode);
    }

    @Override
    public Optional<Value> parameter(Setting.SessionParameter parameter) {
        throw needsSession();
    }

    @Override
    public void setParameter(Setting.SessionParameter parameter, Value value, Place place) {
        throw needsSession();
    }

    @Override
    public void clearParameter(Setting.SessionParameter parameter) {
        throw needsSession();
    }

    @Override
    public void setParameterInCode(Setting.SessionParameter parameter, Place place) {
        throw needsSession();
    }

    @Override
    public void assume(Text assumption) {
        throw needsSession();
    }

    private static Failure needsSession() {
        return Failure.badInput(ParameterMessage.NEEDS_A_SESSION.of());
    }
}
