package dev.sito.internal.data;

import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Primitive;
import dev.sito.internal.model.Setting;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Memory;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.Names;
import dev.sito.internal.yaml.Node;
import dev.sito.internal.yaml.Yaml;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a data file holds: records, users, and session parameters by their declared names. The {@code guesses} count only where nothing else gives a value. */
public record DataFile(
        List<Entry> entries, List<User> users, Map<String, Value> parameters, Map<String, Value> guesses) {
    public static final String GUESSES = "guessedParameters";

    /** The keys that name no table. */
    static final List<String> KEYS = List.of("users", "parameters", GUESSES);

    private static final Pattern USER_NAME = Pattern.compile("(?=\\S)[^\\p{C}]{1,256}(?<=\\S)");

    /** With an {@code id}, a configuration's own list of users can refer to the user. */
    public record User(
            String name, @Nullable UUID id, List<String> roles, Map<String, Value> parameters, boolean disabled) {}

    public List<Table> tables() {
        return entries.stream().map(Entry::table).distinct().toList();
    }

    public static DataFile read(Metadata metadata, Path path) {
        return read(metadata, Yaml.read(path));
    }

    public static DataFile read(Metadata metadata, Node file) {
        return read(metadata, file, FieldLookup.STRICT);
    }

    public static DataFile read(Metadata metadata, Node file, FieldLookup fields) {
        return Memory.reading(file.position().file(), () -> of(metadata, file.mapping(), fields));
    }

    private static DataFile of(Metadata metadata, Node.Mapping root, FieldLookup fields) {
        List<User> users = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (Node.Entry user : root.entriesOf("users")) {
            if (!names.add(Names.fold(user.name()))) {
                throw user.key().failure(Message.GIVEN_TWICE.of(user.name()));
            }
            Node.Mapping body = user.value().mapping().only("id", "roles", "parameters", "disabled");
            users.add(new User(
                    user.key().locating(() -> checkedUserName(user.name())),
                    body.find("id")
                            .map(id -> id.locating(() -> userId(id.text())))
                            .orElse(null),
                    roles(metadata, body.itemsOf("roles")),
                    parameters(metadata, body.entriesOf("parameters")),
                    body.flag("disabled")));
        }
        List<Node.Entry> tables = root.entries().stream()
                .filter(entry -> !KEYS.contains(entry.name()))
                .toList();
        metadata.tables(tables.stream()
                .flatMap(entry -> metadata.objects().find(entry.name()).stream())
                .toList());
        RecordReader records = new RecordReader(metadata, fields);
        tables.forEach(records::readTable);
        return new DataFile(
                records.entries(),
                users,
                parameters(metadata, root.entriesOf("parameters")),
                parameters(metadata, root.entriesOf(GUESSES)));
    }

    public boolean hasUsersOrParameters() {
        return !users.isEmpty() || !parameters.isEmpty() || !guesses.isEmpty();
    }

    /** The empty UUID is in every item that is linked to no user. */
    public static UUID userId(String text) {
        return Values.uuid(text)
                .filter(id -> !id.equals(Value.EMPTY_ID))
                .orElseThrow(() -> Failure.badInput(Message.WRONG_VALUE.of(text, "id", Primitive.UUID)));
    }

    public static boolean isUserName(String text) {
        return USER_NAME.matcher(text).matches();
    }

    public static String checkedUserName(String text) {
        if (!isUserName(text)) {
            throw Failure.badInput(Message.BAD_USER_NAME.of());
        }
        return text;
    }

    /** Checks the names without reading the roles. */
    public static List<String> roles(Metadata metadata, List<Node> names) {
        return names.stream()
                .map(name -> name.locating(() -> metadata.roleName(name.text())))
                .toList();
    }

    public static Map<String, Value> parameters(Metadata metadata, List<Node.Entry> entries) {
        Map<String, Value> values = new LinkedHashMap<>();
        for (Node.Entry entry : entries) {
            Setting.SessionParameter parameter = entry.key().locating(() -> metadata.sessionParameter(entry.name()));
            if (entry.value().isNull()) {
                // An empty value can mean "restrictions are off", so it is never assumed.
                throw entry.key().failure(Message.PARAMETER_NOT_SET.of(parameter.name()));
            }
            if (values.put(
                            parameter.name(),
                            new ValueReader(metadata).read(entry.value(), parameter.domain(), parameter.name()))
                    != null) {
                throw entry.key().failure(Message.GIVEN_TWICE.of(entry.name()));
            }
        }
        return values;
    }
}
