package dev.sito;

import dev.sito.internal.engine.Cursor;
import dev.sito.internal.engine.Login;
import dev.sito.internal.engine.Presentations;
import dev.sito.internal.engine.UserSession;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Setting;
import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Message;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One user's way to the data. It holds no connection between queries. For one thread at a time. */
public final class Session implements AutoCloseable {
    private final Sito sito;
    private final UserSession session;
    private final Set<Cursor> cursors = new HashSet<>();
    private boolean closed;

    private Session(Sito sito, UserSession session) {
        this.sito = sito;
        this.session = session;
    }

    /** Begins a query in the 1C query language. Nothing is checked or run until its rows are asked for. */
    public Query query(String text) {
        return new Query(this, Objects.requireNonNull(text));
    }

    /**
     * Returns how each reference is shown to this user: a description, a document's number and date, or a value's name.
     * The empty reference gives {@code ""}. An object that is hidden or missing gives {@code <Object not found>}.
     */
    public Map<Reference, String> present(Collection<Reference> references) {
        return Errors.translating(() -> {
            Map<Reference, Value> values = new LinkedHashMap<>();
            references.forEach(reference -> values.put(reference, JavaValues.fromJava(state().metadata(), reference)));
            Presentations presentations = Presentations.of(state(), values.values().stream());
            Map<Reference, String> texts = new LinkedHashMap<>();
            values.forEach((reference, value) -> texts.put(reference, presentations.text(value)));
            return Collections.unmodifiableMap(texts);
        });
    }

    /** Ends the session, and any of its streams that are still open. */
    @Override
    public void close() {
        closed = true;
        List.copyOf(cursors).forEach(this::release);
    }

    UserSession state() {
        if (closed) {
            throw new IllegalStateException("This session is closed");
        }
        sito.engine();
        return session;
    }

    void hold(Cursor cursor) {
        cursors.add(cursor);
    }

    void release(Cursor cursor) {
        Errors.translating(() -> {
            cursor.close();
            return cursors.remove(cursor);
        });
    }

    /** Describes a session. With no user and no roles it can read nothing but enumerations. */
    public static final class Builder {
        private final Sito sito;
        private final Map<String, Value> parameters = new HashMap<>();
        private @Nullable String user;
        private @Nullable List<String> roles;
        private boolean privileged;
        private boolean filterOnly;
        private boolean specialise = true;

        Builder(Sito sito) {
            this.sito = sito;
        }

        /** Takes the roles and session parameters of a user. Sito does not ask who is calling. */
        public Builder user(String name) {
            user = Objects.requireNonNull(name);
            return this;
        }

        /** Gives the session these roles, in place of the user's own. */
        public Builder roles(String... names) {
            roles = List.of(names);
            return this;
        }

        /**
         * Sets a session parameter, to a value of a class that {@link Query#bind} takes.
         *
         * @throws InvalidInputException if there is no such parameter, or the value is not of its type
         */
        public Builder parameter(String name, Object value) {
            return Errors.translating(() -> {
                Metadata metadata = sito.engine().metadata();
                Setting.SessionParameter parameter = metadata.sessionParameter(name);
                Value converted = JavaValues.fromJava(metadata, value);
                if (!parameter.domain().accepts(converted)) {
                    throw Failure.badInput(
                            Message.WRONG_VALUE.of(Values.text(converted), parameter.name(), parameter.domain()));
                }
                parameters.put(parameter.name(), converted);
                return this;
            });
        }

        /** Turns rights and restrictions off. If the session has a user, its roles must give Administration. */
        public Builder privileged() {
            privileged = true;
            return this;
        }

        /** Makes every query behave as with ALLOWED, so that no refusal can reveal that a hidden record exists. */
        public Builder filterOnly() {
            filterOnly = true;
            return this;
        }

        /** Runs restrictions as they are written, which is slower and gives the same results. It is for comparing the two. */
        public Builder withoutSpecialising() {
            specialise = false;
            return this;
        }

        /**
         * Starts the session.
         *
         * @throws InvalidInputException if the user or a role does not exist
         * @throws AccessDeniedException if the user may not start a privileged session
         */
        public Session open() {
            return new Session(
                    sito,
                    Errors.translating(() -> sito.engine()
                            .session(new Login(
                                    user, roles, Map.copyOf(parameters), privileged, filterOnly, specialise))));
        }
    }
}
