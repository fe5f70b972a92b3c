package dev.sito.internal.starter;

import dev.sito.internal.engine.Engine;
import dev.sito.internal.inspect.ParameterNames;
import dev.sito.internal.inspect.RoleRestriction;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Setting;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
import dev.sito.internal.parameters.ConfigurationCode;
import dev.sito.internal.standardsubsystems.Library;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Language;
import dev.sito.internal.text.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The text of a first data file and of its cases. Their expectations are what the engine gives. */
final class Starter {
    private final Metadata metadata;
    private final Language language;
    private final List<Table> tables;
    private final GuessedParameters parameters;
    private final ExampleSearch.@Nullable Example example;
    private final @Nullable Sample sample;
    private final StarterData records;

    /** What the user must know of the data: it is said, and written at the file's head. */
    private final List<Text> notes = new ArrayList<>();

    /** The {@code engines} share the {@code code}. With no {@code mode}, a configuration on the library keeps the mode that its data has. */
    Starter(ConfigurationCode code, Supplier<Engine> engines, Library.@Nullable Mode mode, Language language) {
        this.metadata = code.metadata();
        this.language = language;
        tables = metadata.readableTables().stream()
                .filter(table -> table.object().kind() != Kind.ENUM)
                .toList();
        if (tables.isEmpty()) {
            throw Failure.badInput(StarterMessage.NO_TABLES.of());
        }
        Optional<Library> library =
                code.library().filter(found -> found.starterRecords().hasModes());
        if (mode != null && library.isEmpty()) {
            throw Failure.badInput(StarterMessage.NO_LIBRARY.of());
        }
        List<RoleRestriction> restrictions = RoleRestriction.of(metadata, metadata.readableRoles());
        Set<String> names = ParameterNames.namedBy(metadata, restrictions);
        names.retainAll(
                metadata.readableSessionParameters().stream().map(Setting::name).toList());
        library.ifPresent(found -> names.add(found.starterRecords().modeParameter()));
        RestrictionSample some = new RestrictionSample(metadata, restrictions);
        UserRecords search = new UserRecords(metadata, engines, names, some);
        UserRecords.Found ofUser =
                library.map(found -> search.ofLibrary(found, mode)).orElseGet(search::search);
        parameters = GuessedParameters.of(metadata, restrictions, names, ofUser.values());
        example = new ExampleSearch(metadata, engines, parameters, ofUser, some)
                .best()
                .orElse(null);
        sample = example != null
                ? example.sample()
                : tables.stream()
                        .filter(table -> table.object().kind().hasObjects())
                        .findFirst()
                        .map(Sample::new)
                        .orElse(null);
        records = example != null
                ? example.data()
                : ofUser.data().plus(sample == null ? List.of() : sample.plain(metadata));

        Map<String, Value> values = new LinkedHashMap<>(parameters.values());
        // The user's role and the example's records may have changed what the configuration gives.
        try (Trial trial = new Trial(engines.get(), data())) {
            values.putAll(trial.values(names));
        }
        library.map(found -> found.starterRecords().modeParameter()).ifPresent(name -> {
            names.remove(name);
            notes.add(
                    (Value.TRUE.equals(values.get(name)) ? StarterMessage.UNIVERSAL_MODE : StarterMessage.STANDARD_MODE)
                            .of());
        });
        some.switchedOff(names, values, restrictions)
                .forEach(off -> notes.add(StarterMessage.SWITCHED_OFF.of(
                        off.parameter(),
                        Values.text(off.value()),
                        off.example().role(),
                        off.example().table())));
        if (!restrictions.isEmpty() && (example == null || example.seen().size() != 1)) {
            notes.add(StarterMessage.NO_EXAMPLE.of());
        }
    }

    /** What to tell the user. */
    List<Text> report() {
        return Stream.concat(notes.stream(), parameters.report().stream()).toList();
    }

    String data() {
        StringBuilder text = new StringBuilder(comment(StarterMessage.DATA_HEADING.of()));
        notes.forEach(note -> text.append(comment(note)));
        text.append('\n').append(parameters.yaml(language));
        text.append('\n').append(Trial.users(example == null ? List.of() : List.of(example.role())));
        if (!records.rows().isEmpty()) {
            text.append('\n')
                    .append(comment(StarterMessage.RECORDS_HEADING.of()))
                    .append(records.yaml(metadata));
        }
        return text.toString();
    }

    /** The items of a case file's {@code cases}. */
    String cases() {
        StringBuilder text = new StringBuilder(example == null ? "" : casesOf(example));
        if (sample != null) {
            text.append(reading(
                    StarterMessage.PRIVILEGED_SEES.of(sample.table()),
                    "privileged: true",
                    sample,
                    false,
                    rows(sample, Sample.LABELS)));
        }
        Table table = sample == null ? tables.get(0) : sample.table();
        return text.append(heading(
                        StarterMessage.NO_ROLE_IS_DENIED.of(table),
                        "roles: []",
                        "SELECT ALLOWED COUNT(*) FROM " + table))
                .append("    denied: true\n")
                .toString();
    }

    private String casesOf(ExampleSearch.Example found) {
        Sample read = found.sample();
        String user = "user: " + Trial.USER;
        Text sees = StarterMessage.SEES.of(found.role(), found.seen().size(), Sample.LABELS.size(), read.table());
        String filtered = reading(sees, user, read, true, rows(read, found.seen()));
        return found.seen().equals(Sample.LABELS)
                ? filtered
                : filtered
                        + reading(
                                StarterMessage.STRICT_IS_DENIED.of(found.role(), read.table()),
                                user,
                                read,
                                false,
                                "denied: true");
    }

    private String reading(Text name, String session, Sample read, boolean allowed, String expectation) {
        return heading(name, session, read.query(allowed)) + "    arguments: {Records: "
                + read.references(Sample.LABELS.stream()) + "}\n    " + expectation + "\n";
    }

    private String heading(Text name, String session, String query) {
        return "\n  - name: " + YamlText.quoted(name.in(language)) + "\n    " + session + "\n    query: "
                + YamlText.quoted(query) + "\n";
    }

    private static String rows(Sample read, List<String> labels) {
        return "rows: " + YamlText.list(labels.stream().map(label -> read.references(Stream.of(label))));
    }

    private String comment(Text text) {
        return YamlText.comment(text, language);
    }
}
