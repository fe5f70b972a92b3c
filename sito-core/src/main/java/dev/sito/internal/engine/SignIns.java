package dev.sito.internal.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sito.internal.store.Account;
import dev.sito.internal.store.Server;
import dev.sito.internal.store.ServerTables;
import dev.sito.internal.store.Transaction;
import dev.sito.internal.text.Digests;
import dev.sito.internal.text.Failure;
import java.security.SecureRandom;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/** Turns a password into a token, and a token into its user. All of it is in the database, so that any process can go on. */
public final class SignIns {
    public static final Duration WINDOW = Duration.ofMinutes(10);
    public static final int ATTEMPTS_PER_USER = 10;
    public static final int ATTEMPTS_PER_ADDRESS = 100;
    private static final int TOKEN_BYTES = 32;
    private static final List<String> LOCK = List.of("sign-ins");
    private static final SecureRandom RANDOM = new SecureRandom();

    public record Issued(String token, String user, Instant expires) {}

    private final Engine engine;
    private final Server server;

    public SignIns(Engine engine) {
        this.engine = engine;
        this.server = engine.database().server();
    }

    /** Empty where there have been too many attempts. A name that nobody has is counted like any other. */
    public Optional<Issued> signIn(String user, String password, String address, Duration lifetime) {
        String name = digest(Account.keyOf(user));
        String from = digest(address);
        if (!count(name, from)) {
            return Optional.empty();
        }
        // Read first: a password that is changed meanwhile then ends this token too.
        Optional<Account> known = server.consult(reading -> Optional.ofNullable(Accounts.find(user, reading)));
        engine.authenticate(user, password);
        Account account = known.orElseThrow(() -> Failure.denied(SessionMessage.SIGN_IN_FAILED.of()));
        byte[] secret = new byte[TOKEN_BYTES];
        RANDOM.nextBytes(secret);
        Instant now = Instant.now();
        Issued issued = new Issued(
                Base64.getUrlEncoder().withoutPadding().encodeToString(secret),
                account.name(),
                now.plus(lifetime).truncatedTo(ChronoUnit.SECONDS));
        return Optional.of(inTurn(transaction -> {
            ServerTables.forgetAttempts(transaction, name, from);
            ServerTables.addToken(
                    transaction,
                    digest(issued.token()),
                    new ServerTables.Token(
                            Account.keyOf(account.name()), account.id(), passwordOf(account), issued.expires()),
                    now);
            return issued;
        }));
    }

    /** Empty for a token that is unknown or has expired, or whose user is gone, is disabled or has a new password. */
    public Optional<Account> holder(String token) {
        return server.consult(reading -> ServerTables.token(reading, digest(token))
                .filter(stored -> stored.expires().isAfter(Instant.now()))
                .flatMap(stored -> Optional.ofNullable(Accounts.find(stored.userKey(), reading))
                        .filter(account -> account.id().equals(stored.userId())
                                && !account.disabled()
                                && passwordOf(account).equals(stored.password()))));
    }

    public void signOut(String token) {
        inTurn(transaction -> {
            ServerTables.removeToken(transaction, digest(token));
            return true;
        });
    }

    /** An attempt is counted before it is checked, so that many at once gain nothing. */
    private boolean count(String name, String from) {
        return inTurn(transaction -> {
            Instant now = Instant.now();
            ServerTables.forgetAttemptsBefore(transaction, now.minus(WINDOW));
            boolean allowed = ServerTables.attemptsOn(transaction, name) < ATTEMPTS_PER_USER
                    && ServerTables.attemptsFrom(transaction, from) < ATTEMPTS_PER_ADDRESS;
            if (allowed) {
                ServerTables.addAttempt(transaction, name, from, now);
            }
            return allowed;
        });
    }

    private <T> T inTurn(Function<Transaction, T> work) {
        return new Transactions(engine.database()).run(transaction -> {
            engine.database().lock(transaction, LOCK, List.of());
            return work.apply(transaction);
        });
    }

    private static String passwordOf(Account account) {
        return digest(Objects.toString(account.password(), ""));
    }

    private static String digest(String text) {
        return Digests.of(text.getBytes(UTF_8));
    }
}
