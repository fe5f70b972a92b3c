package dev.sito.internal.cf;

import static java.util.Objects.requireNonNull;

import dev.sito.internal.binary.Brace;
import dev.sito.internal.binary.ExtensionFiles;
import dev.sito.internal.binary.NamedFiles;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Language;
import dev.sito.internal.text.Names;
import dev.sito.internal.xml.Element;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Which objects a binary configuration has. Its files name everything by UUID, and this finds the names. */
final class Contents {
    final NamedFiles files;
    final boolean isExtension;

    /** Roles know the configuration by this, and its modules go by the UUID in its header. */
    final UUID rootId;

    /** The configuration's own properties. */
    final Brace body;

    final Header header;

    private final Map<UUID, Listed> byId = new LinkedHashMap<>();
    private final Map<String, Listed> byName = new HashMap<>();
    private final Map<UUID, String> typeNames = new HashMap<>();
    private final Map<String, Failure> flaws = new ConcurrentHashMap<>();
    private @Nullable MemberNames members;

    Contents(NamedFiles files) {
        this.files = files;
        this.isExtension = files.stored("root").isEmpty();
        this.rootId = root().get(1).uuid();
        Brace descriptor = files.list(rootId.toString());
        this.body = descriptor.get(3).get(1).get(1);
        this.header = Header.in(body);
        Map<UUID, ObjectClass> listed = new LinkedHashMap<>();
        descriptor.counted(2).forEach(part -> collect(part.get(1), listed));
        List.copyOf(listed.entrySet()).parallelStream()
                .map(entry -> Listed.read(files, entry.getValue(), entry.getKey()))
                .toList()
                .forEach(this::add);
    }

    private Brace root() {
        if (!isExtension) {
            return files.list("root");
        }
        byte[] index = files.content(ExtensionFiles.INDEX).orElseThrow(() -> files.missing("root"));
        return Brace.parseAll(index, files.shownAs(ExtensionFiles.INDEX)).get(1);
    }

    /** The lists {@code {class,count,uuid…}} lie at several depths, each run of them after a body and their number. */
    private void collect(Brace part, Map<UUID, ObjectClass> listed) {
        for (Brace item : part.items()) {
            if (item.size() >= 2 && item.get(0).isUuid()) {
                collectClass(item, listed);
            } else if (!item.equals(body)) {
                collect(item, listed);
            }
        }
    }

    private void collectClass(Brace collection, Map<UUID, ObjectClass> listed) {
        String classId = collection.get(0).uuid().toString();
        List<Brace> ids = collection.countedToEnd(1);
        Optional<ObjectClass> known = ObjectClass.withId(classId);
        if (known.isPresent()) {
            ids.forEach(id -> listed.put(id.uuid(), known.get()));
        } else if (!ids.isEmpty() && !ObjectClass.isUnused(classId)) {
            report(Failure.badInput(CfMessage.UNKNOWN_CLASS.of(files.shownAs(), classId)));
        }
    }

    private void add(Listed object) {
        // Nothing tells what it adopts, and so which rights it takes away.
        if (isExtension && object.unreadable() != null) {
            throw object.unreadable();
        }
        if (byName.put(Names.fold(object.fullName()), object) != null) {
            throw Failure.badInput(CfMessage.SAME_NAME.of(files.shownAs(), object.fullName()));
        }
        if (object.unreadable() != null) {
            report(object.unreadable());
        }
        byId.put(object.id(), object);
        typeNames.putAll(object.typeNames());
    }

    Collection<Listed> objects() {
        return byId.values();
    }

    Optional<Listed> object(UUID id) {
        return Optional.ofNullable(byId.get(id));
    }

    Listed object(String kind, String name) {
        return requireNonNull(byName.get(Names.fold(kind + "." + name)));
    }

    Brace descriptor(Listed object) {
        if (object.unreadable() != null) {
            throw object.unreadable();
        }
        return files.list(object.id().toString());
    }

    /** A file that goes with an object, such as the rights of a role. */
    Optional<Brace> part(Listed object, String suffix) {
        String file = object.id() + suffix;
        return files.content(file).map(content -> Brace.parse(content, files.shownAs(file)));
    }

    Map<UUID, String> typeNames() {
        return typeNames;
    }

    /** Of an object or a member. A configuration keeps the UUIDs of things that have been deleted, and those have none. */
    Optional<String> fullName(UUID id) {
        return object(id).map(Listed::fullName).or(() -> members().fullName(id));
    }

    synchronized MemberNames members() {
        if (members == null) {
            members = new MemberNames(this);
        }
        return members;
    }

    /** Where messages say that something is. A binary file has no lines. */
    Element at(String path) {
        return new Element("", Map.of(), "", List.of(), files.shownAs(path), 0);
    }

    void report(Failure flaw) {
        flaws.putIfAbsent(flaw.describe(Language.EN), flaw);
    }

    List<Failure> flaws() {
        return List.copyOf(flaws.values());
    }
}
