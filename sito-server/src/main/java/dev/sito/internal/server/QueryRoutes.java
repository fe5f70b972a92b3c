package dev.sito.internal.server;

import dev.sito.internal.engine.CallStack;
import dev.sito.internal.engine.Cursor;
import dev.sito.internal.engine.Presentations;
import dev.sito.internal.engine.Request;
import dev.sito.internal.engine.UserSession;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Value;
import dev.sito.internal.result.Level;
import dev.sito.internal.text.Budget;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Queries that a client has written: by the page, or as a stream. */
record QueryRoutes(Watchdog watchdog) {
    static final String STREAM = "application/x-ndjson";
    static final int LARGEST_PAGE = 10_000;
    private static final int USUAL_PAGE = 1_000;

    List<Route> routes() {
        return List.of(
                Route.of(Route.Caller.USER, "POST /api/query", "Run a query", "Query", "Page", QueryRoutes::query),
                Route.action(
                        Route.Caller.USER,
                        "POST /api/query/cancel",
                        "Cancel one's own query, on whichever server it runs",
                        "Cancel",
                        call -> watchdog.cancel(
                                call.account().id(),
                                Bodies.uuid(call.body.get("id").text()))));
    }

    /** Skips {@code offset} rows, and gives the next {@code limit}. */
    static Map<String, @Nullable Object> page(Call call, UserSession session, Request request) {
        int limit = limit(call);
        int offset = offset(call);
        Portion portion;
        Map<String, @Nullable Object> page;
        try (Cursor cursor = call.byHand(session, () -> session.open(request))) {
            skip(cursor, offset);
            portion = Portion.of(cursor, limit);
            page = heading(cursor);
            page.put("more", cursor.hasNext());
            if (cursor.hasTotals()) {
                page.put("levels", portion.levels());
            }
        }
        page.put("rows", portion.written(session));
        page.put("milliseconds", call.watch.elapsed().toMillis());
        return page;
    }

    static int limit(Call call) {
        return Bodies.number(call.body, "limit", USUAL_PAGE, 1, LARGEST_PAGE);
    }

    static int offset(Call call) {
        return Bodies.number(call.body, "offset", 0, 0, Integer.MAX_VALUE);
    }

    private static @Nullable Object query(Call call) throws IOException {
        Bodies.optional(call.body, "id")
                .ifPresent(id -> call.watch.cancellable(call.account().id(), Bodies.uuid(id)));
        UserSession session = call.querySession();
        CallStack.Call external =
                call.body.flag("external") ? session.enterOutsideCode(Right.INTERACTIVE_OPEN_EXT_REPORTS) : null;
        try (external) {
            if (!Objects.toString(call.http.header("Accept"), "").contains(STREAM)) {
                return page(call, session, call.request());
            }
            stream(call, session);
            return null;
        }
    }

    /** Nothing is sent until the first rows are known to be good. The last line tells a whole result from one that was cut short. */
    private static void stream(Call call, UserSession session) throws IOException {
        int limit = Bodies.number(call.body, "limit", Integer.MAX_VALUE, 1, Integer.MAX_VALUE);
        int offset = offset(call);
        Budget.Registration cutOff = call.watch.cuttingOff(call.http);
        try (cutOff;
                Cursor cursor = call.byHand(session, () -> session.open(call.request()))) {
            skip(cursor, offset);
            Portion portion = Portion.of(cursor, Math.min(limit, USUAL_PAGE));
            List<List<@Nullable Object>> rows = portion.written(session);
            OutputStream out = call.http.contentType(STREAM).res().getOutputStream();
            Answers.line(out, heading(cursor));
            try {
                int sent = 0;
                while (!rows.isEmpty()) {
                    for (int index = 0; index < rows.size(); index++) {
                        Answers.line(
                                out,
                                cursor.hasTotals()
                                        ? Wire.object(
                                                "row",
                                                rows.get(index),
                                                "level",
                                                portion.levels().get(index))
                                        : rows.get(index));
                    }
                    out.flush();
                    sent += rows.size();
                    call.watch.portionSent();
                    portion = Portion.of(cursor, Math.min(limit - sent, USUAL_PAGE));
                    rows = portion.written(session);
                }
                Answers.line(out, Wire.object("end", true, "count", sent, "more", cursor.hasNext()));
            } catch (RuntimeException | OutOfMemoryError thrown) {
                Throwable told = thrown instanceof RuntimeException exception ? call.told(exception) : thrown;
                Answers.line(out, Map.of("problem", call.watch.explain(told).document(call.language())));
            }
        }
    }

    private static Map<String, @Nullable Object> heading(Cursor cursor) {
        return Wire.object(
                "columns",
                cursor.columns(),
                "types",
                IntStream.range(0, cursor.columns().size())
                        .mapToObj(column -> Wire.names(cursor.types(column)))
                        .toList());
    }

    private static void skip(Cursor cursor, int rows) {
        for (int skipped = 0; skipped < rows && cursor.hasNext(); skipped++) {
            cursor.next();
        }
    }

    /** A row's place among totals, as the API gives it. The engine's own {@link Level} is free to change. */
    record RowLevel(int depth, boolean total) {
        static RowLevel of(Level level) {
            return new RowLevel(level.depth(), level.total());
        }
    }

    private record Portion(List<List<Value>> rows, List<RowLevel> levels) {
        static Portion of(Cursor cursor, int most) {
            Portion portion = new Portion(new ArrayList<>(), new ArrayList<>());
            while (portion.rows.size() < most && cursor.hasNext()) {
                portion.rows.add(cursor.next());
                portion.levels.add(RowLevel.of(cursor.level()));
            }
            return portion;
        }

        List<List<@Nullable Object>> written(UserSession session) {
            return Wire.rows(rows, Presentations.of(session, rows.stream().flatMap(List::stream)));
        }
    }
}
