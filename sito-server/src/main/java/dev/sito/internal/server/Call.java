package dev.sito.internal.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.sito.internal.engine.Administrator;
import dev.sito.internal.engine.CallStack;
import dev.sito.internal.engine.Engine;
import dev.sito.internal.engine.Login;
import dev.sito.internal.engine.Request;
import dev.sito.internal.engine.UserSession;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Role;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Targets;
import dev.sito.internal.restrict.Rights;
import dev.sito.internal.store.Account;
import dev.sito.internal.text.Digests;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Language;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.Source;
import dev.sito.internal.text.Text;
import dev.sito.internal.yaml.Node;
import io.javalin.http.Context;
import java.net.URLDecoder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One request, with the session that it runs in. Nothing that a client sends has a say in that session's roles, parameters or modes. */
final class Call {
    /** What errors call a text that the request has brought. */
    static final String TEXT = "query";

    static final String ACT_AS = "Sito-Act-As";
    static final String INTERACTIVE = "Sito-Interactive";
    static final ObjectMapper JSON = new ObjectMapper(JsonFactory.builder()
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .build());

    final Context http;
    final Engine engine;
    final Node.Mapping body;
    final Watchdog.Watch watch;
    private final @Nullable Account account;
    private final ServerOptions options;
    private final Map<Boolean, UserSession> sessions = new HashMap<>();

    Call(
            Context http,
            Engine engine,
            ServerOptions options,
            @Nullable Account account,
            Node.Mapping body,
            Watchdog.Watch watch) {
        this.http = http;
        this.engine = engine;
        this.options = options;
        this.account = account;
        this.body = body;
        this.watch = watch;
    }

    static Language language(Context http) {
        return Stream.of(Objects.toString(http.header("Accept-Language"), "").split(",", -1))
                .flatMap(range -> Language.ofCode(range.strip().replaceFirst("[-;].*", "")).stream())
                .findFirst()
                .orElse(Language.EN);
    }

    static String token(Context http) {
        String header = Objects.toString(http.header("Authorization"), "");
        return header.regionMatches(true, 0, "Bearer ", 0, 7)
                ? header.substring(7).strip()
                : "";
    }

    Language language() {
        return language(http);
    }

    Metadata metadata() {
        return engine.metadata();
    }

    /** Who has signed in, whomever they act as. */
    Account account() {
        return requireNonNull(account);
    }

    /** It is filter-only, so it cannot tell a hidden record from a missing one. */
    UserSession session() {
        return session(true);
    }

    /** For a query that the client has written. */
    UserSession querySession() {
        String other = http.header(ACT_AS);
        if (other == null) {
            return session(filters(account().rolesIn(metadata())));
        }
        own(true).require(Targets.CONFIGURATION, Right.ADMINISTRATION);
        return session(filtersFor(decoded(other)));
    }

    /** Whether the queries of a user are filter-only.  */
    boolean filtersFor(String user) {
        return filters(engine.session(Login.of(user)).roles());
    }

    private boolean filters(List<Role> roles) {
        return !options.asWritten() && !Rights.administers(roles);
    }

    /** Only an administrator is shown a role's text, where its file is, and what has stopped the session module. */
    RuntimeException told(RuntimeException thrown) {
        if (!(thrown instanceof Failure failure)) {
            return thrown;
        }
        Optional<Text> brief = failure.brokenRestriction()
                .map(restriction -> ServerMessage.RESTRICTION_FAILED.of(restriction))
                .or(() -> Optional.of(failure.problem())
                        .filter(problem -> problem.phrase() == Message.PARAMETER_NOT_SET));
        return brief.isEmpty() || Rights.administers(account().rolesIn(metadata()))
                ? thrown
                : Failure.badInput(brief.get());
    }

    Administrator administrator() {
        return new Administrator(session());
    }

    /** The table that the path names. */
    Table table() {
        return table(http.pathParam("table"));
    }

    Table table(String name) {
        return metadata().table(metadata().objects().get(name));
    }

    String parameter(String name) {
        return Optional.ofNullable(http.queryParam(name))
                .orElseThrow(() -> Failure.badInput(Message.KEY_MISSING.of(name)));
    }

    Source text() {
        return Source.of(TEXT, 1, body.get("text").text());
    }

    Request request() {
        return Request.of(text(), Wire.arguments(metadata(), body));
    }

    /** As a person's own action, where the client says that it is one. That can only take rights away. */
    <T> T byHand(UserSession session, Supplier<T> work) {
        return session.calls()
                .within(http.header(INTERACTIVE) == null ? CallStack.Sort.PLAIN : CallStack.Sort.INTERACTIVE, work);
    }

    private UserSession session(boolean filterOnly) {
        return sessions.computeIfAbsent(filterOnly, unused -> {
            UserSession own = own(filterOnly);
            String other = http.header(ACT_AS);
            return other == null
                    ? own
                    : new Administrator(own)
                            .actAs(login(decoded(other), filterOnly), http.method() + " " + decoded(http.path()));
        });
    }

    private UserSession own(boolean filterOnly) {
        return engine.sessionOf(signIn(), login(account().name(), filterOnly));
    }

    /** Names the sign-in without holding its secret. Only the caller's own sessions belong to it. */
    String signIn() {
        return Digests.of(token(http).getBytes(UTF_8));
    }

    private static Login login(String user, boolean filterOnly) {
        return new Login(user, null, Map.of(), false, filterOnly, true);
    }

    private static String decoded(String encoded) {
        try {
            return URLDecoder.decode(encoded.replace("+", "%2B"), UTF_8);
        } catch (IllegalArgumentException exception) {
            throw Failure.badInput(Message.UNKNOWN_USER.of(encoded), exception);
        }
    }
}
