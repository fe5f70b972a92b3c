package dev.sito.internal.parameters;

import dev.sito.internal.code.Host;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Setting;
import dev.sito.internal.model.Target;
import dev.sito.internal.model.Value;
import dev.sito.internal.result.Result;
import dev.sito.internal.result.TableSpace;
import dev.sito.internal.text.Source;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What working out a session's parameters needs of that session. The methods are those of {@link Host}. */
public interface SessionAccess {
    Optional<Host.User> user();

    List<Host.User> users();

    List<String> roles();

    boolean hasRight(Target target, Right right);

    List<Result> query(Source text, Map<String, Value> arguments, TableSpace tables, Host.Mode mode);

    /** The value from the sources that come before the configuration's own code. */
    Optional<Value> earlier(Setting.SessionParameter parameter);

    /** Whether one of those gives it. It runs no initializer. */
    boolean hasEarlier(Setting.SessionParameter parameter);
}
