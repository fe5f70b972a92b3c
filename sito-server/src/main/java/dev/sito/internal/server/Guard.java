package dev.sito.internal.server;

import dev.sito.internal.text.Failure;
import io.javalin.http.Context;
import java.net.InetAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.util.HashSet;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;

/** Keeps other sites' pages away. There are no cookies, so a browser sends nothing on its own that would sign a request in. */
final class Guard {
    private static final Pattern LOOPBACK = Pattern.compile("(localhost|127(\\.\\d{1,3}){3}|\\[::1])(:\\d{1,5})?");
    private static final String POLICY =
            "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'";

    private final Set<String> hosts = new HashSet<>();
    private final Set<String> origins = new HashSet<>();

    Guard(ServerOptions options) {
        for (URI url : options.publicUrls()) {
            if (!url.toString().matches("https?://[^/?#@]+/?") || url.getHost() == null) {
                throw Failure.badInput(ServerMessage.BAD_PUBLIC_URL.of(url));
            }
            String host = url.getAuthority()
                    .toLowerCase(Locale.ROOT)
                    .replaceFirst(url.getScheme().equals("https") ? ":443$" : ":80$", "");
            hosts.add(host);
            origins.add(url.getScheme() + "://" + host);
        }
        try {
            if (hosts.isEmpty() && !InetAddress.getByName(options.host()).isLoopbackAddress()) {
                throw Failure.badInput(ServerMessage.NEEDS_PUBLIC_URL.of());
            }
        } catch (UnknownHostException exception) {
            throw Failure.badInput(
                    ServerMessage.CANNOT_LISTEN.of(options.host(), String.valueOf(exception.getMessage())), exception);
        }
    }

    void check(Context http) {
        http.header("Content-Security-Policy", POLICY)
                .header("X-Content-Type-Options", "nosniff")
                .header("Referrer-Policy", "same-origin")
                .header("Cross-Origin-Resource-Policy", "same-origin")
                .header("Cache-Control", "no-store");
        String host = Objects.toString(http.header("Host"), "").toLowerCase(Locale.ROOT);
        boolean local = LOOPBACK.matcher(host).matches();
        // A load balancer asks for health by the machine's own address.
        if (!local && !hosts.contains(host) && !http.path().equals("/api/health")) {
            throw new Problem(Problem.Code.WRONG_HOST, ServerMessage.WRONG_HOST.of());
        }
        String origin = http.header("Origin");
        if (origin != null && !origins.contains(origin) && !(local && origin.equals("http://" + host))) {
            throw new Problem(Problem.Code.DENIED, ServerMessage.WRONG_ORIGIN.of());
        }
    }
}
