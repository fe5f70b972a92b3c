package dev.sito.internal.config;

import static java.util.stream.Collectors.joining;

import dev.sito.internal.model.AccessModules;
import dev.sito.internal.model.Declarations;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Totals;
import dev.sito.internal.yaml.Node;
import dev.sito.internal.yaml.Yaml;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Writes the restrictions that keep documents and periodic registers from changing in a closed period. */
final class ClosingDatesModule implements Module {
    private final Options options;
    private final @Nullable ObjectName organizations;

    ClosingDatesModule(Node.Mapping body, Declarations base) {
        this.options = new Options(body.only("organizations", "fullAccess", "except"));
        this.organizations = body.find("organizations")
                .map(name -> name.locating(() -> base.objects().get(Kind.CATALOG, name.text())))
                .orElse(null);
    }

    @Override
    public Options options() {
        return options;
    }

    @Override
    public List<Node.Mapping> definitions() {
        String own = organizations == null
                ? "{}"
                : "informationRegisters: {%s: {dimensions: {Organization: %s}}}\ntemplates: {SitoNoOrganization: %s}"
                        .formatted(AccessModules.DATES.name(), organizations, none());
        return List.of(
                Module.resource("closing-dates.yaml"),
                Yaml.parse("closingDates.organizations", own).mapping());
    }

    @Override
    public List<Demand> demands(Table table, Right right) {
        Kind kind = table.object().kind();
        Optional<Field> moment = kind == Kind.DOCUMENT
                ? table.field(Standard.DATE)
                : kind.isRegister()
                        ? table.field(Standard.PERIOD).or(() -> table.field(Standard.REGISTRATION_PERIOD))
                        : Optional.empty();
        if (right == Right.READ || moment.isEmpty() || options.excepts(table)) {
            return List.of();
        }
        List<String> own = table.fields().stream()
                .filter(field -> organizations != null
                        && field.types().has(organizations)
                        && !options.excepts(field)
                        && (!Totals.restrictsByDimensions(kind) || field.purpose() == Field.Purpose.DIMENSION))
                .map(field -> "T." + field.name())
                .toList();
        return List.of(new Demand(
                List.of(),
                (own.isEmpty() ? List.of(none()) : own)
                        .stream()
                                .map(organization -> "#SitoOpen("
                                        + Module.quoted("T." + moment.get().name()) + ", " + Module.quoted(organization)
                                        + ")")
                                .collect(joining(" AND ", "T WHERE ", ""))));
    }

    private String none() {
        return organizations == null ? "" : "VALUE(" + organizations + ".EmptyRef)";
    }
}
