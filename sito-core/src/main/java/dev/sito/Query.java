package dev.sito;

import dev.sito.internal.engine.Cursor;
import dev.sito.internal.engine.Result;
import dev.sito.internal.engine.UserSession;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Value;
import dev.sito.internal.text.Names;
import dev.sito.internal.text.Source;
import java.time.LocalDate;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** A query with its parameters. It can be run again, also with other values. */
public final class Query {
    private final Session session;
    private final Source text;
    private final boolean external;
    private final Map<String, Value> arguments = new HashMap<>();

    /** An {@code external} query runs in safe mode. */
    Query(Session session, Source text, boolean external) {
        this.session = session;
        this.text = text;
        this.external = external;
    }

    /**
     * Sets the parameter {@code &name}. The value is {@code null}, one of the classes that a {@link Row} holds, any
     * standard {@link Number}, a {@link LocalDate}, or for {@code IN (&name)} a {@link Collection} of those. A date's
     * fraction of a second is dropped.
     *
     * @throws InvalidInputException if the value is of another class, or beyond Sito's limits
     */
    public Query bind(String name, @Nullable Object value) {
        arguments.put(
                Names.fold(name),
                Errors.translating(() -> JavaValues.fromJava(session.state().metadata(), value)));
        return this;
    }

    /**
     * Runs the query and returns all its rows.
     *
     * @throws AccessDeniedException if a right is missing, or without ALLOWED a forbidden record would contribute
     * @throws InvalidInputException if the query, or a restriction that it needs, cannot be run
     */
    public List<Row> list() {
        Result result = run(state -> state.list(text, arguments));
        return result.rows().stream()
                .map(values -> new Row(result.columns(), values))
                .toList();
    }

    /**
     * Runs the query and returns its rows as they are read. The stream holds a connection until it or its session is
     * closed. It throws what {@link #list} does, and an access error always comes before the first row. In a transaction
     * the rows are read at once. A stream that was opened in privileged mode cannot be read outside it.
     */
    public Stream<Row> stream() {
        Cursor cursor = run(state -> state.open(text, arguments));
        boolean privileged = !external && session.modes().isPrivileged();
        session.hold(cursor);
        List<String> columns = cursor.columns();
        Iterator<Row> rows = new Iterator<>() {
            @Override
            public boolean hasNext() {
                if (privileged && !session.modes().isPrivileged()) {
                    throw new IllegalStateException("This stream was opened in privileged mode, which has ended");
                }
                return Errors.translating(cursor::hasNext);
            }

            @Override
            public Row next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                return new Row(columns, Errors.translating(cursor::next));
            }
        };
        return StreamSupport.stream(
                        Spliterators.spliteratorUnknownSize(rows, Spliterator.ORDERED | Spliterator.NONNULL), false)
                .onClose(() -> session.release(cursor));
    }

    private <T> T run(Function<UserSession, T> work) {
        UserSession state = session.state();
        return external
                ? session.outside(Right.INTERACTIVE_OPEN_EXT_REPORTS, () -> work.apply(state))
                : Errors.translating(() -> work.apply(state));
    }
}
