package dev.sito.internal.starter;

import static java.util.Objects.requireNonNull;

import dev.sito.internal.data.DataFile;
import dev.sito.internal.engine.Engine;
import dev.sito.internal.engine.Login;
import dev.sito.internal.engine.UserSession;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Targets;
import dev.sito.internal.model.Value;
import dev.sito.internal.restrict.Rights;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Language;
import dev.sito.internal.text.Text;
import dev.sito.internal.yaml.Yaml;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The text of a first data file and of its cases. Their expectations are what the engine gives. */
final class Starter {
    private static final int MOST_USERS = 3;
    private static final int MOST_TRIES = 40;

    /** A role, and a table to read under it. */
    private record Reading(String role, Sample sample) {}

    private final Metadata metadata;
    private final Supplier<Engine> engines;
    private final Language language;
    private final GuessedParameters guessed;
    private final Map<String, Value> parameters;
    private final Set<ObjectName> parameterTypes = new LinkedHashSet<>();
    private final List<Table> tables;
    private final List<Reading> readings;

    Starter(Metadata metadata, Supplier<Engine> engines, GuessedParameters guessed, Language language) {
        this.metadata = metadata;
        this.engines = engines;
        this.language = language;
        this.guessed = guessed;
        parameters = guessed.used();
        for (Value value : parameters.values()) {
            if (value instanceof Value.Ref reference && !reference.isEmpty()) {
                parameterTypes.add(reference.object());
            }
        }
        tables = metadata.readableTables().stream()
                .filter(table -> table.object().kind() != Kind.ENUM)
                .toList();
        if (tables.isEmpty()) {
            throw Failure.badInput(StarterMessage.NO_TABLES.of());
        }
        readings = chooseReadings();
    }

    String data() {
        StringBuilder text = new StringBuilder(comment(StarterMessage.DATA_HEADING.of())).append(parameters());
        text.append(readings.isEmpty() ? "" : "\nusers:\n");
        for (Reading reading : readings) {
            text.append("  ")
                    .append(user(reading))
                    .append(": {roles: [")
                    .append(YamlText.scalar(reading.role()))
                    .append("]}\n");
        }
        text.append(samples().isEmpty() ? "" : "\n" + comment(StarterMessage.RECORDS_HEADING.of()));
        samples().forEach(sample -> text.append(sample.records()));
        return text.append(parameters.isEmpty() && samples().isEmpty() ? "users: {}\n" : "")
                .toString();
    }

    /** The items of a case file's {@code cases}. They are tried on {@link #data} alone, as {@code sito test} will run them. */
    String cases() {
        StringBuilder text = new StringBuilder();
        try (Engine engine = engine(data())) {
            readings.forEach(reading -> text.append(casesOf(reading, engine.session(Login.of(user(reading))))));
        }
        for (Sample sample : samples()) {
            text.append(reading(
                    StarterMessage.PRIVILEGED_SEES.of(sample.table()),
                    "privileged: true",
                    sample,
                    false,
                    rows(sample, Sample.LABELS)));
        }
        Table table = samples().isEmpty() ? tables.get(0) : samples().get(0).table();
        return text.append(heading(
                        StarterMessage.NO_ROLE_IS_DENIED.of(table),
                        "roles: []",
                        "SELECT ALLOWED COUNT(*) FROM " + table))
                .append("    denied: true\n")
                .toString();
    }

    private String casesOf(Reading reading, UserSession session) {
        Sample sample = reading.sample();
        List<String> seen = sample.seenBy(session, true);
        String user = "user: " + user(reading);
        String filtered = reading(
                StarterMessage.SEES.of(reading.role(), seen.size(), Sample.LABELS.size(), sample.table()),
                user,
                sample,
                true,
                rows(sample, seen));
        return seen.equals(Sample.LABELS)
                ? filtered
                : filtered
                        + reading(
                                StarterMessage.STRICT_IS_DENIED.of(reading.role(), sample.table()),
                                user,
                                sample,
                                false,
                                "denied: true");
    }

    private String reading(Text name, String session, Sample sample, boolean allowed, String expectation) {
        return heading(name, session, sample.query(allowed)) + "    arguments: {Records: "
                + sample.references(Sample.LABELS.stream()) + "}\n    " + expectation + "\n";
    }

    private String heading(Text name, String session, String query) {
        return "\n  - name: " + YamlText.quoted(name.in(language)) + "\n    " + session + "\n    query: "
                + YamlText.quoted(query) + "\n";
    }

    private static String rows(Sample sample, List<String> labels) {
        return "rows: " + YamlText.list(labels.stream().map(label -> sample.references(Stream.of(label))));
    }

    private String parameters() {
        StringBuilder text = new StringBuilder(
                parameters.isEmpty() ? "" : "\n" + comment(StarterMessage.PARAMETERS_HEADING.of()) + "parameters:\n");
        parameters.forEach((name, value) -> {
            text.append("  ").append(comment(guessed.reason(name)));
            if (metadata.sessionParameter(name).initializer() != null) {
                text.append("  ").append(comment(StarterMessage.REPLACES_INIT.of()));
            }
            text.append("  ")
                    .append(YamlText.scalar(name))
                    .append(": ")
                    .append(YamlText.guessed(value))
                    .append('\n');
        });
        return text.toString();
    }

    private String comment(Text text) {
        return "# " + text.in(language) + "\n";
    }

    private String user(Reading reading) {
        return "user" + (readings.indexOf(reading) + 1);
    }

    private List<Sample> samples() {
        return readings.isEmpty()
                ? tables.stream()
                        .filter(table -> table.object().kind().hasObjects())
                        .limit(1)
                        .map(table -> new Sample(table, parameterTypes))
                        .toList()
                : readings.stream().map(Reading::sample).distinct().toList();
    }

    /** Best are those that show one record and hide the other, then those that hide both. */
    private List<Reading> chooseReadings() {
        Map<Reading, Integer> seen = new LinkedHashMap<>();
        try (Engine engine = engine(parameters() + "users: {}\n")) {
            for (Reading reading : candidates()) {
                try {
                    load(engine, reading.sample().records());
                    Login login = new Login(null, List.of(reading.role()), Map.of(), false, false, true);
                    seen.put(
                            reading,
                            reading.sample().seenBy(engine.session(login), true).size());
                } catch (Failure failure) {
                    // A role that gives no Read, or whose restriction is broken, makes no example.
                    if (failure.isOfDatabase()) {
                        throw failure;
                    }
                }
                if (Collections.frequency(seen.values(), 1) == MOST_USERS) {
                    break;
                }
            }
        }
        return Stream.of(1, 0, 2)
                .flatMap(wanted -> seen.keySet().stream().filter(reading -> wanted.equals(seen.get(reading))))
                .limit(MOST_USERS)
                .toList();
    }

    /** Restricted ones first, and of those the shortest, which are likeliest to need no other table. */
    private List<Reading> candidates() {
        Map<ObjectName, Sample> samples = new LinkedHashMap<>();
        tables.stream()
                .filter(table -> table.object().kind().hasObjects())
                .forEach(table -> samples.put(table.object(), new Sample(table, parameterTypes)));
        Stream<Reading> restricted = guessed.restrictions().stream()
                .filter(found -> found.granted() && found.right() == Right.READ && samples.containsKey(found.table()))
                .sorted(Comparator.comparing(
                        found -> found.restriction().source().text().length()))
                .map(found -> new Reading(found.role().name(), requireNonNull(samples.get(found.table()))));
        Stream<Reading> open = metadata.readableRoles().stream()
                .flatMap(role -> samples.values().stream()
                        .filter(sample -> new Rights(List.of(role), false).has(Targets.of(sample.table()), Right.READ))
                        .limit(1)
                        .map(sample -> new Reading(role.name(), sample)));
        return Stream.concat(restricted, open.limit(MOST_USERS))
                .distinct()
                .limit(MOST_TRIES)
                .toList();
    }

    private Engine engine(String data) {
        Engine engine = engines.get();
        try {
            load(engine, data);
            return engine;
        } catch (RuntimeException exception) {
            try (engine) {
                throw exception;
            }
        }
    }

    private void load(Engine engine, String data) {
        engine.load(DataFile.read(metadata, Yaml.parse(StarterFiles.DATA, data)));
    }
}
