package dev.sito.internal.cli;

import dev.sito.internal.engine.Engine;
import dev.sito.internal.inspect.RoleRestriction;
import dev.sito.internal.inspect.RoleRights;
import dev.sito.internal.matrix.MatrixMessage;
import dev.sito.internal.matrix.References;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.ObjectName;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "refs",
        description = "Show what refers to a table, and which roles read that with no restriction on the reference.",
        footer = {
            "",
            "With no user and no role, it takes every role but those of full access that restrict nothing.",
            "",
            "Example:",
            "  sito refs Catalog.Organizations"
        })
final class RefsCommand extends Subcommand {
    @Parameters(paramLabel = "TABLE", description = "A full name, such as Catalog.Organizations.")
    private String table = "";

    @Mixin
    private DataOptions data = new DataOptions();

    @Mixin
    private HolderOptions holder = new HolderOptions();

    @Mixin
    private FormatOption format = new FormatOption();

    @Override
    public Integer call() throws IOException {
        try (Engine engine = data.open()) {
            Metadata metadata = engine.metadata();
            ObjectName object = metadata.objects().get(table);
            References.Report report = References.of(
                    metadata,
                    object,
                    holder.roles(engine)
                            .orElseGet(() -> metadata.roles(metadata.roleNames()).stream()
                                    .filter(role -> !RoleRights.isFullAccess(role)
                                            || !RoleRestriction.of(metadata, List.of(role))
                                                    .isEmpty())
                                    .toList()));
            if (format.get() == FormatOption.Format.TABLE) {
                printText(object, report);
            } else {
                new Listing(
                                List.of("table", "field", "lacks", "open", "other", "follows"),
                                report.rows().stream()
                                        .map(row -> Arrays.<@Nullable Object>asList(
                                                row.reference().table().toString(),
                                                row.reference().field().name(),
                                                row.lacks(),
                                                row.with(References.Guard.OPEN),
                                                row.with(References.Guard.OTHER),
                                                row.with(References.Guard.FOLLOWS)))
                                        .toList())
                        .print(format.get(), out());
            }
        }
        return Main.DONE;
    }

    private void printText(ObjectName object, References.Report report) {
        for (References.Row row : report.rows()) {
            int types = row.reference().field().types().references().size();
            line((row.lacks() ? "! " : "  ") + row.reference().table() + "."
                    + row.reference().field() + (types > 1 ? " " + say(MatrixMessage.ONE_OF_TYPES.of(types)) : ""));
            row.roles()
                    .forEach((guard, roles) -> line(
                            "      " + say(MatrixMessage.valueOf(guard.name()).of(roles))));
        }
        line(say(
                report.restricting().isEmpty()
                        ? MatrixMessage.NOT_RESTRICTED.of(object)
                        : MatrixMessage.RESTRICTED_IN.of(object, report.restricting())));
        line(say(MatrixMessage.REFERENCE_COUNT.of(
                report.rows().size(),
                report.rows().stream().filter(References.Row::lacks).count(),
                report.rows().stream().filter(row -> row.roles().isEmpty()).count())));
    }

    private void line(String text) {
        out().println(Terminal.oneLine(text));
    }
}
