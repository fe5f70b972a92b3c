package dev.sito.internal.config;

import static java.util.Objects.requireNonNull;

import dev.sito.internal.model.AccessModules;
import dev.sito.internal.model.Declaration;
import dev.sito.internal.model.Declarations;
import dev.sito.internal.model.Domain;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Identity;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.ObjectNames;
import dev.sito.internal.model.OtherKind;
import dev.sito.internal.model.Role;
import dev.sito.internal.model.Separator;
import dev.sito.internal.model.Setting;
import dev.sito.internal.model.SourceCode;
import dev.sito.internal.model.Type;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Language;
import dev.sito.internal.text.Names;
import dev.sito.internal.text.Source;
import dev.sito.internal.yaml.Node;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A configuration with the ready-made modules that it turns on. To all that follows, they are objects, parameters and restrictions like any other. */
final class Modules implements Declarations {
    static final List<String> KEYS = List.of("accessGroups", "closingDates");
    static final String OVERLAY = "sito-overlay.yaml";

    private final Declarations base;
    private final @Nullable AccessGroupsModule groups;
    private final List<Module> modules = new ArrayList<>();
    private final AccessModules turnedOn;
    private final ObjectNames objects;
    private final Map<ObjectName, Declaration> declarations = new HashMap<>();
    private final Map<String, Setting> settings = new LinkedHashMap<>();
    private final Map<String, Role.Template> templates = new HashMap<>();
    private @Nullable ModuleRoles roles;

    private Modules(Declarations base, Node.Mapping file) {
        this.base = base;
        this.groups = file.find(KEYS.get(0))
                .map(body -> new AccessGroupsModule(body.mapping(), base))
                .orElse(null);
        Optional.ofNullable(groups).ifPresent(modules::add);
        file.find(KEYS.get(1)).ifPresent(body -> modules.add(new ClosingDatesModule(body.mapping(), base)));
        this.turnedOn = new AccessModules(
                groups == null ? List.of() : groups.kinds,
                file.find(KEYS.get(1)).isPresent(),
                modules.stream()
                        .flatMap(module -> module.options().body.itemsOf("fullAccess").stream())
                        .map(role -> Names.fold(role.text()))
                        .collect(Collectors.toSet()),
                groups == null ? role -> true : groups.options()::leavesAlone,
                modules.get(0).options().body.place());
        Node.Mapping added = modules.stream()
                .flatMap(module -> module.definitions().stream())
                .reduce(Modules::merged)
                .orElseThrow();
        Map<ObjectName, Node> bodies = YamlConfiguration.bodies(added);
        this.objects = new ObjectNames(
                base.language(),
                Stream.concat(base.objects().all().stream(), bodies.keySet().stream())
                        .toList());
        YamlObjects reader = new YamlObjects(
                new YamlTypes(objects, base.language(), added.entriesOf("definedTypes"), bodies), bodies);
        bodies.keySet().forEach(object -> declarations.put(object, reader.declaration(object)));
        added.entriesOf("templates").stream()
                .map(entry -> Role.Template.headed(entry.name(), entry.value().source()))
                .forEach(template -> templates.put(Names.fold(template.name()), template));
        addParameter(AccessModules.USER, Domain.string(0), "SELECT &UserName");
        turnedOn.switches()
                .forEach(constant -> addParameter(constant.name(), Domain.BOOLEAN, "SELECT Value FROM " + constant));
        Stream.concat(
                        bodies.keySet().stream()
                                .filter(object -> base.objects()
                                        .find(object.kind(), object.name())
                                        .isPresent()),
                        base.settingNames().stream()
                                .filter(name -> settings.keySet().stream().anyMatch(own -> Names.same(own, name))))
                .findFirst()
                .ifPresent(taken -> {
                    throw modules.get(0).options().body.failure(ModuleMessage.NAME_TAKEN.of(taken));
                });
    }

    /** {@code file} is a {@code sito.yaml}, or an overlay. */
    static Metadata over(Declarations base, Node.Mapping file) {
        if (KEYS.stream().noneMatch(key -> file.find(key).isPresent())) {
            return new Metadata(base);
        }
        Modules whole = new Modules(base, file);
        Metadata metadata = new Metadata(whole);
        whole.modules.forEach(module -> module.options().resolve(metadata));
        Optional.ofNullable(whole.groups).ifPresent(module -> module.resolve(metadata));
        whole.roles = new ModuleRoles(metadata, whole.modules, whole.templates);
        return metadata;
    }

    private static Node.Mapping merged(Node.Mapping first, Node.Mapping second) {
        Map<String, Node.Entry> entries = new LinkedHashMap<>();
        Stream.concat(first.entries().stream(), second.entries().stream())
                .forEach(entry -> entries.merge(
                        entry.name(),
                        entry,
                        (one, other) -> new Node.Entry(
                                one.key(),
                                merged(one.value().mapping(), other.value().mapping()))));
        return new Node.Mapping(List.copyOf(entries.values()), first.position());
    }

    private void addParameter(String name, Domain domain, String query) {
        settings.put(name, new Setting.SessionParameter(name, domain, Source.of(name, 1, query)));
    }

    @Override
    public AccessModules modules() {
        return turnedOn;
    }

    @Override
    public ObjectNames objects() {
        return objects;
    }

    @Override
    public Declaration declaration(ObjectName object) {
        return Objects.requireNonNullElseGet(declarations.get(object), () -> base.declaration(object));
    }

    @Override
    public List<Field> commonAttributes(ObjectName object) {
        return declarations.containsKey(object)
                ? List.of()
                : Stream.concat(
                                base.commonAttributes(object).stream(),
                                Stream.ofNullable(groups == null ? null : groups.attributes.get(object)))
                        .toList();
    }

    @Override
    public Role role(String name) {
        return requireNonNull(roles).apply(base.role(name));
    }

    @Override
    public Role writtenRole(String name) {
        return base.role(name);
    }

    @Override
    public List<String> settingNames() {
        return Stream.concat(base.settingNames().stream(), settings.keySet().stream())
                .toList();
    }

    @Override
    public Setting setting(String name) {
        return Objects.requireNonNullElseGet(settings.get(name), () -> base.setting(name));
    }

    @Override
    public List<String> names(OtherKind kind) {
        return kind != OtherKind.SESSION_PARAMETER
                ? base.names(kind)
                : Stream.concat(base.names(kind).stream(), settings.keySet().stream())
                        .toList();
    }

    @Override
    public Identity parameterIdentity(String name) {
        return settings.containsKey(name) ? Identity.NONE : base.parameterIdentity(name);
    }

    @Override
    public String name() {
        return base.name();
    }

    @Override
    public Language language() {
        return base.language();
    }

    @Override
    public boolean isDump() {
        return base.isDump();
    }

    @Override
    public List<Path> sourceFolders() {
        return base.sourceFolders();
    }

    @Override
    public List<String> roleNames() {
        return base.roleNames();
    }

    @Override
    public Identity roleIdentity(String name) {
        return base.roleIdentity(name);
    }

    @Override
    public Map<String, Failure> unreadableCommonAttributes() {
        return base.unreadableCommonAttributes();
    }

    @Override
    public SourceCode code() {
        return base.code();
    }

    @Override
    public Map<String, String> synonym(String fullName) {
        return base.synonym(fullName);
    }

    @Override
    public Map<UUID, Type> typesById() {
        return base.typesById();
    }

    @Override
    public List<Separator> separators() {
        return base.separators();
    }

    @Override
    public List<Failure> flaws() {
        return base.flaws();
    }
}
