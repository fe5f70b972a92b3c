package dev.sito.internal.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sito.internal.engine.SignIns;
import dev.sito.internal.store.Account;
import dev.sito.internal.text.Budget;
import dev.sito.internal.text.Failure;
import dev.sito.internal.yaml.Node;
import io.javalin.Javalin;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpResponseException;
import io.javalin.util.JavalinException;
import io.micrometer.core.instrument.Timer;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A running server. Every request to the API passes through {@link #serve}. */
public final class WebServer implements AutoCloseable {
    /** Whoever has not signed in has little to say. */
    private static final int LARGEST_SIGN_IN = 16 << 10;

    private static final Duration TOKEN_HOLDS = Duration.ofSeconds(1);
    private static final Duration HEALTH_TIME = Duration.ofSeconds(3);
    private static final Duration[] BUCKETS = LongStream.of(5, 25, 100, 500, 2_500, 10_000)
            .mapToObj(Duration::ofMillis)
            .toArray(Duration[]::new);

    private final Site site;
    private final ServerOptions options;
    private final Guard guard;
    private final Turns turns;
    private final Watchdog watchdog;
    private final PrometheusMeterRegistry metrics = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
    private final List<Route> routes;
    private final Description description;
    final Javalin javalin;

    private WebServer(Site site, ServerOptions options) {
        this.site = site;
        this.options = options;
        this.guard = new Guard(options);
        this.turns = new Turns(options);
        this.watchdog = new Watchdog(site.database(), options);
        this.routes = Stream.of(
                        new SignInRoutes(options).routes(),
                        new QueryRoutes(watchdog).routes(),
                        TableRoutes.routes(),
                        ObjectRoutes.routes(),
                        RecordSetRoutes.routes(),
                        RightRoutes.routes(),
                        UserRoutes.routes(),
                        ParameterRoutes.routes(),
                        AccessRoutes.routes(),
                        ListRoutes.routes(),
                        EditorRoutes.routes(),
                        new RoleRoutes(site, options).routes(),
                        ownRoutes())
                .flatMap(List::stream)
                .toList();
        this.description = new Description(routes);
        this.javalin = Javalin.create(this::configure);
        new JvmMemoryMetrics().bindTo(metrics);
    }

    public static WebServer start(Site site, ServerOptions options) {
        WebServer server = new WebServer(site, options);
        try {
            server.javalin.start(options.host(), options.port());
            return server;
        } catch (JavalinException exception) {
            server.close();
            Throwable cause = exception;
            while (cause.getCause() != null) {
                cause = cause.getCause();
            }
            throw Failure.badInput(
                            ServerMessage.CANNOT_LISTEN.of(
                                    options.host() + ":" + options.port(), String.valueOf(cause.getMessage())),
                            exception)
                    .advising(ServerMessage.OTHER_PORT.of());
        }
    }

    public static boolean hasConsole() {
        return ConsoleFiles.areBuilt();
    }

    /** Where it listens. */
    public URI address() {
        return URI.create("http://" + (options.host().contains(":") ? "[" + options.host() + "]" : options.host()) + ":"
                + javalin.port());
    }

    @Override
    public void close() {
        javalin.stop();
        watchdog.close();
        metrics.close();
    }

    private List<Route> ownRoutes() {
        return List.of(
                Route.of(
                        Route.Caller.ANYONE,
                        "GET /api/health",
                        "Whether the server can answer queries",
                        "",
                        "Health",
                        WebServer::health),
                // Javalin would otherwise answer it with 200, and ask nobody.
                Route.of(
                        Route.Caller.ANYONE,
                        "HEAD /api/health",
                        "The same, with no body",
                        "",
                        "Health",
                        WebServer::health),
                Route.of(
                        Route.Caller.ANYONE,
                        "GET /openapi.json",
                        "This description",
                        "",
                        "Any",
                        call -> description.document()),
                Route.of(
                        Route.Caller.ADMINISTRATOR,
                        "GET /api/metrics",
                        "This server's metrics, for Prometheus",
                        "",
                        "Metrics",
                        call -> {
                            call.http
                                    .contentType("text/plain; version=0.0.4; charset=utf-8")
                                    .result(metrics.scrape());
                            return null;
                        }));
    }

    /** It has two answers only, whatever has gone wrong. */
    private static Object health(Call call) {
        call.watch.shorten(HEALTH_TIME);
        try {
            call.engine.requireReady();
            return Map.of("status", "up");
        } catch (Failure | Budget.Stopped down) {
            throw Problem.unavailable(down);
        }
    }

    private void configure(JavalinConfig config) {
        config.startup.showJavalinBanner = false;
        config.startup.showOldJavalinVersionWarning = false;
        config.routes.before(guard::check);
        config.routes.get("/", ConsoleFiles::page);
        config.routes.get("/assets/{file}", ConsoleFiles::asset);
        routes.forEach(route -> config.routes.addHttpHandler(
                HandlerType.findOrCreate(route.method()), route.path(), http -> measure(route, http)));
        config.routes.exception(
                HttpResponseException.class,
                (exception, http) -> refuse(http, new Problem(Problem.Code.NOT_FOUND, ServerMessage.NO_ROUTE.of())));
        config.routes.exception(Exception.class, (exception, http) -> refuse(http, Problem.of(exception)));
    }

    private void measure(Route route, Context http) {
        Timer.Sample sample = Timer.start(metrics);
        try (Watchdog.Watch watch = watchdog.watch()) {
            try {
                serve(route, http, watch);
            } catch (IOException clientGone) {
                refuse(
                        http,
                        new Problem(
                                Problem.Code.BAD_INPUT,
                                ServerMessage.BROKEN_JSON.of(String.valueOf(clientGone.getMessage()))));
            } catch (RuntimeException | Error thrown) {
                refuse(http, watch.explain(thrown));
            }
        }
        sample.stop(Timer.builder("sito.requests")
                .description("Requests to the API")
                .tags("method", route.method(), "route", route.path(), "status", String.valueOf(http.statusCode()))
                .serviceLevelObjectives(BUCKETS)
                .register(metrics));
    }

    private void serve(Route route, Context http, Watchdog.Watch watch) throws IOException {
        Account account = signedIn(route, http);
        // Before its turn, so that a slow client holds nobody up.
        Node.Mapping body = route.takes().isEmpty()
                ? Bodies.empty()
                : body(http, account == null ? LARGEST_SIGN_IN : Bodies.LARGEST, watch);
        // A query's own limit covers its wait for a turn too.
        watch.shorten(Duration.ofSeconds(Bodies.number(body, "seconds", Integer.MAX_VALUE, 1, Integer.MAX_VALUE)));
        Turns.Turn turn = route.skipsQueue() ? null : turns.take(account, watch);
        try (turn) {
            // While it waited, its token may have ended, and a role may have been saved.
            if (watch.elapsed().compareTo(TOKEN_HOLDS) > 0) {
                account = signedIn(route, http);
            }
            Call call = new Call(http, site.engine(), options, account, body, watch);
            if (route.caller() == Route.Caller.ADMINISTRATOR) {
                call.administrator();
            }
            body.only(description.members(route.takes()));
            Object answer = answer(route, call);
            if (answer != null) {
                http.contentType("application/json").result(Answers.whole(answer));
            } else if (route.gives().isEmpty()) {
                http.status(204);
            }
        }
    }

    private static Node.Mapping body(Context http, int largest, Watchdog.Watch watch) throws IOException {
        Budget.Registration cutOff = watch.cuttingOff(http);
        try (cutOff) {
            return Bodies.read(http, largest);
        }
    }

    private static @Nullable Object answer(Route route, Call call) throws IOException {
        try {
            return route.handler().answer(call);
        } catch (RuntimeException exception) {
            throw call.told(exception);
        }
    }

    private @Nullable Account signedIn(Route route, Context http) {
        return route.caller() == Route.Caller.ANYONE
                ? null
                : new SignIns(site.engine())
                        .holder(Call.token(http))
                        .orElseThrow(
                                () -> new Problem(Problem.Code.UNAUTHENTICATED, ServerMessage.SIGN_IN_NEEDED.of()));
    }

    private static void refuse(Context http, Problem problem) {
        if (problem.code == Problem.Code.UNAUTHENTICATED) {
            http.header("WWW-Authenticate", "Bearer");
        }
        if (problem.code == Problem.Code.TOO_MANY_ATTEMPTS) {
            http.header("Retry-After", String.valueOf(SignIns.WINDOW.toSeconds()));
        }
        if (!http.res().isCommitted()) {
            http.status(problem.code.status)
                    .contentType("application/problem+json")
                    .result(Call.JSON
                            .valueToTree(problem.document(Call.language(http)))
                            .toString()
                            .getBytes(UTF_8));
        }
    }
}
