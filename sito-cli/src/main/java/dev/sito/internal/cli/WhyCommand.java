package dev.sito.internal.cli;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.sito.internal.data.Draft;
import dev.sito.internal.data.ValueReader;
import dev.sito.internal.engine.Engine;
import dev.sito.internal.engine.Inspector;
import dev.sito.internal.engine.Request;
import dev.sito.internal.explain.Culprits;
import dev.sito.internal.explain.Explainer;
import dev.sito.internal.explain.Explanation;
import dev.sito.internal.explain.RecordKey;
import dev.sito.internal.json.ExplanationJson;
import dev.sito.internal.json.Json;
import dev.sito.internal.model.FieldUse;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Targets;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Source;
import dev.sito.internal.yaml.Node;
import dev.sito.internal.yaml.Yaml;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "why",
        description = "Explain why a user may or may not read or write a record, or why a query is refused.",
        footer = {
            "",
            "Example:",
            "  sito why Document.ПрибутковаНакладна 003 -u manager1 \\",
            "    -c examples/trade -d examples/trade/data.yaml"
        })
final class WhyCommand extends Subcommand {
    @Parameters(index = "0", arity = "0..1", paramLabel = "TABLE", description = "Such as Document.Invoice.")
    private @Nullable String table;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "KEY",
            description = "A label, UUID, code, number or description. For a register, some fields: '{Good: milk}'.")
    private @Nullable String key;

    @Mixin
    private UserOptions user = new UserOptions();

    @Option(
            names = "--right",
            paramLabel = "RIGHT",
            order = 30,
            description = "Default: Read, or with --set, Update or Insert.")
    private @Nullable String right;

    @Option(
            names = "--field",
            paramLabel = "NAME",
            order = 31,
            description = "Read only this field, or Section.Field. Repeatable. Default: all.")
    private List<String> fields = new ArrayList<>();

    @Option(
            names = "--set",
            paramLabel = "FIELD=VALUE",
            order = 32,
            description = "Try a write that changes a field, and store nothing. Repeatable.")
    private List<String> changes = new ArrayList<>();

    @Option(
            names = "--query",
            paramLabel = "TEXT",
            order = 33,
            description = "Find the records that make this query fail without ALLOWED.")
    private @Nullable String query;

    @Option(names = "--branches", order = 34, description = "Also show the preprocessor's conditions that were false.")
    private boolean allBranches;

    @Mixin
    private ArgumentsOption arguments = new ArgumentsOption();

    @Mixin
    private DataOptions data = new DataOptions();

    @Mixin
    private AskerOptions asker = new AskerOptions();

    @Mixin
    private FormatOption format = new FormatOption();

    @Override
    public Integer call() throws IOException {
        if ((table == null) == (query == null)) {
            throw Failure.badInput(DebugMessage.RECORD_OR_QUERY.of());
        }
        user.requireSomebody();
        try (Engine engine = data.open()) {
            Metadata metadata = engine.metadata();
            Inspector inspector = Inspector.open(asker.session(engine), user.login(metadata, data));
            if (query != null) {
                print(Culprits.of(inspector, Request.of(Source.of("query", 1, query), arguments.values(metadata))));
            } else {
                explain(inspector, metadata.table(metadata.objects().get(requireNonNull(table))));
            }
        }
        return Main.DONE;
    }

    private void explain(Inspector inspector, Table own) throws IOException {
        Metadata metadata = inspector.session().metadata();
        Right asked =
                right == null ? changes.isEmpty() ? Right.READ : Right.UPDATE : Right.named(right, metadata.language());
        if (!fields.isEmpty() && asked != Right.READ) {
            throw Failure.badInput(DebugMessage.FIELD_IS_FOR_READ.of());
        }
        if (!changes.isEmpty() && asked != Right.INSERT && asked != Right.UPDATE) {
            throw Failure.badInput(DebugMessage.SET_IS_FOR_WRITES.of());
        }
        // A slip in the key must not turn an Update into the Insert of another object.
        RecordKey record = RecordKey.find(
                inspector,
                own,
                key == null && asked == Right.INSERT ? "new" : key,
                asked == Right.INSERT
                        || (!changes.isEmpty() && !own.object().kind().hasObjects()));
        Targets.of(own).checked(asked);
        Explainer explainer = new Explainer(inspector);
        boolean stored = explainer.isStored(record);
        if (stored && asked == Right.INSERT && !changes.isEmpty()) {
            throw Failure.badInput(DebugMessage.NOT_NEW.of());
        }
        Explanation explanation = !fields.isEmpty()
                ? explainer.ofReading(
                        record, fields.stream().flatMap(name -> uses(own, name)).toList())
                : stored && changes.isEmpty()
                        ? explainer.of(record, asked)
                        : explainer.ofWriting(record, draft(metadata, own));
        switch (format.get()) {
            case TABLE -> new ExplanationText(out(), main().language(), allBranches).print(explanation);
            case JSON -> {
                JsonGenerator json = Json.open(out());
                new ExplanationJson(json, main().language()).write(explanation, asked);
                Json.finish(json);
            }
            case CSV ->
                new Listing(
                                List.of("right", "afterChange", "role", "allowed", "reason"),
                                explanation.checks().stream()
                                        .flatMap(check -> check.roles().stream()
                                                .map(role -> Arrays.<@Nullable Object>asList(
                                                        check.right().toString(),
                                                        check.afterChange(),
                                                        role.name(),
                                                        role.allowed(),
                                                        say(role.reason()))))
                                        .toList())
                        .print(format.get(), out());
        }
    }

    private void print(Culprits.Report report) throws IOException {
        switch (format.get()) {
            case TABLE -> new ExplanationText(out(), main().language(), allBranches).print(report);
            case JSON -> {
                JsonGenerator json = Json.open(out());
                new ExplanationJson(json, main().language()).write(report);
                Json.finish(json);
            }
            case CSV ->
                new Listing(
                                List.of("table", "record"),
                                report.tables().stream()
                                        .flatMap(found -> found.records().stream()
                                                .map(record -> Arrays.<@Nullable Object>asList(
                                                        found.table().toString(), say(record.summary()))))
                                        .toList())
                        .print(format.get(), out());
        }
    }

    private Draft draft(Metadata metadata, Table own) {
        Table writable = Draft.writableTable(metadata, own.toString());
        List<Node.Entry> entries = DataOptions.assignments("--set", changes);
        if (own.object().kind() == Kind.CONSTANT) {
            writable.requiredField(entries.get(0).name());
            return Draft.read(
                    new ValueReader(metadata),
                    writable,
                    entries.get(entries.size() - 1).value());
        }
        return Draft.read(
                new ValueReader(metadata),
                writable,
                new Node.Mapping(entries, Yaml.inline("--set", "{}").position()));
    }

    private static Stream<FieldUse> uses(Table own, String name) {
        String[] path = name.split("\\.", 2);
        Table section = own.section(path[0]).orElse(null);
        if (section == null) {
            return Stream.of(new FieldUse(own, own.requiredField(name)));
        }
        return (path.length == 1 ? section.fields().stream() : Stream.of(section.requiredField(path[1])))
                .map(field -> new FieldUse(section, field));
    }
}
