package dev.sito.internal.cli;

import dev.sito.internal.engine.Accounts;
import dev.sito.internal.engine.Engine;
import dev.sito.internal.engine.Inspector;
import dev.sito.internal.engine.UserSession;
import dev.sito.internal.explain.Explainer;
import dev.sito.internal.explain.RecordKey;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Right;
import dev.sito.internal.store.Account;
import dev.sito.internal.text.Failure;
import java.io.IOException;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "who",
        description = "List who can read, change or delete a record.",
        footer = {
            "",
            "Example:",
            "  sito who Document.ПрибутковаНакладна 002 -c examples/trade -d examples/trade/data.yaml"
        })
final class WhoCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "TABLE", description = "Such as Document.Invoice.")
    private String table = "";

    @Parameters(index = "1", arity = "0..1", paramLabel = "KEY", description = "As for \"sito why\".")
    private @Nullable String key;

    @Mixin
    private DataOptions data = new DataOptions();

    @Mixin
    private AskerOptions asker = new AskerOptions();

    @Mixin
    private FormatOption format = new FormatOption();

    @Override
    public Integer call() throws IOException {
        try (Engine engine = data.open()) {
            Metadata metadata = engine.metadata();
            UserSession administrator = asker.session(engine);
            List<Account> accounts = new Accounts(administrator).list();
            RecordKey record = RecordKey.find(
                    Inspector.open(administrator, data.login(metadata, null, List.of())),
                    metadata.table(metadata.objects().get(table)),
                    key,
                    false);
            new Listing(
                            List.of("user", "read", "update", "delete", "roles", "note"),
                            accounts.stream()
                                    .map(account -> row(
                                            account,
                                            record,
                                            () -> new Explainer(Inspector.open(
                                                    administrator, data.login(metadata, account.name(), List.of())))))
                                    .toList())
                    .print(format.get(), out());
        }
        return Main.DONE;
    }

    /** A right whose restriction cannot be run for a user does not hold, and the note says why. */
    private List<@Nullable Object> row(Account account, RecordKey record, Supplier<Explainer> session) {
        Set<Right> held = EnumSet.noneOf(Right.class);
        Set<String> roles = new LinkedHashSet<>();
        Set<String> notes =
                new LinkedHashSet<>(account.disabled() ? List.of(say(DebugMessage.DISABLED.of())) : List.of());
        Explainer explainer = null;
        for (Right right : account.disabled() ? List.<Right>of() : List.of(Right.READ, Right.UPDATE, Right.DELETE)) {
            try {
                explainer = explainer == null ? session.get() : explainer;
                if (explainer.allows(record, right)) {
                    held.add(right);
                    roles.addAll(explainer.rolesAllowing(record, right));
                }
            } catch (Failure failure) {
                if (failure.isOfDatabase()) {
                    throw failure;
                }
                notes.add(say(failure.problem()));
            }
        }
        return Arrays.asList(
                account.name(),
                held.contains(Right.READ),
                held.contains(Right.UPDATE),
                held.contains(Right.DELETE),
                roles,
                String.join("; ", notes));
    }
}
