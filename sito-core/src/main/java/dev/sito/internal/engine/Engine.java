package dev.sito.internal.engine;

import dev.sito.internal.data.DataFile;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Role;
import dev.sito.internal.model.Value;
import dev.sito.internal.restrict.Access;
import dev.sito.internal.restrict.Restrictions;
import dev.sito.internal.store.Database;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.Names;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A configuration on a database. Safe for threads, unless the database is a scratch one. */
public final class Engine implements AutoCloseable {
    private final Metadata metadata;
    private final Database database;
    private final Restrictions restrictions;
    private final Compiler compiler;
    private final Map<String, DataFile.User> users = new ConcurrentHashMap<>();
    private final Map<String, Value> parameters = new ConcurrentHashMap<>();

    /** Takes over the database, and closes it in the end. */
    public Engine(Metadata metadata, Database database) {
        this.metadata = metadata;
        this.database = database;
        this.restrictions = new Restrictions(metadata);
        this.compiler = new Compiler(metadata, database, restrictions);
    }

    public Metadata metadata() {
        return metadata;
    }

    /** Stores the file's records, all or none. Its users and parameters hold for sessions that start afterwards. */
    public void load(DataFile file) {
        database.load(file.entries());
        parameters.putAll(file.parameters());
        file.users().forEach(user -> users.put(Names.fold(user.name()), user));
    }

    public UserSession session(Login login) {
        DataFile.User user = login.user() == null ? null : user(login.user());
        List<Role> roles =
                metadata.roles(login.roles() != null ? login.roles() : user == null ? List.of() : user.roles());
        if (login.privileged() && user != null && !Access.administers(roles)) {
            throw Failure.denied(Message.PRIVILEGED_NEEDS_ADMINISTRATION.of(user.name()));
        }
        Map<String, Value> given = new HashMap<>(parameters);
        given.putAll(user == null ? Map.of() : user.parameters());
        given.putAll(login.parameters());
        return new UserSession(
                this, roles, login, new Settings(metadata, compiler, user == null ? null : user.name(), given));
    }

    Compiler compiler() {
        return compiler;
    }

    Restrictions restrictions() {
        return restrictions;
    }

    private DataFile.User user(String name) {
        DataFile.User user = users.get(Names.fold(name));
        if (user == null) {
            throw Failure.badInput(Message.UNKNOWN_USER.of(name))
                    .advising(Message.USERS_COME_FROM_DATA.of())
                    .suggesting(
                            name,
                            users.values().stream()
                                    .map(DataFile.User::name)
                                    .sorted()
                                    .toList());
        }
        return user;
    }

    @Override
    public void close() {
        database.close();
    }
}
