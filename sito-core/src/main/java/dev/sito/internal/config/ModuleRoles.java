package dev.sito.internal.config;

import dev.sito.internal.model.Field;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Role;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Targets;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Place;
import dev.sito.internal.text.Source;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Adds the modules' restrictions and templates to a role. They are ANDed with its own, so they never widen it. */
record ModuleRoles(Metadata metadata, List<Module> modules, Map<String, Role.Template> templates) {
    private static final List<Right> RESTRICTED = List.of(Right.READ, Right.INSERT, Right.UPDATE, Right.DELETE);

    Role apply(Role written) {
        Map<String, Map<Right, Role.Grant>> grants = new HashMap<>();
        written.grants().forEach((key, rights) -> grants.put(key, new HashMap<>(rights)));
        boolean administers =
                written.grant(Targets.CONFIGURATION, Right.ADMINISTRATION).value();
        // A role's default for new objects must not let it put itself into a group.
        metadata.modules()
                .guarded()
                .forEach(target -> target.rights()
                        .forEach(right -> grants.computeIfAbsent(target.key(), unused -> new HashMap<>())
                                .putIfAbsent(right, new Role.Grant(administers, List.of()))));
        List<Module> binding = modules.stream()
                .filter(module -> !module.options().leavesAlone(written))
                .toList();
        for (ObjectName object :
                binding.isEmpty() ? List.<ObjectName>of() : metadata.objects().all()) {
            for (Right right : RESTRICTED) {
                Role.Grant grant = grants.getOrDefault(Role.keyOf(object), Map.of())
                        .getOrDefault(right, written.grant(object, right));
                if (grant.value() && Targets.of(object).rights().contains(right)) {
                    Role.Grant restricted = restricted(object, right, grant, binding);
                    if (!restricted.equals(grant)) {
                        grants.computeIfAbsent(Role.keyOf(object), unused -> new HashMap<>())
                                .put(right, restricted);
                    }
                }
            }
        }
        Map<String, Role.Template> all = new HashMap<>(written.templates());
        all.putAll(binding.isEmpty() ? Map.of() : templates);
        grants.replaceAll((key, rights) -> rights.isEmpty() ? rights : new EnumMap<>(rights));
        return new Role(
                written.name(), written.setForNewObjects(), written.exceptions(), written.fields(), grants, all);
    }

    private Role.Grant restricted(ObjectName object, Right right, Role.Grant grant, List<Module> binding) {
        List<Role.Restriction> restrictions = grant.restrictions();
        try {
            Table table = metadata.table(object);
            for (Module module : binding) {
                restrictions = both(
                        table,
                        restrictions,
                        module.demands(table, right).stream()
                                .map(demand -> new Role.Restriction(
                                        demand.fields().stream()
                                                .map(Field::name)
                                                .toList(),
                                        generated(module, demand.text())))
                                .toList());
            }
        } catch (Failure unreadable) {
            // What it would have had to restrict is not known.
            return new Role.Grant(false, List.of());
        }
        return new Role.Grant(true, restrictions);
    }

    private static Source generated(Module module, String text) {
        Place key = module.options().body.place();
        return Source.of("", 0, text)
                .relocated(inside -> Place.of(key.last().file(), key.last().line())
                        .then(inside.noting(ModuleMessage.GENERATED.of())));
    }

    /** A field that one side lists would escape the other's restrictions for "all other fields", so those are repeated for it. */
    private static List<Role.Restriction> both(
            Table table, List<Role.Restriction> first, List<Role.Restriction> second) {
        return Stream.of(first, second, repeated(table, first, second), repeated(table, second, first))
                .flatMap(List::stream)
                .toList();
    }

    private static List<Role.Restriction> repeated(
            Table table, List<Role.Restriction> own, List<Role.Restriction> other) {
        UnaryOperator<String> meant = name -> table.field(name).map(Field::name).orElse(name);
        Set<String> listed = own.stream()
                .flatMap(restriction -> restriction.fields().stream())
                .map(meant)
                .collect(Collectors.toSet());
        List<String> escaping = other.stream()
                .flatMap(restriction -> restriction.fields().stream())
                .map(meant)
                .filter(name -> !listed.contains(name))
                .distinct()
                .toList();
        return own.stream()
                .filter(restriction -> restriction.fields().isEmpty() && !escaping.isEmpty())
                .map(restriction -> new Role.Restriction(escaping, restriction.source()))
                .toList();
    }
}
