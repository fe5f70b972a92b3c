package dev.sito.internal.cli;

import dev.sito.internal.migrate.Migrator;
import dev.sito.internal.migrate.Survey;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.store.Server;
import dev.sito.internal.text.Text;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "migrate",
        description = "Show how a database differs from the configuration, and bring it into line.",
        footer = {"", "Example:", "  sito migrate -c examples/trade --db target/trade --dry-run"})
final class MigrateCommand extends Subcommand {
    @Option(names = "--dry-run", order = 30, description = "Only show the plan.")
    private boolean dryRun;

    @Option(names = "--allow-loss", order = 31, description = "Go ahead even if stored data is lost.")
    private boolean lose;

    @Option(
            names = "--rebuild-totals",
            order = 32,
            description = "Also work out the totals of registers again, after their records were changed by plain SQL.")
    private boolean totals;

    @Mixin
    private StoreOptions store = new StoreOptions();

    @Override
    public Integer call() {
        Metadata metadata = store.metadata();
        try (Server server = store.server(metadata)) {
            Migrator migrator = new Migrator(metadata, server);
            Survey survey = migrator.survey();
            list(CliMessage.PLAN, survey.steps());
            list(CliMessage.LOSSES, survey.losses());
            out().flush();
            if (!dryRun) {
                migrator.apply(lose);
                if (totals) {
                    migrator.rebuildTotals();
                    main().tell(CliMessage.TOTALS_REBUILT.of());
                }
            }
            out().println(say((survey.steps().isEmpty()
                            ? CliMessage.UP_TO_DATE
                            : dryRun ? CliMessage.NOT_APPLIED : CliMessage.MIGRATED)
                    .of()));
        }
        return Main.DONE;
    }

    private void list(CliMessage heading, List<Text> lines) {
        if (!lines.isEmpty()) {
            out().println(say(heading.of()));
            lines.forEach(line -> out().println("  " + Terminal.oneLine(say(line))));
        }
    }
}
