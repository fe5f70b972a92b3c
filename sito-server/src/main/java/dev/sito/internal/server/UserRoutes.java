package dev.sito.internal.server;

import dev.sito.internal.engine.Accounts;
import dev.sito.internal.engine.Passwords;
import dev.sito.internal.store.Account;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Message;
import dev.sito.internal.yaml.Node;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;

/** Users and the audit log. A name may hold any character, so it is not a part of the path. */
final class UserRoutes {
    private UserRoutes() {}

    static List<Route> routes() {
        return List.of(
                Route.of(
                        Route.Caller.ADMINISTRATOR,
                        "GET /api/users",
                        "The users, and the roles that they can be given",
                        "",
                        "Users",
                        call -> Wire.object(
                                "users",
                                        new Accounts(call.session())
                                                .list().stream()
                                                        .map(account -> Wire.object(
                                                                "id",
                                                                account.id().toString(),
                                                                "name",
                                                                account.name(),
                                                                "roles",
                                                                account.roles().keySet(),
                                                                "disabled",
                                                                account.disabled(),
                                                                "hasPassword",
                                                                account.password() != null))
                                                        .toList(),
                                "roles", call.metadata().roleNames())),
                Route.action(
                        Route.Caller.ADMINISTRATOR,
                        "POST /api/users name",
                        "Add a user",
                        "UserChange",
                        call -> store(call, new Accounts(call.session())::add)),
                Route.action(
                        Route.Caller.ADMINISTRATOR,
                        "PATCH /api/users name",
                        "Change a user. A new password ends their tokens",
                        "UserChange",
                        call -> store(call, new Accounts(call.session())::change)),
                Route.action(
                        Route.Caller.ADMINISTRATOR,
                        "DELETE /api/users name",
                        "Remove a user",
                        "",
                        call -> new Accounts(call.session()).remove(call.parameter("name"))),
                Route.of(
                        Route.Caller.ADMINISTRATOR,
                        "GET /api/audit before? limit?",
                        "The audit log, the newest first",
                        "",
                        "Audit",
                        UserRoutes::audit));
    }

    /** The user and their parameters are stored together, or not at all. */
    private static void store(Call call, BiConsumer<String, UnaryOperator<Account>> accounts) {
        String name = call.parameter("name");
        UnaryOperator<Account> change = change(call);
        call.session().writing(writing -> {
            accounts.accept(name, change);
            ParameterRoutes.change(call, name);
            return writing;
        });
    }

    private static UnaryOperator<Account> change(Call call) {
        Optional<Map<String, String>> roles =
                call.body.find("roles").map(names -> Accounts.roles(call.metadata(), Bodies.texts(names)));
        Optional<Boolean> disabled = call.body.find("disabled").map(Node::bool);
        String hash =
                Bodies.optional(call.body, "password").map(Passwords::hash).orElse(null);
        return account -> account.withRoles(roles.orElse(account.roles()))
                .withDisabled(disabled.orElse(account.disabled()))
                .withPassword(call.body.find("password").isPresent() ? hash : account.password());
    }

    private static Object audit(Call call) {
        long before = number(call, "before", Long.MAX_VALUE, Long.MAX_VALUE);
        return Map.of(
                "entries",
                new Accounts(call.session())
                        .auditLog(before, (int) number(call, "limit", 100, QueryRoutes.LARGEST_PAGE)).stream()
                                .map(line -> Wire.object(
                                        "id",
                                        line.id(),
                                        "time",
                                        line.time().toString(),
                                        "user",
                                        line.user(),
                                        "event",
                                        line.event(),
                                        "detail",
                                        line.detail()))
                                .toList());
    }

    private static long number(Call call, String name, long fallback, long most) {
        String text = call.http.queryParam(name);
        if (text != null && (!text.matches("\\d{1,18}") || Long.parseLong(text) > most)) {
            throw Failure.badInput(Message.WRONG_VALUE.of(text, name, Message.A_WHOLE_NUMBER.of(1, most)));
        }
        return text == null ? fallback : Long.parseLong(text);
    }
}
