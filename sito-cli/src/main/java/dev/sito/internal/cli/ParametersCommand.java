package dev.sito.internal.cli;

import static java.util.Objects.requireNonNull;

import dev.sito.internal.engine.Engine;
import dev.sito.internal.engine.Inspector;
import dev.sito.internal.explain.ShownParameter;
import dev.sito.internal.inspect.ParameterNames;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Values;
import dev.sito.internal.parameters.Origin;
import dev.sito.internal.parameters.ParameterMessage;
import dev.sito.internal.parameters.ParameterValue;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "parameters",
        description = "List a user's session parameters, and where each value comes from.",
        footer = {"", "Example:", "  sito parameters -u olena -c examples/managers -d examples/managers/data.yaml"})
final class ParametersCommand extends Subcommand {
    @Parameters(paramLabel = "NAME", arity = "0..*", description = "Only these parameters.")
    private List<String> names = new ArrayList<>();

    @Mixin
    private UserOptions user = new UserOptions();

    @Mixin
    private DataOptions data = new DataOptions();

    @Mixin
    private AskerOptions asker = new AskerOptions();

    @Mixin
    private FormatOption format = new FormatOption();

    @Override
    public Integer call() throws IOException {
        user.requireSomebody();
        try (Engine engine = data.open()) {
            Metadata metadata = engine.metadata();
            Inspector inspector = Inspector.open(asker.session(engine), user.login(metadata, data));
            Map<String, ParameterValue> values = inspector
                    .session()
                    .findParameters(
                            names.isEmpty()
                                    ? ParameterNames.of(inspector)
                                    : names.stream()
                                            .map(name -> metadata.setting(name).name())
                                            .toList());
            List<List<@Nullable Object>> rows = ShownParameter.of(inspector.session(), values).stream()
                    .map(shown -> row(shown, requireNonNull(values.get(shown.name()))))
                    .toList();
            List<String> columns = format.get() == FormatOption.Format.TABLE
                    ? List.of("name", "value", "origin")
                    : List.of("name", "value", "presentation", "origin", "certain", "description");
            new Listing(columns, rows).print(format.get(), out());
        }
        return Main.DONE;
    }

    /** A table shortens long values, and the other formats also have them whole. */
    private List<@Nullable Object> row(ShownParameter shown, ParameterValue parameter) {
        Origin origin = shown.origin();
        String description = say(origin.description());
        if (format.get() == FormatOption.Format.TABLE) {
            return Arrays.asList(
                    shown.name(), Objects.toString(shown.value(), say(ParameterMessage.NOT_SET.of())), description);
        }
        String whole = parameter.value() == null ? null : Values.text(parameter.value());
        return Arrays.asList(
                shown.name(), whole, shown.value(), origin.kind().toString(), origin.certain(), description);
    }
}
