package dev.sito.internal.model;

import static java.util.Objects.requireNonNull;

import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Language;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.Names;
import dev.sito.internal.text.QueryMessage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A configuration. Each part is read when it is first asked for, and kept. Safe for threads. */
public final class Metadata {
    private final Declarations source;
    private final @Nullable Function<ObjectName, Map<UUID, UUID>> storedItems;
    private final Map<String, String> roleNames;
    private final Map<String, String> settingNames;
    private final Map<ObjectName, Declaration> declarations = new ConcurrentHashMap<>();
    private final Map<Kind, List<Declaration>> readableOfKind = new ConcurrentHashMap<>();
    private final Map<ObjectName, Table> tables = new ConcurrentHashMap<>();
    private final Map<ObjectName, List<NamedValue>> namedValues = new ConcurrentHashMap<>();
    private final Map<ObjectName, List<Declaration.Item>> items = new ConcurrentHashMap<>();
    private final Map<String, Role> roles = new ConcurrentHashMap<>();
    private final Map<String, Identity> roleIdentities = new ConcurrentHashMap<>();
    private final Map<String, Setting> settings = new ConcurrentHashMap<>();
    private final Map<List<String>, Optional<SourceCode.Subsystem>> subsystems = new ConcurrentHashMap<>();

    public Metadata(Declarations source) {
        this(source, null);
    }

    private Metadata(Declarations source, @Nullable Function<ObjectName, Map<UUID, UUID>> storedItems) {
        this.source = source;
        this.storedItems = storedItems;
        this.roleNames = byFoldedName(source.roleNames());
        this.settingNames = byFoldedName(source.settingNames());
    }

    /**
     * The same configuration in an infobase, where a predefined item has a reference of its own, or no record at all.
     *
     * @param references gives those of an object's items, by their UUIDs in the configuration
     */
    public Metadata withStoredItems(Function<ObjectName, Map<UUID, UUID>> references) {
        return new Metadata(source, references);
    }

    public String name() {
        return source.name();
    }

    public Language language() {
        return source.language();
    }

    /** See {@link Declarations#sourceFolders}. */
    public List<Path> sourceFolders() {
        return source.sourceFolders();
    }

    public SourceCode code() {
        return source.code();
    }

    /** See {@link SourceCode#findSubsystem}. Code walks the whole tree at each session's start, so it is kept. */
    public Optional<SourceCode.Subsystem> findSubsystem(List<String> path) {
        return once(subsystems, path, () -> code().findSubsystem(path));
    }

    /** See {@link Declarations#synonym}. */
    public Map<String, String> synonym(String fullName) {
        return source.synonym(fullName);
    }

    public AccessModules modules() {
        return source.modules();
    }

    /** See {@link Declarations#writtenRole}. */
    public Role writtenRole(String name) {
        return modules().equals(AccessModules.NONE) ? role(name) : source.writtenRole(roleName(name));
    }

    public boolean isDump() {
        return source.isDump();
    }

    public ObjectNames objects() {
        return source.objects();
    }

    public Table table(ObjectName object) {
        return once(
                tables,
                object,
                () -> new TableBuilder(this, declaration(object), source.commonAttributes(object)).build());
    }

    public List<Table> tables(List<ObjectName> objects) {
        return inParallel(objects, tables, this::table);
    }

    /** Every table whose files can be read. */
    public List<Table> readableTables() {
        return Problems.readable(objects().all(), this::table);
    }

    /** The other objects, each with what asking for its table fails with. */
    public Map<ObjectName, Failure> unreadableTables() {
        return Problems.failures(objects().all(), this::table);
    }

    /** See {@link Declarations#unreadableCommonAttributes}. */
    public Map<String, Failure> unreadableCommonAttributes() {
        return source.unreadableCommonAttributes();
    }

    /** See {@link Declarations#typesById}. */
    public Map<UUID, Type> typesById() {
        return source.typesById();
    }

    /** Those that can be read: any of {@link #unreadableCommonAttributes} may be one more. */
    public List<Separator> separators() {
        return source.separators();
    }

    /** Every role whose files can be read. */
    public List<Role> readableRoles() {
        return Problems.readable(roleNames(), this::role);
    }

    /** Every session parameter whose file can be read. */
    public List<Setting.SessionParameter> readableSessionParameters() {
        return Problems.readable(names(OtherKind.SESSION_PARAMETER), this::sessionParameter);
    }

    /** Reads everything, and gives each file that is absent or broken and each name that leads nowhere, with its place. */
    public List<Failure> problems() {
        return Problems.of(this, source);
    }

    public List<String> roleNames() {
        return source.roleNames();
    }

    /** A role's name as it is declared. */
    public String roleName(String name) {
        String declared = roleNames.get(Names.fold(name));
        if (declared == null) {
            throw Failure.badInput(Message.UNKNOWN_ROLE.of(name)).suggesting(name, roleNames());
        }
        return declared;
    }

    public Role role(String name) {
        String declared = roleName(name);
        return once(roles, declared, () -> source.role(declared));
    }

    public List<Role> roles(List<String> names) {
        return inParallel(names, roles, this::role).stream().distinct().toList();
    }

    public Optional<String> findRoleName(String name) {
        return Optional.ofNullable(roleNames.get(Names.fold(name)));
    }

    public Identity roleIdentity(String name) {
        return roleIdentities.computeIfAbsent(roleName(name), source::roleIdentity);
    }

    public Identity parameterIdentity(String name) {
        return source.parameterIdentity(sessionParameter(name).name());
    }

    public List<String> names(OtherKind kind) {
        return source.names(kind);
    }

    /** The reference that a label stands for. It stays the same while a renamed table remembers its first name. */
    public Value.Ref labelled(ObjectName type, String label) {
        String first =
                declaration(type).identity().formerNames().stream().findFirst().orElse(type.name());
        return new Value.Ref(
                type,
                Value.Ref.labelled(new ObjectName(type.kind(), first), label).id());
    }

    /** See {@link Declarations#settingNames}. */
    public List<String> settingNames() {
        return source.settingNames();
    }

    public Setting setting(String name) {
        String declared = settingNames.get(Names.fold(name));
        if (declared == null) {
            throw Failure.badInput(Message.UNKNOWN_SETTING.of(name)).suggesting(name, source.settingNames());
        }
        return once(settings, declared, () -> source.setting(declared));
    }

    public Optional<Setting.SessionParameter> findSessionParameter(String name) {
        return settingNames.containsKey(Names.fold(name)) && setting(name) instanceof Setting.SessionParameter parameter
                ? Optional.of(parameter)
                : Optional.empty();
    }

    public Setting.SessionParameter sessionParameter(String name) {
        if (setting(name) instanceof Setting.SessionParameter parameter) {
            return parameter;
        }
        throw Failure.badInput(Message.OPTION_IS_NOT_PARAMETER.of(name));
    }

    public Identity identity(ObjectName object) {
        return declaration(object).identity();
    }

    /** The object's {@link Declaration#items}, each with the id that its record has. */
    public List<Declaration.Item> items(ObjectName object) {
        List<Declaration.Item> declared = declaration(object).items();
        if (storedItems == null || declared.isEmpty() || !object.kind().hasPredefinedItems()) {
            return declared;
        }
        return once(items, object, () -> {
            Map<UUID, UUID> references = requireNonNull(storedItems).apply(object);
            return declared.stream()
                    .flatMap(
                            item -> Stream.ofNullable(references.get(item.id())).map(item::withId))
                    .toList();
        });
    }

    /** The predefined items, enumeration values or route points of a type, in their declared order. */
    public List<NamedValue> namedValues(ObjectName type) {
        return once(namedValues, type, () -> switch (type.kind()) {
            case SYSTEM_ENUM -> SystemEnum.valuesOf(type, language());
            case BUSINESS_PROCESS -> List.of();
            case ROUTE_POINT -> itemsOf(new ObjectName(Kind.BUSINESS_PROCESS, type.name()), type);
            default -> itemsOf(type, type);
        });
    }

    /** Fails for a predefined item that has no record in the infobase. */
    public Optional<Value.Ref> findNamedValue(ObjectName type, String name) {
        Optional<Value.Ref> found = namedValues(type).stream()
                .filter(value -> value.isCalled(name))
                .map(NamedValue::reference)
                .findFirst();
        if (found.isEmpty()
                && storedItems != null
                && type.kind().hasPredefinedItems()
                && declaration(type).items().stream().anyMatch(item -> Names.same(item.name(), name))) {
            throw Failure.badInput(QueryMessage.ITEM_WITHOUT_RECORD.of(type, name));
        }
        return found;
    }

    public Value.Ref namedValue(ObjectName type, String name) {
        return findNamedValue(type, name)
                .orElseThrow(() -> Failure.badInput(Message.UNKNOWN_NAMED_VALUE.of(name, type))
                        .suggesting(
                                name,
                                namedValues(type).stream().map(NamedValue::name).toList()));
    }

    /** Every type that a value of this configuration can have. */
    public List<Type> types() {
        List<Type> types = new ArrayList<>(List.of(Primitive.values()));
        types.addAll(objects().withReferences());
        objects()
                .of(Kind.BUSINESS_PROCESS)
                .forEach(process -> types.add(new ObjectName(Kind.ROUTE_POINT, process.name())));
        Arrays.stream(SystemEnum.values()).map(SystemEnum::type).forEach(types::add);
        return types;
    }

    /** The objects of a kind that are tied to {@code target}: a register's recorders, a task's processes. One that cannot be read is tied to nothing. */
    public List<ObjectName> linking(Kind kind, ObjectName target) {
        return once(readableOfKind, kind, () -> Problems.readable(objects().of(kind), this::declaration)).stream()
                .filter(declaration -> declaration.links().contains(target))
                .map(Declaration::name)
                .toList();
    }

    Declaration declaration(ObjectName object) {
        return once(declarations, object, () -> source.declaration(object));
    }

    private List<NamedValue> itemsOf(ObjectName object, ObjectName type) {
        return items(object).stream()
                .map(item -> new NamedValue(new Value.Ref(type, item.id()), item.name(), List.of(item.name())))
                .toList();
    }

    /** Not computeIfAbsent: reading one table may read others. Of two threads that race, both get the winner's. */
    private static <K, V> V once(Map<K, V> known, K key, Supplier<V> read) {
        V value = known.get(key);
        if (value != null) {
            return value;
        }
        V fresh = read.get();
        return Objects.requireNonNullElse(known.putIfAbsent(key, fresh), fresh);
    }

    private static <K, V> List<V> inParallel(List<K> keys, Map<K, V> known, Function<K, V> read) {
        return (known.keySet().containsAll(keys) ? keys.stream() : keys.parallelStream())
                .map(read)
                .toList();
    }

    private static Map<String, String> byFoldedName(List<String> names) {
        return names.stream().collect(Collectors.toMap(Names::fold, name -> name, (first, second) -> first));
    }
}
