package dev.sito.internal.engine;

import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Role;
import dev.sito.internal.model.Value;
import dev.sito.internal.print.Sql;
import dev.sito.internal.restrict.Access;
import dev.sito.internal.text.Names;
import dev.sito.internal.text.Source;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** One user's way to the data. For one thread at a time. */
public final class UserSession {
    private final Engine engine;
    private final List<Role> roles;
    private final Settings settings;
    private final boolean specialise;
    private Compiler.Mode mode;

    UserSession(Engine engine, List<Role> roles, Login login, Settings settings) {
        this.engine = engine;
        this.roles = roles;
        this.settings = settings;
        this.specialise = login.specialise();
        this.mode = login.privileged()
                ? Compiler.Mode.PRIVILEGED
                : login.filterOnly() ? Compiler.Mode.FILTER_ONLY : Compiler.Mode.AS_WRITTEN;
    }

    public Metadata metadata() {
        return engine.metadata();
    }

    public List<Role> roles() {
        return roles;
    }

    public Result list(Source query, Map<String, Value> arguments) {
        Map<String, Value> folded = folded(arguments);
        return compile(query, folded).list(folded);
    }

    public Cursor open(Source query, Map<String, Value> arguments) {
        Map<String, Value> folded = folded(arguments);
        return compile(query, folded).open(folded, true);
    }

    /** The SQL that a query would run now. */
    public Sql sql(Source query, Map<String, Value> arguments) {
        return compile(query, folded(arguments)).sql();
    }

    /** Runs {@code work} with rights and restrictions off. */
    public <T> T privileged(Supplier<T> work) {
        Compiler.Mode before = mode;
        mode = Compiler.Mode.PRIVILEGED;
        try {
            return work.get();
        } finally {
            mode = before;
        }
    }

    public boolean canRead(ObjectName object) {
        return mode == Compiler.Mode.PRIVILEGED || Access.grants(roles, object, Right.READ);
    }

    /** A restriction as the preprocessor leaves it under this session's settings. */
    public Source expand(Role role, ObjectName table, Right right, Role.Restriction restriction) {
        return engine.restrictions().expand(role, table, right, restriction, settings);
    }

    /** The SQL that finds the records which one restriction allows. */
    public Sql sql(Role role, ObjectName table, Right right, Role.Restriction restriction) {
        return prepare(role, table, right, restriction).sql();
    }

    /** The keys of those records. It ignores this session's roles, so it is for tools, not for users. */
    public Result allowedRecords(Role role, ObjectName table, Right right, Role.Restriction restriction) {
        return prepare(role, table, right, restriction).list(Map.of());
    }

    private Prepared prepare(Role role, ObjectName table, Right right, Role.Restriction restriction) {
        return engine.compiler()
                .prepare(
                        engine.restrictions().allowedRecords(role, table, right, restriction, settings),
                        false,
                        specialise);
    }

    private Prepared compile(Source query, Map<String, Value> arguments) {
        return engine.compiler().compile(query, arguments, roles, mode, specialise, settings);
    }

    private static Map<String, Value> folded(Map<String, Value> arguments) {
        Map<String, Value> folded = new HashMap<>();
        arguments.forEach((name, value) -> folded.put(Names.fold(name), value));
        return folded;
    }
}
