package dev.sito.internal.config;

import dev.sito.internal.model.Declaration;
import dev.sito.internal.model.Declarations;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Identity;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.ObjectNames;
import dev.sito.internal.model.OtherKind;
import dev.sito.internal.model.Role;
import dev.sito.internal.model.Setting;
import dev.sito.internal.text.Language;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.Names;
import dev.sito.internal.text.TextFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A Designer XML dump. Only {@code Configuration.xml} is read at once. */
final class Dump implements Declarations {
    static final String ROOT_FILE = "Configuration.xml";

    /** The bulk of a descriptor, and of no use to queries. */
    private static final Set<String> UNUSED = Set.of(
            "InternalInfo",
            "StandardAttributes",
            "StandardTabularSections",
            "Synonym",
            "ToolTip",
            "Command",
            "UsedMobileApplicationFunctionalities");

    private record CommonAttribute(Field field, boolean automatic, Map<String, String> uses) {
        boolean isUsedBy(ObjectName object) {
            String use = uses.getOrDefault(Role.keyOf(object), "Auto");
            return use.equals("Auto") ? automatic : use.equals("Use");
        }
    }

    private final Path root;
    private final String name;
    private final Language language;
    private final Map<String, List<String>> namesByKind = new HashMap<>();
    private final ObjectNames objects;
    private final DumpTypes types;
    private volatile @Nullable List<CommonAttribute> commonAttributes;

    Dump(Path root) {
        this.root = root;
        Element configuration = read(ROOT_FILE).get("Configuration");
        Element properties = configuration.get("Properties");
        if (properties.value("ObjectBelonging").equals("Adopted")) {
            throw properties.get("ObjectBelonging").place().failure(Message.IS_EXTENSION.of());
        }
        name = properties.value("Name");
        language = properties.value("ScriptVariant").equals("English") ? Language.EN : Language.RU;
        for (Element child : configuration.under("ChildObjects")) {
            // Names become file names, so nothing else may pass for one.
            if (!Names.isName(child.value())) {
                throw child.place().failure(Message.NOT_A_NAME.of(child.value()));
            }
            namesByKind.computeIfAbsent(child.name(), kind -> new ArrayList<>()).add(child.value());
        }
        objects = new ObjectNames(
                language,
                Arrays.stream(Kind.withTables())
                        .flatMap(kind ->
                                names(kind.word().english()).stream().map(object -> new ObjectName(kind, object)))
                        .toList());
        types = new DumpTypes(this);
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
        return true;
    }

    @Override
    public List<Path> sourceFolders() {
        return List.of(root);
    }

    @Override
    public ObjectNames objects() {
        return objects;
    }

    @Override
    public Declaration declaration(ObjectName object) {
        return new DumpObject(this, types, object).declaration();
    }

    @Override
    public List<Field> commonAttributes(ObjectName object) {
        if (object.kind() == Kind.ENUM
                || object.kind() == Kind.DOCUMENT_JOURNAL
                || object.kind() == Kind.SEQUENCE
                || object.kind() == Kind.CONSTANT) {
            return List.of();
        }
        List<CommonAttribute> all = commonAttributes;
        if (all == null) {
            all = names("CommonAttribute").stream()
                    .flatMap(attribute -> commonAttribute(attribute).stream())
                    .toList();
            commonAttributes = all;
        }
        return all.stream()
                .filter(attribute -> attribute.isUsedBy(object))
                .map(CommonAttribute::field)
                .toList();
    }

    @Override
    public List<String> roleNames() {
        return names("Role");
    }

    @Override
    public Role role(String role) {
        // A role with no file gives nothing, which is also what the platform's empty role does.
        return readIfPresent("Roles/" + role + "/Ext/Rights.xml")
                .map(rights -> DumpRoles.read(role, rights))
                .orElseGet(() -> new Role(role, false, Role.FieldRights.USUAL, Map.of(), Map.of()));
    }

    @Override
    public List<String> settingNames() {
        return Stream.concat(names("SessionParameter").stream(), names("FunctionalOption").stream())
                .toList();
    }

    @Override
    public Setting setting(String setting) {
        if (names("SessionParameter").contains(setting)) {
            return new Setting.SessionParameter(setting, types.domain(properties("SessionParameter", setting)), null);
        }
        Optional<ObjectName> location =
                objects.find(properties("FunctionalOption", setting).value("Location"));
        return new Setting.FunctionalOption(
                setting,
                location.filter(object -> object.kind() == Kind.CONSTANT).orElse(null));
    }

    @Override
    public List<String> names(OtherKind kind) {
        return names(kind.word().english());
    }

    @Override
    public Identity roleIdentity(String role) {
        return readIfPresent("Roles/" + role + ".xml")
                .map(file -> DumpObject.identityOf(file.get("Role")))
                .orElse(Identity.NONE);
    }

    @Override
    public Identity parameterIdentity(String parameter) {
        return DumpObject.identityOf(descriptor("SessionParameter", parameter));
    }

    List<String> names(String kind) {
        return namesByKind.getOrDefault(kind, List.of());
    }

    Element descriptor(ObjectName object) {
        return read(object.kind().plural() + "/" + object.name() + ".xml")
                .get(object.kind().word().english());
    }

    Element properties(String kind, String object) {
        return descriptor(kind, object).get("Properties");
    }

    private Element descriptor(String kind, String object) {
        return read(kind + "s/" + object + ".xml").get(kind);
    }

    Optional<Element> readIfPresent(String file) {
        return Files.exists(TextFiles.resolve(root, file)) ? Optional.of(read(file)) : Optional.empty();
    }

    private Element read(String file) {
        return Element.read(root, file, UNUSED);
    }

    /** An independent separator is no field of a query's tables. */
    private Optional<CommonAttribute> commonAttribute(String attribute) {
        Element descriptor = descriptor("CommonAttribute", attribute);
        Element properties = descriptor.get("Properties");
        boolean separator = properties.value("DataSeparation").equals("Separate");
        if (separator && properties.value("SeparatedDataUse").equals("Independently")) {
            return Optional.empty();
        }
        Map<String, String> uses = new HashMap<>();
        properties.under("Content").forEach(item -> uses.put(Names.fold(item.value("Metadata")), item.value("Use")));
        Field field = Field.declared(
                        attribute,
                        types.domain(properties),
                        separator ? Field.Purpose.DIMENSION : Field.Purpose.ATTRIBUTE,
                        Field.Use.BOTH,
                        false)
                .identified(DumpObject.identityOf(descriptor));
        return Optional.of(
                new CommonAttribute(field, properties.value("AutoUse").equals("Use"), uses));
    }
}
