package dev.sito.internal.cli;

import dev.sito.internal.engine.Accounts;
import dev.sito.internal.model.Metadata;
import java.io.IOException;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "audit",
        description = "Show the log of refusals, privileged sessions and changes to users, the newest first.")
final class AuditCommand extends AdministrationCommand {
    @Option(names = "--limit", paramLabel = "N", order = 30, description = "How many entries. Default: 100.")
    private int limit = 100;

    @Option(names = "--before", paramLabel = "ID", order = 31, description = "Only entries older than this one.")
    private long before = Long.MAX_VALUE;

    @Mixin
    private FormatOption format = new FormatOption();

    @Override
    void run(Accounts accounts, Metadata metadata) throws IOException {
        new Listing(
                        List.of("id", "time", "user", "event", "detail"),
                        accounts.auditLog(before, limit).stream()
                                .map(line -> Arrays.<@Nullable Object>asList(
                                        line.id(),
                                        line.time()
                                                .truncatedTo(ChronoUnit.SECONDS)
                                                .toString(),
                                        line.user(),
                                        line.event(),
                                        line.detail()))
                                .toList())
                .print(format.get(), out());
    }
}
