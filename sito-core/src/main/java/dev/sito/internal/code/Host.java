package dev.sito.internal.code;

import dev.sito.internal.model.Right;
import dev.sito.internal.model.Setting;
import dev.sito.internal.model.Target;
import dev.sito.internal.model.Value;
import dev.sito.internal.result.Result;
import dev.sito.internal.result.TableSpace;
import dev.sito.internal.text.Place;
import dev.sito.internal.text.Source;
import dev.sito.internal.text.Text;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** All that a configuration's code can reach of a session. Nothing here writes to the database. */
public interface Host {
    /** An infobase user, with roles by their declared names. The full name may be empty. */
    record User(UUID id, String name, String fullName, List<String> roles) {}

    enum Mode {
        PRIVILEGED,
        /** Under the session's rights and restrictions, as in safe mode. */
        RESTRICTED
    }

    /** Empty in a session that has roles and no user. */
    Optional<User> user();

    /** All the infobase's users. */
    List<User> users();

    /** The session's roles by their declared names, also where it has no user. */
    List<String> roles();

    /** Whether those roles give the right. Privileged mode is the caller's to consider. */
    boolean hasRight(Target target, Right right);

    /** One result for each statement. {@code arguments} are by names in any case. */
    List<Result> query(Source text, Map<String, Value> arguments, TableSpace tables, Mode mode);

    /**
     * The value from the first source that has one, which may be the session module again. Empty where it is still
     * unset after that, or is being asked for already: on the platform, reading it then raises an exception.
     */
    Optional<Value> parameter(Setting.SessionParameter parameter);

    /** Fails for a value of a wrong type. A value that was typed or stored, or has an initializer, stays as it is. */
    void setParameter(Setting.SessionParameter parameter, Value value, Place place);

    /** Says that the code has set a value that has no form here, such as a fixed structure, and keeps it itself. */
    void setParameterInCode(Setting.SessionParameter parameter, Place place);

    /** Says that the code has gone on without a fact that it asked for, so that what it sets is not certain. */
    void assume(Text assumption);

    /** Unsets what {@link #setParameter} has set. */
    void clearParameter(Setting.SessionParameter parameter);
}
