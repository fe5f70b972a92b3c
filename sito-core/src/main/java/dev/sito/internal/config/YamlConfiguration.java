package dev.sito.internal.config;

import static java.util.Objects.requireNonNull;

import dev.sito.internal.data.PredefinedItems;
import dev.sito.internal.model.Declaration;
import dev.sito.internal.model.Declarations;
import dev.sito.internal.model.Details;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Identity;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.ObjectNames;
import dev.sito.internal.model.OtherKind;
import dev.sito.internal.model.Role;
import dev.sito.internal.model.Setting;
import dev.sito.internal.model.SourceCode;
import dev.sito.internal.model.Table;
import dev.sito.internal.text.Language;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.Names;
import dev.sito.internal.yaml.Node;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A {@code sito.yaml}. It is short, so all of it is read and checked at once. */
final class YamlConfiguration implements Declarations {
    static final String RENAMED_FROM = "renamedFrom";

    private final String name;
    private final Language language;
    private final ObjectNames objects;
    private final SourceCode code;
    private final Map<ObjectName, Declaration> declarations = new HashMap<>();
    private final Map<ObjectName, List<Field>> commonAttributes = new HashMap<>();
    private final Map<String, Setting> settings = new LinkedHashMap<>();
    private final Map<OtherKind, List<String>> otherNames = new EnumMap<>(OtherKind.class);
    private final Map<String, Identity> parameterIdentities = new HashMap<>();
    private final Map<String, Identity> roleIdentities = new LinkedHashMap<>();
    private final Map<String, Role> roles = new HashMap<>();

    private YamlConfiguration(Node.Mapping file, @Nullable FileTree folder) {
        List<String> keys = new ArrayList<>(List.of(
                "name",
                "language",
                "definedTypes",
                "commonAttributes",
                "sessionParameters",
                "functionalOptions",
                "reports",
                "dataProcessors",
                "roles"));
        Arrays.stream(Kind.withTables()).map(YamlConfiguration::key).forEach(keys::add);
        keys.addAll(Modules.KEYS);
        keys.addAll(YamlCode.KEYS);
        file.only(keys);
        code = new YamlCode(file, folder);
        name = file.find("name").map(Node::text).orElse("Configuration");
        language = file.find("language")
                .flatMap(node -> Language.ofCode(node.oneOf("en", "ru", "uk")))
                .orElse(Language.EN);

        Map<ObjectName, Node> bodies = bodies(file);
        objects = new ObjectNames(language, bodies.keySet());
        YamlTypes types = new YamlTypes(objects, language, named(file.entriesOf("definedTypes")), bodies);
        YamlObjects reader = new YamlObjects(types, bodies);
        bodies.keySet().forEach(object -> declarations.put(object, reader.declaration(object)));
        named(file.entriesOf("commonAttributes")).forEach(entry -> addCommonAttribute(entry, types));

        List<Node.Entry> parameters = file.entriesOf("sessionParameters");
        List<Node.Entry> options = file.entriesOf("functionalOptions");
        named(Stream.concat(parameters.stream(), options.stream()).toList());
        parameters.forEach(entry -> settings.put(entry.name(), sessionParameter(entry, types)));
        options.forEach(entry -> settings.put(
                entry.name(), new Setting.FunctionalOption(entry.name(), types.object(entry.value(), Kind.CONSTANT))));
        parameters.forEach(entry -> parameterIdentities.put(entry.name(), identity(entry.value())));
        named(file.entriesOf("roles")).forEach(entry -> roleIdentities.put(entry.name(), identity(entry.value())));
        otherNames.put(
                OtherKind.SESSION_PARAMETER,
                parameters.stream().map(Node.Entry::name).toList());
        otherNames.put(
                OtherKind.COMMON_ATTRIBUTE,
                file.entriesOf("commonAttributes").stream()
                        .map(Node.Entry::name)
                        .toList());
        Map.of(OtherKind.REPORT, "reports", OtherKind.DATA_PROCESSOR, "dataProcessors")
                .forEach((kind, key) -> {
                    checkNames(file.itemsOf(key));
                    otherNames.put(
                            kind, file.itemsOf(key).stream().map(Node::text).toList());
                });
    }

    /** {@code folder} is where the modules that it names are looked for. */
    static Metadata read(Node root, @Nullable FileTree folder) {
        Node.Mapping file = root.mapping();
        YamlConfiguration configuration = new YamlConfiguration(file, folder);
        Metadata metadata = Modules.over(configuration, file);
        for (Kind kind : Kind.withTables()) {
            for (Node.Entry entry : file.entriesOf(key(kind))) {
                checkMembers(metadata.table(new ObjectName(kind, entry.name())), entry.key(), metadata);
            }
        }
        file.entriesOf("roles")
                .forEach(entry -> configuration.roles.put(entry.name(), new YamlRoles(metadata).role(entry)));
        return metadata;
    }

    static Map<ObjectName, Node> bodies(Node.Mapping file) {
        Map<ObjectName, Node> bodies = new LinkedHashMap<>();
        for (Kind kind : Kind.withTables()) {
            named(file.entriesOf(key(kind)))
                    .forEach(entry -> bodies.put(new ObjectName(kind, entry.name()), entry.value()));
        }
        return bodies;
    }

    /** What a definition says of its former names. One that is no mapping says nothing. */
    static Identity identity(Node definition) {
        List<Node> names = definition instanceof Node.Mapping body ? body.itemsOf(RENAMED_FROM) : List.of();
        checkNames(names);
        return new Identity("", names.stream().map(Node::text).toList());
    }

    /** The entries, once it is known that their keys are names, and differ in more than case. */
    static List<Node.Entry> named(List<Node.Entry> entries) {
        checkNames(entries.stream().<Node>map(Node.Entry::key).toList());
        return entries;
    }

    static void checkNames(List<Node> names) {
        Set<String> seen = new HashSet<>();
        for (Node name : names) {
            if (!Names.isName(name.text())) {
                throw name.failure(Message.NOT_A_NAME.of(name.text()));
            }
            if (!seen.add(Names.fold(name.text()))) {
                throw name.failure(Message.GIVEN_TWICE.of(name.text()));
            }
        }
    }

    /** What can be checked only when the standard fields are known. */
    private static void checkMembers(Table table, Node where, Metadata metadata) {
        Set<String> seen = new HashSet<>();
        Stream.concat(
                        table.fields().stream().map(Field::name),
                        table.sections().stream().map(Table::sectionName))
                .forEach(member -> {
                    if (!seen.add(Names.fold(member))) {
                        throw where.failure(Message.MEMBER_TWICE.of(table, member));
                    }
                });
        table.sections().forEach(section -> checkMembers(section, where, metadata));
        if (!table.isSection()) {
            PredefinedItems.of(metadata, table);
        }
        Details.Addressing addressing = table.declaration().details().addressing();
        if (addressing != null && !table.isSection()) {
            where.locating(() -> {
                addressing.dimensions().forEach((attribute, dimension) -> {
                    table.requiredField(attribute);
                    metadata.table(Optional.ofNullable(addressing.register())
                                    .orElseThrow(() -> where.failure(Message.KEY_MISSING.of("register"))))
                            .requiredField(dimension);
                });
                return table.requiredField(addressing.main());
            });
        }
        for (Declaration.JournalColumn column : table.declaration().columns()) {
            column.attributes().forEach((document, attribute) -> {
                if (metadata.table(document).field(attribute).isEmpty()) {
                    throw where.failure(Message.UNKNOWN_FIELD_OF.of(attribute, document))
                            .suggesting(attribute, metadata.table(document).memberNames());
                }
            });
        }
    }

    private static String key(Kind kind) {
        return Character.toLowerCase(kind.plural().charAt(0)) + kind.plural().substring(1);
    }

    private void addCommonAttribute(Node.Entry entry, YamlTypes types) {
        Node.Mapping body = entry.value().mapping().only("type", "content", RENAMED_FROM);
        Field field = Field.declared(
                        entry.name(), types.stored(body.get("type")), Field.Purpose.ATTRIBUTE, Field.Use.BOTH, false)
                .identified(identity(body));
        Kind[] kinds = Arrays.stream(Kind.withTables())
                .filter(kind -> kind.isRegister() || kind.hasObjects())
                .toArray(Kind[]::new);
        body.get("content")
                .oneOrMany()
                .forEach(object -> commonAttributes
                        .computeIfAbsent(types.object(object, kinds), unused -> new ArrayList<>())
                        .add(field));
    }

    private static Setting sessionParameter(Node.Entry entry, YamlTypes types) {
        if (!(entry.value() instanceof Node.Mapping body)) {
            return new Setting.SessionParameter(entry.name(), types.domain(entry.value()), null);
        }
        body.only("type", "init", RENAMED_FROM);
        return new Setting.SessionParameter(
                entry.name(),
                types.domain(body.get("type")),
                body.find("init").map(Node::source).orElse(null));
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Language language() {
        return language;
    }

    @Override
    public boolean isDump() {
        return false;
    }

    @Override
    public List<Path> sourceFolders() {
        return List.of();
    }

    @Override
    public SourceCode code() {
        return code;
    }

    @Override
    public ObjectNames objects() {
        return objects;
    }

    @Override
    public Declaration declaration(ObjectName object) {
        return requireNonNull(declarations.get(object));
    }

    @Override
    public List<Field> commonAttributes(ObjectName object) {
        return commonAttributes.getOrDefault(object, List.of());
    }

    @Override
    public List<String> roleNames() {
        return List.copyOf(roleIdentities.keySet());
    }

    @Override
    public Role role(String role) {
        return requireNonNull(roles.get(role));
    }

    @Override
    public List<String> settingNames() {
        return List.copyOf(settings.keySet());
    }

    @Override
    public Setting setting(String setting) {
        return requireNonNull(settings.get(setting));
    }

    @Override
    public List<String> names(OtherKind kind) {
        return otherNames.getOrDefault(kind, List.of());
    }

    @Override
    public Identity roleIdentity(String role) {
        return requireNonNull(roleIdentities.get(role));
    }

    @Override
    public Identity parameterIdentity(String parameter) {
        return requireNonNull(parameterIdentities.get(parameter));
    }
}
