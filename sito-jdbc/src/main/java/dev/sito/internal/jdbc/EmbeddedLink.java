package dev.sito.internal.jdbc;

import dev.sito.Reference;
import dev.sito.internal.bind.BoundQuery.Column;
import dev.sito.internal.data.ValueReader;
import dev.sito.internal.engine.Cursor;
import dev.sito.internal.engine.Login;
import dev.sito.internal.engine.Presentations;
import dev.sito.internal.engine.Request;
import dev.sito.internal.engine.UserSession;
import dev.sito.internal.model.Domain;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Targets;
import dev.sito.internal.model.Type;
import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
import dev.sito.internal.restrict.Rights;
import dev.sito.internal.text.Budget;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Source;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An engine in this process. Each query has a session of its own, as on a server, so it follows the user's roles and the switches of access. */
final class EmbeddedLink implements Link {
    /** Rows are read and presented this many at a time. */
    private static final int PAGE = 1_000;

    private final Engines.Shared shared;
    private final Login login;

    /** A connection is one sign-in, so the configuration's code gives its session parameters once. */
    private final String signIn = UUID.randomUUID().toString();

    EmbeddedLink(Address address) throws SQLException {
        if (!address.get("db").isEmpty() && !address.all("data").isEmpty()) {
            throw State.CANNOT_CONNECT.error(JdbcMessage.DATA_OR_DB.of());
        }
        login = new Login(address.get("user"), null, Map.of(), false, address.flag("filterOnly", true), true);
        try {
            shared = Engines.acquire(address);
        } catch (Failure failure) {
            throw State.CANNOT_CONNECT.error(failure);
        }
        try {
            shared.engine.authenticateOrTrust(address.get("user"), address.get("password"));
        } catch (Failure failure) {
            close();
            throw (failure.reason() == Failure.Reason.DENIED ? State.NOT_SIGNED_IN : State.CANNOT_CONNECT)
                    .error(failure);
        }
    }

    @Override
    public Run prepare(String text, Map<String, @Nullable Object> parameters) {
        return new Run() {
            private volatile @Nullable Budget running;

            @Override
            public Rows start() {
                try (Budget budget = Budget.begin().timed()) {
                    running = budget;
                    Map<String, Value> arguments = new HashMap<>();
                    parameters.forEach((name, value) -> arguments.put(name, Values.checked(value(value))));
                    UserSession session = shared.engine.sessionOf(signIn, login);
                    return new Paged(session, session.open(Request.of(Source.of("query", 1, text), arguments)));
                }
            }

            @Override
            public void stop() {
                Optional.ofNullable(running).ifPresent(budget -> budget.stop(JdbcMessage.CANCELLED.of()));
            }
        };
    }

    @Override
    public List<Listed> tables() {
        Rights rights = new Rights(shared.engine.session(login).roles(), false);
        return shared.engine.metadata().readableTables().stream()
                .filter(table -> table.object().kind() == Kind.ENUM || rights.has(Targets.of(table), Right.READ))
                .flatMap(table -> table.withSections().stream())
                .map(table -> new Listed(
                        table.toString(),
                        table.fields().stream().map(EmbeddedLink::column).toList(),
                        table.key().stream().map(Field::name).toList()))
                .toList();
    }

    @Override
    public void check(Duration timeout) {
        shared.engine.session(login);
    }

    @Override
    public void close() {
        shared.engine.endSignIn(signIn);
        Engines.release(shared);
    }

    private static Column column(Field field) {
        Domain domain = field.domain();
        return new Column(
                field.name(),
                domain.types().isSingle() ? domain.types().toString() : "",
                Math.max(domain.length(), domain.precision()),
                domain.scale(),
                field.isNullable());
    }

    private Value value(@Nullable Object cell) {
        if (cell instanceof List<?> items) {
            return new Value.Items(items.stream().map(this::value).toList());
        }
        if (cell == null) {
            return Value.NULL;
        }
        ValueReader reader = new ValueReader(shared.engine.metadata());
        return reader.as(reader.type(Cells.typeOf(cell)), Cells.written(cell));
    }

    private static final class Paged implements Rows {
        private final UserSession session;
        private final Cursor cursor;
        private final Deque<List<@Nullable Object>> page = new ArrayDeque<>();

        Paged(UserSession session, Cursor cursor) {
            this.session = session;
            this.cursor = cursor;
            fill();
        }

        @Override
        public List<Column> columns() {
            return IntStream.range(0, cursor.columns().size())
                    .mapToObj(index -> Column.of(
                            cursor.columns().get(index),
                            cursor.types(index).sorted().stream()
                                    .map(Type::toString)
                                    .toList()))
                    .toList();
        }

        @Override
        public @Nullable List<@Nullable Object> next() {
            if (page.isEmpty()) {
                fill();
            }
            return page.poll();
        }

        @Override
        public void close() {
            cursor.close();
        }

        private void fill() {
            try {
                List<List<Value>> rows = new ArrayList<>();
                while (rows.size() < PAGE && cursor.hasNext()) {
                    rows.add(cursor.next());
                }
                if (rows.size() < PAGE) {
                    cursor.close();
                }
                Presentations names = Presentations.of(session, rows.stream().flatMap(List::stream));
                rows.forEach(row -> page.add(row.stream()
                        .<@Nullable Object>map(value -> cell(value, names))
                        .toList()));
            } catch (RuntimeException exception) {
                try (cursor) {
                    throw exception;
                }
            }
        }

        private static @Nullable Object cell(Value value, Presentations names) {
            if (value instanceof Value.Ref reference) {
                return new Cells.Presented(
                        new Reference(reference.object().toString(), reference.id()), names.text(value));
            }
            if (value instanceof Value.ValueTable table) {
                return Cells.table(table.rows().stream()
                        .map(row -> row.stream()
                                .<@Nullable Object>map(inner -> cell(inner, names))
                                .toList())
                        .toList());
            }
            return value.type() == null ? null : Cells.read(String.valueOf(value.type()), Values.text(value));
        }
    }
}
