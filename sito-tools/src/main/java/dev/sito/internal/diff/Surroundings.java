package dev.sito.internal.diff;

import dev.sito.internal.branches.Imprints;
import dev.sito.internal.logic.Terms;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.NamedValue;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.OtherKind;
import dev.sito.internal.model.Role;
import dev.sito.internal.model.Setting;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Table;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Names;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What has changed outside the roles, and can give an unchanged text another meaning. */
final class Surroundings {
    private final Metadata older;
    private final Metadata newer;
    private final Imprints imprints;

    /** The fields, tabular sections and named values that have come, gone or changed, by the key of their object. */
    private final Map<String, Set<String>> members = new TreeMap<>();

    private final Set<String> objects = new TreeSet<>();
    private final Map<String, Boolean> settings = new HashMap<>();

    Surroundings(Metadata older, Metadata newer, Imprints imprints) {
        this.older = older;
        this.newer = newer;
        this.imprints = imprints;
        Map<String, Map<String, String>> before = describe(older);
        Map<String, Map<String, String>> after = describe(newer);
        for (String key : union(before.keySet(), after.keySet())) {
            Map<String, String> was = before.get(key);
            Map<String, String> now = after.get(key);
            if (was == null || now == null) {
                objects.add(key.substring(key.indexOf('.') + 1));
            } else if (!was.equals(now)) {
                members.put(
                        key,
                        union(was.keySet(), now.keySet()).stream()
                                .filter(name -> !Objects.equals(was.get(name), now.get(name)))
                                .collect(Collectors.toSet()));
            }
        }
    }

    /** Whether a setting may have another value now. */
    boolean hasChanged(String setting) {
        String name = Names.fold(setting);
        // An initializer that needs its own value counts as changed.
        Boolean known = settings.putIfAbsent(name, true);
        if (known != null) {
            return known;
        }
        boolean changed = differs(find(older, name), find(newer, name));
        settings.put(name, changed);
        return changed;
    }

    /** A changed thing that a text may name, if there is any. {@code table} is the one that it restricts. */
    Optional<String> bearingOn(Imprints.Imprint text, @Nullable ObjectName table) {

        Optional<String> named = settingsOf(text)
                .filter(this::hasChanged)
                .map(this::declared)
                .findFirst()
                .or(() -> objects.stream().filter(text::mayName).findFirst());
        if (named.isPresent() || members.values().stream().flatMap(Set::stream).noneMatch(text::mayName)) {
            return named;
        }
        return Stream.of(newer, older)
                .flatMap(metadata -> reachable(metadata, text, table).stream())
                .flatMap(object -> members.getOrDefault(Role.keyOf(object), Set.of()).stream()
                        .filter(text::mayName)
                        .sorted()
                        .map(member -> object + "." + member))
                .findFirst();
    }

    /** A name that is no setting may be the start of one that arguments complete. */
    private Stream<String> settingsOf(Imprints.Imprint text) {
        return text.settings().stream()
                .flatMap(name -> !text.isGlued()
                                || (find(newer, name) != null && find(older, name) != null && !text.continues(name))
                        ? Stream.of(name)
                        : Stream.concat(
                                text.words().filter(Names::isName).sorted().map(name::concat),
                                Stream.concat(
                                        Stream.of(name),
                                        newer.names(OtherKind.SESSION_PARAMETER).stream()
                                                .filter(text::mayName))));
    }

    private String declared(String setting) {
        return "&"
                + Stream.of(newer, older)
                        .flatMap(metadata -> Stream.ofNullable(find(metadata, setting)))
                        .map(Setting::name)
                        .findFirst()
                        .orElse(setting);
    }

    /** The objects that a text names, and those that the fields which it names lead to. */
    private static Set<ObjectName> reachable(Metadata metadata, Imprints.Imprint text, @Nullable ObjectName table) {
        Map<ObjectName, Table> tables =
                metadata.readableTables().stream().collect(Collectors.toMap(Table::object, own -> own));
        Set<ObjectName> reached = metadata.objects().all().stream()
                .filter(object -> object.equals(table) || text.mayName(object.name()))
                .collect(Collectors.toCollection(LinkedHashSet::new));
        Deque<ObjectName> rest = new ArrayDeque<>(reached);
        while (!rest.isEmpty()) {
            Stream.ofNullable(tables.get(rest.pop()))
                    .flatMap(own -> own.withSections().stream())
                    .flatMap(own -> own.fields().stream())
                    .filter(field -> field.spellings().stream().anyMatch(text::mayFollow))
                    .flatMap(field -> field.types().references().stream())
                    .filter(reached::add)
                    .forEach(rest::add);
        }
        return reached;
    }

    private boolean differs(@Nullable Setting was, @Nullable Setting now) {
        if (!(was instanceof Setting.SessionParameter first && now instanceof Setting.SessionParameter second)) {
            return !Objects.equals(was, now)
                    || (was instanceof Setting.FunctionalOption option
                            && option.constant() != null
                            && members.containsKey(Role.keyOf(option.constant())));
        }
        Optional<Imprints.Imprint> query =
                Optional.ofNullable(first.initializer()).map(imprints::of);
        return !first.domain().types().equals(second.domain().types())
                || !query.equals(Optional.ofNullable(second.initializer()).map(imprints::of))
                || query.flatMap(text -> bearingOn(text, null)).isPresent();
    }

    private static @Nullable Setting find(Metadata metadata, String name) {
        try {
            return metadata.setting(name);
        } catch (Failure absentOrUnreadable) {
            return null;
        }
    }

    /** For each object that can be read, what each name inside it means. */
    private static Map<String, Map<String, String>> describe(Metadata metadata) {
        Map<String, Map<String, String>> described = new HashMap<>();
        for (Table table : metadata.readableTables()) {
            Map<String, String> meanings = new HashMap<>();
            for (Table own : table.withSections()) {
                String section = own.isSection() ? own.sectionName() : "";
                meanings.merge(section, "section", String::concat);
                own.fields()
                        .forEach(field -> field.spellings()
                                .forEach(name -> meanings.merge(name, section + Terms.meaning(field), String::concat)));
            }
            List<NamedValue> values = metadata.namedValues(table.object());
            values.forEach(
                    value -> meanings.merge(value.name(), value.reference().id().toString(), String::concat));
            if (table.object().kind() == Kind.ENUM) {
                table.get(Standard.ORDER)
                        .spellings()
                        .forEach(name -> meanings.merge(name, values.toString(), String::concat));
                meanings.merge(table.object().name(), values.toString(), String::concat);
            }
            if (table.object().kind() == Kind.CONSTANT) {
                meanings.merge(table.object().name(), Terms.meaning(table.get(Standard.VALUE)), String::concat);
            }
            described.put(Role.keyOf(table.object()), meanings);
        }
        return described;
    }

    static Set<String> union(Collection<String> first, Collection<String> second) {
        return Stream.concat(first.stream(), second.stream()).collect(Collectors.toCollection(TreeSet::new));
    }
}
