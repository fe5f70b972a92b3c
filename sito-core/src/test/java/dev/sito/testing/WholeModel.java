package dev.sito.testing;

import static java.util.stream.Collectors.joining;

import dev.sito.internal.model.CommonModule;
import dev.sito.internal.model.Declaration;
import dev.sito.internal.model.Details;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.OtherKind;
import dev.sito.internal.model.Role;
import dev.sito.internal.model.SourceCode;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Target;
import dev.sito.internal.model.Targets;
import dev.sito.internal.model.Type;
import dev.sito.internal.text.Failure;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Everything that a configuration says, as text, so that two forms of it can be compared. */
public final class WholeModel {
    private final Metadata metadata;
    private final Map<String, String> facts = new TreeMap<>();

    private WholeModel(Metadata metadata) {
        this.metadata = metadata;
    }

    /** Each fact by what it is about. A part that cannot be read has the fact "unreadable". */
    public static Map<String, String> of(Metadata metadata) {
        WholeModel model = new WholeModel(metadata);
        model.put("Configuration", metadata.name(), metadata.language());
        model.synonym("Configuration");
        metadata.objects().all().forEach(object -> model.trying(object, () -> model.object(object)));
        for (OtherKind kind : OtherKind.values()) {
            for (String name : metadata.names(kind)) {
                String fullName = kind.target(name).name();
                model.put(fullName, "listed");
                model.trying(fullName, () -> model.other(kind, name, fullName));
            }
        }
        metadata.settingNames().stream()
                .filter(name -> !metadata.names(OtherKind.SESSION_PARAMETER).contains(name))
                .forEach(name ->
                        model.trying(name, () -> model.put("FunctionalOption." + name, metadata.setting(name))));
        metadata.separators().forEach(separator -> model.put("Separator." + separator.name(), separator));
        metadata.roleNames().forEach(name -> model.trying("Role." + name, () -> model.role(metadata.role(name))));
        model.module("Configuration session module", metadata.code()::sessionModule);
        for (String name : metadata.code().commonModuleNames()) {
            model.trying("CommonModule." + name, () -> model.commonModule(name));
        }
        return model.facts;
    }

    /** The facts that differ, as lines. */
    public static List<String> differences(Map<String, String> left, Map<String, String> right) {
        return Stream.concat(left.keySet().stream(), right.keySet().stream())
                .distinct()
                .sorted()
                .filter(key -> !Objects.equals(left.get(key), right.get(key)))
                .map(key -> key + ": " + left.get(key) + " ≠ " + right.get(key))
                .toList();
    }

    private void object(ObjectName object) {
        Table main = metadata.table(object);
        Declaration declaration = main.declaration();
        Details details = declaration.details();
        put(object + " traits", new TreeSet<>(declaration.traits()), declaration.periodicity());
        put(object + " links", declaration.links().stream().sorted(Type.ORDER).toList());
        put(
                object + " details",
                details.extDimensions(),
                details.characteristic(),
                details.addressing(),
                new TreeSet<>(details.outsideTotals()));
        put(object + " sections", main.sections());
        for (Table table : main.withSections()) {
            put(table + " id", table.identity().id());
            put(table + " fields", table.fields());
            synonym(Targets.of(table).name());
            for (Field field : table.fields()) {
                put(
                        table + "." + field,
                        field.domain(),
                        field.purpose(),
                        field.use(),
                        field.indexed(),
                        field.identity().id());
                synonym(Targets.of(table, field).name());
            }
        }
        for (Declaration.JournalColumn column : declaration.columns()) {
            put(object + "." + column.name() + " from", sorted(column.attributes()));
            synonym(object + ".Column." + column.name());
        }
        put(
                object + " items",
                declaration.items().stream().map(Declaration.Item::name).toList());
        for (Declaration.Item item : declaration.items()) {
            Map<String, Object> rows = new TreeMap<>();
            item.rows()
                    .forEach((section, own) -> rows.put(
                            section, own.stream().map(WholeModel::sorted).toList()));
            put(object + " item " + item.name(), item.id(), sorted(item.fields()), rows);
            synonym(object + ".EnumValue." + item.name());
        }
        module(object + " manager module", () -> metadata.code().managerModule(object.toString()));
    }

    private void other(OtherKind kind, String name, String fullName) {
        if (kind == OtherKind.SESSION_PARAMETER) {
            put(
                    fullName,
                    metadata.sessionParameter(name).domain(),
                    metadata.parameterIdentity(name).id());
        }
        synonym(fullName);
        module(fullName + " manager module", () -> metadata.code().managerModule(fullName));
    }

    /** A right that is stated with its default value is the same as one that is left out. */
    private void role(Role role) {
        String name = "Role." + role.name();
        put(
                name,
                metadata.roleIdentity(role.name()).id(),
                role.setForNewObjects(),
                role.fields(),
                new TreeSet<>(role.exceptions()));
        synonym(name);
        role.templates()
                .forEach((key, template) -> put(
                        name + " #" + template.name(),
                        template.parameters(),
                        template.source().text()));
        role.grants()
                .forEach((key, rights) -> rights.forEach((right, grant) -> {
                    Role.Grant byDefault = new Role(
                                    name, role.setForNewObjects(), role.exceptions(), role.fields(), Map.of(), Map.of())
                            .grant(new Target(key, Set.of(), null, isField(key)), right);
                    if (grant.value() != byDefault.value()) {
                        put(name + " " + key + " " + right, grant.value());
                    }
                    grant.restrictions()
                            .forEach(restriction -> put(
                                    name + " " + key + " " + right + " restriction "
                                            + new TreeSet<>(restriction.fields()),
                                    restriction.source().text()));
                }));
    }

    private static boolean isField(String key) {
        return key.matches("(.*\\.)?\\w*(attribute|dimension|resource|tabularsection|flag)\\.[^.]+");
    }

    private void commonModule(String name) {
        CommonModule module = metadata.code().findCommonModule(name).orElseThrow();
        put("CommonModule." + name, new TreeSet<>(module.flags()), module.reuse());
        synonym("CommonModule." + name);
        module("CommonModule." + name + " module", () -> metadata.code().commonModule(name));
    }

    private void module(String key, Supplier<List<SourceCode.ModuleText>> texts) {
        trying(
                key,
                () -> texts.get()
                        .forEach(text -> put(
                                (key + " " + text.extension()).strip(),
                                text.source().text())));
    }

    private void synonym(String fullName) {
        if (!metadata.synonym(fullName).isEmpty()) {
            put(fullName + " synonym", sorted(metadata.synonym(fullName)));
        }
    }

    private static Map<String, String> sorted(Map<?, String> map) {
        Map<String, String> sorted = new TreeMap<>();
        map.forEach((key, value) -> sorted.put(key.toString(), value));
        return sorted;
    }

    private void put(String key, Object... values) {
        facts.put(key, Stream.of(values).map(String::valueOf).collect(joining(" ")));
    }

    private void trying(Object key, Runnable read) {
        try {
            read.run();
        } catch (Failure failure) {
            put(key.toString(), "unreadable");
        }
    }
}
