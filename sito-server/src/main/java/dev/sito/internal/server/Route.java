package dev.sito.internal.server;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One operation of the API. The server and its description are both made from these.
 *
 * @param parameters those of its query string; one that ends in {@code ?} may be left out
 * @param takes the name of its body's schema, or empty for no body
 * @param gives the name of its answer's schema, or empty for no answer
 */
record Route(
        String method,
        String path,
        Caller caller,
        String summary,
        List<String> parameters,
        String takes,
        String gives,
        Handler handler) {
    /** Who may call it. */
    enum Caller {
        ANYONE,
        USER,
        ADMINISTRATOR
    }

    interface Handler {
        /** Returns what is to be sent as JSON, or null where there is nothing more to send. */
        @Nullable
        Object answer(Call call) throws IOException;
    }

    /** From a line such as {@code PATCH /api/users name}: the method, the path, and the parameters. */
    static Route of(Caller caller, String line, String summary, String takes, String gives, Handler handler) {
        List<String> words = List.of(line.split(" ", -1));
        return new Route(
                words.get(0), words.get(1), caller, summary, words.subList(2, words.size()), takes, gives, handler);
    }

    /** One that has no answer. */
    static Route action(Caller caller, String line, String summary, String takes, Consumer<Call> action) {
        return of(caller, line, summary, takes, "", call -> {
            action.accept(call);
            return null;
        });
    }

    /** Only the console needs it, and it may change in any release. */
    boolean isInternal() {
        return path.startsWith("/api/console/");
    }

    /** These must answer while every turn is taken. */
    boolean skipsQueue() {
        return path.equals("/api/health") || path.equals("/api/query/cancel") || path.equals("/openapi.json");
    }
}
