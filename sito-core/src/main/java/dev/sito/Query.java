package dev.sito;

import dev.sito.internal.engine.Cursor;
import dev.sito.internal.engine.Request;
import dev.sito.internal.engine.UserSession;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Value;
import dev.sito.internal.result.Result;
import dev.sito.internal.result.TableSpace;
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
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** A query with its parameters. It can be run again, also with other values. */
public final class Query {
    private final Session session;
    private final Source text;
    private final boolean external;
    private final Map<String, Value> arguments = new HashMap<>();

    private @Nullable TableSpace tables;

    /** An {@code external} query runs in safe mode. */
    Query(Session session, Source text, boolean external) {
        this.session = session;
        this.text = text;
        this.external = external;
    }

    /**
     * Sets the parameter {@code &name}. The value is {@code null}, one of the classes that a {@link Row} holds, any
     * standard {@link Number}, a {@link LocalDate}, for {@code IN (&name)} a {@link Collection} of those, or a {@link ValueTable}. A date's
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
     * Makes the query read and leave its temporary tables in a manager. Without one they end with each run.
     *
     * @throws IllegalArgumentException if it is another session's
     */
    public Query using(TemporaryTables manager) {
        tables = manager.of(session);
        return this;
    }

    /**
     * Runs the query and returns all its rows. Those of a batch are its last statement's, not counting DROP.
     *
     * @throws AccessDeniedException if a right is missing, or without ALLOWED a forbidden record would contribute
     * @throws InvalidInputException if the query, or a restriction that it needs, cannot be run
     */
    public List<Row> list() {
        return rows(run(state -> state.list(request())));
    }

    /** Runs a batch and returns the rows of each statement. One with INTO gives their number, and DROP gives none. It throws what {@link #list} does. */
    public List<List<Row>> listAll() {
        return run(state -> state.listAll(request())).stream().map(Query::rows).toList();
    }

    /**
     * Runs the query and returns its rows as they are read. The stream holds a connection until it or its session is
     * closed. It throws what {@link #list} does, and an access error always comes before the first row. In a transaction,
     * and for TOTALS, hierarchies, presentations or tabular sections, the rows are read at once. A stream that was opened in privileged mode cannot be read outside it.
     */
    public Stream<Row> stream() {
        Cursor cursor = run(state -> state.open(request()));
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
                return new Row(columns, Errors.translating(cursor::next), cursor.level());
            }
        };
        return StreamSupport.stream(
                        Spliterators.spliteratorUnknownSize(rows, Spliterator.ORDERED | Spliterator.NONNULL), false)
                .onClose(() -> session.release(cursor));
    }

    private Request request() {
        Request request = Request.of(text, arguments);
        return tables == null ? request : request.using(tables);
    }

    private static List<Row> rows(Result result) {
        return IntStream.range(0, result.rows().size())
                .mapToObj(index -> new Row(result.columns(), result.rows().get(index), result.level(index)))
                .toList();
    }

    private <T> T run(Function<UserSession, T> work) {
        UserSession state = session.state();
        return external
                ? session.outside(Right.INTERACTIVE_OPEN_EXT_REPORTS, () -> work.apply(state))
                : Errors.translating(() -> work.apply(state));
    }
}
