package dev.sito.internal.model;

import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Language;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.Names;
import dev.sito.internal.text.Spelled;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The names of a configuration's objects, known before any of the objects is read. */
public final class ObjectNames {
    private final Language language;
    private final Map<Kind, Map<String, ObjectName>> byKind = new EnumMap<>(Kind.class);

    public ObjectNames(Language language, Collection<ObjectName> names) {
        this.language = language;
        names.forEach(name -> byKind.computeIfAbsent(name.kind(), kind -> new LinkedHashMap<>())
                .put(Names.fold(name.name()), name));
    }

    public List<ObjectName> of(Kind kind) {
        return List.copyOf(byKind.getOrDefault(kind, Map.of()).values());
    }

    public List<ObjectName> all() {
        return byKind.values().stream()
                .flatMap(names -> names.values().stream())
                .toList();
    }

    public List<ObjectName> withReferences() {
        return all().stream().filter(name -> name.kind().hasReferences()).toList();
    }

    public Optional<ObjectName> find(Kind kind, String name) {
        return Optional.ofNullable(byKind.getOrDefault(kind, Map.of()).get(Names.fold(name)));
    }

    public Optional<ObjectName> find(String kind, String name) {
        return Spelled.find(Kind.withTables(), kind, language).flatMap(found -> find(found, name));
    }

    public Optional<ObjectName> find(String fullName) {
        List<String> parts = Names.split(fullName);
        return parts.size() == 2 ? find(parts.get(0), parts.get(1)) : Optional.empty();
    }

    /** Like {@link #find(String)}, but fails with a suggestion. */
    public ObjectName get(String fullName) {
        return find(fullName).orElseThrow(() -> notFound(fullName));
    }

    /** An object of one kind, named with or without that kind. */
    public ObjectName get(Kind kind, String name) {
        ObjectName object = get(name.contains(".") ? name : kind.word().english() + "." + name);
        if (object.kind() != kind) {
            throw Failure.badInput(Message.WRONG_KIND.of(object, kind.word().english()));
        }
        return object;
    }

    private Failure notFound(String fullName) {
        Failure failure = Failure.badInput(Message.UNKNOWN_OBJECT.of(fullName));
        List<String> parts = Names.split(fullName);
        String name = parts.get(parts.size() - 1);
        Optional<Kind> kind = Spelled.find(Kind.withTables(), parts.get(0), language);
        Language written = Arrays.stream(Language.values())
                .filter(candidate ->
                        kind.isPresent() && Names.same(kind.get().word().in(candidate), parts.get(0)))
                .findFirst()
                .orElse(parts.get(0).matches("\\p{ASCII}*") ? Language.EN : language);
        Optional<ObjectName> namesake =
                all().stream().filter(object -> Names.same(object.name(), name)).findFirst();
        if (namesake.isPresent()) {
            return failure.advising(Message.DID_YOU_MEAN.of(namesake.get().in(written)));
        }
        return kind.isPresent()
                ? failure.suggesting(
                        name, of(kind.get()).stream().map(ObjectName::name).toList())
                : failure.suggesting(
                        fullName,
                        all().stream().map(object -> object.in(written)).toList());
    }
}
