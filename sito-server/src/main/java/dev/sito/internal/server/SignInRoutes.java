package dev.sito.internal.server;

import dev.sito.internal.engine.SignIns;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Role;
import dev.sito.internal.model.Targets;
import dev.sito.internal.text.Failure;
import java.time.Duration;
import java.util.Collections;
import java.util.List;

/** Tokens, and who holds one. */
record SignInRoutes(ServerOptions options) {
    private static final int USUAL_HOURS = 12;
    private static final int MOST_HOURS = 24 * 366;

    List<Route> routes() {
        return List.of(
                Route.of(
                        Route.Caller.ANYONE,
                        "POST /api/sign-in",
                        "Get a token for a name and a password",
                        "SignIn",
                        "Token",
                        this::signIn),
                Route.action(Route.Caller.USER, "POST /api/sign-out", "End the token", "", call -> {
                    new SignIns(call.engine).signOut(Call.token(call.http));
                    call.engine.endSignIn(call.signIn());
                }),
                Route.of(
                        Route.Caller.USER,
                        "GET /api/session",
                        "The user and their roles",
                        "",
                        "Session",
                        call -> Wire.object(
                                "user",
                                call.session().user(),
                                "roles",
                                call.session().roles().stream().map(Role::name).toList(),
                                "administrator",
                                call.session().can(Targets.CONFIGURATION, Right.ADMINISTRATION),
                                "configuration",
                                call.metadata().name(),
                                "language",
                                call.metadata().language().code())));
    }

    private Object signIn(Call call) {
        Duration lifetime = Duration.ofHours(Bodies.number(call.body, "hours", USUAL_HOURS, 1, MOST_HOURS));
        try {
            SignIns.Issued issued = new SignIns(call.engine)
                    .signIn(
                            call.body.get("user").text(),
                            call.body.get("password").text(),
                            address(call),
                            lifetime)
                    .orElseThrow(() -> new Problem(
                            Problem.Code.TOO_MANY_ATTEMPTS,
                            ServerMessage.TOO_MANY_ATTEMPTS.of(SignIns.WINDOW.toMinutes())));
            return Wire.object(
                    "token",
                    issued.token(),
                    "user",
                    issued.user(),
                    "expires",
                    issued.expires().toString());
        } catch (Failure failure) {
            throw failure.reason() == Failure.Reason.DENIED
                    ? new Problem(Problem.Code.UNAUTHENTICATED, failure.problem())
                    : failure;
        }
    }

    /** A client can write any of the header's entries but the last, which the proxy adds. */
    private String address(Call call) {
        String forwarded = String.join(",", Collections.list(call.http.req().getHeaders("X-Forwarded-For")));
        return options.trustsProxy() && !forwarded.isEmpty()
                ? forwarded.substring(forwarded.lastIndexOf(',') + 1).strip()
                : call.http.req().getRemoteAddr();
    }
}
