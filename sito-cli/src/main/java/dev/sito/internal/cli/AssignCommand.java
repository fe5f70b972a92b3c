package dev.sito.internal.cli;

import dev.sito.internal.access.BulkChange;
import dev.sito.internal.access.References;
import dev.sito.internal.data.Draft;
import dev.sito.internal.data.ValueReader;
import dev.sito.internal.engine.Presentations;
import dev.sito.internal.engine.UserSession;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Value;
import dev.sito.internal.yaml.Node;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "assign",
        description = "Set fields of all the objects that a filter selects. Without --apply, only show them.",
        footer = {
            "",
            "Example:",
            "  sito access assign Catalog.Counterparties --set AccessGroup=Buyers \\",
            "    --where 'Parent.Description = \"Shops\"' --db …"
        })
final class AssignCommand extends StoredCommand {
    @Parameters(paramLabel = "TABLE")
    private String name = "";

    @Option(
            names = "--set",
            required = true,
            paramLabel = "FIELD=VALUE",
            order = 30,
            description = "A reference is a label, UUID, code or description. Repeatable.")
    private List<String> changes = new ArrayList<>();

    @Option(
            names = "--where",
            required = true,
            paramLabel = "CONDITION",
            order = 31,
            description = "As in a query. TRUE takes all.")
    private String filter = "";

    @Option(names = "--apply", order = 32, description = "Store the change: all of it, or nothing.")
    private boolean apply;

    @Mixin
    private ArgumentsOption arguments = new ArgumentsOption();

    @Mixin
    private FormatOption format = new FormatOption();

    @Override
    void run(UserSession session) throws IOException {
        Table table = Draft.writableTable(session.metadata(), name);
        Map<Field, Value> values = new LinkedHashMap<>();
        for (Node.Entry change : DataOptions.assignments("--set", changes)) {
            Field field = table.requiredField(change.name());
            values.put(field, value(session, field, change.value()));
        }
        BulkChange change = new BulkChange(session, table, filter, arguments.values(session.metadata()), values);
        BulkChange.Preview result = apply ? new BulkChange.Preview(change.apply(), null) : change.preview();
        List<Field> shown =
                Stream.concat(Stream.of(table.ref()), values.keySet().stream()).toList();
        Presentations presentations =
                Presentations.of(session, result.objects().stream().flatMap(object -> object.get(shown).stream()));
        new Listing(
                        shown.stream()
                                .map(field -> field.in(session.metadata().language()))
                                .toList(),
                        result.objects().stream()
                                .map(object -> object.get(shown).stream()
                                        .<@Nullable Object>map(presentations::text)
                                        .toList())
                                .toList())
                .print(format.get(), out());
        if (result.refusal() != null) {
            throw result.refusal();
        }
        main().tell((apply ? AccessCliMessage.ASSIGNED : AccessCliMessage.WOULD_ASSIGN)
                .of(result.objects().size()));
    }

    /** A slip in a name must not leave thousands of records with a reference to nothing. */
    private static Value value(UserSession session, Field field, Node written) {
        Value value = new ValueReader(session.metadata()).read(written, field.domain(), field.name());
        return value instanceof Value.Ref reference && !reference.isEmpty()
                ? References.find(
                        session,
                        reference.object(),
                        (written instanceof Node.Mapping typed
                                        ? typed.entries().get(0).value()
                                        : written)
                                .text())
                : value;
    }
}
