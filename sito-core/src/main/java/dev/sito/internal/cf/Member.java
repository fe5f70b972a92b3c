package dev.sito.internal.cf;

import dev.sito.internal.binary.BinaryMessage;
import dev.sito.internal.binary.Brace;
import dev.sito.internal.binary.NamedFiles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.function.Predicate;

/**
 * An attribute, a tabular section, a command or the like. A descriptor is {@code {1,body,count,collection…}}, a collection
 * is {@code {class,count,item…}}, and an item is {@code {body,count,collection…}} or the UUID of a file with a descriptor.
 */
record Member(MemberClass memberClass, Brace body, Header header, List<Brace> collections) {
    static List<Brace> collectionsOf(Brace descriptor) {
        return descriptor.countedToEnd(2);
    }

    /** The members of known classes, in a dump's order. Those that have files of their own are left to {@link #inFiles}. */
    static List<Member> inside(List<Brace> collections) {
        List<Member> members = new ArrayList<>();
        forEachItem(collections, (memberClass, item) -> {
            if (item.isList()) {
                members.add(new Member(memberClass, item.get(0), Header.in(item.get(0)), item.countedToEnd(1)));
            } else {
                requireFileAllowed(memberClass, item);
            }
        });
        return members;
    }

    /** Nested subsystems, recalculations and the tables of external data sources. {@code wanted} is asked once for each. */
    static List<Member> inFiles(List<Brace> collections, NamedFiles files, Predicate<UUID> wanted) {
        List<Member> members = new ArrayList<>();
        forEachItem(collections, (memberClass, item) -> {
            if (!item.isList() && wanted.test(item.uuid())) {
                Brace descriptor = files.list(item.uuid().toString());
                Brace body = descriptor.get(1);
                members.add(new Member(memberClass, body, Header.in(body), collectionsOf(descriptor)));
            }
        });
        return members;
    }

    /** A field that is passed over would be missing from its table, and from the roles that close it. */
    private static void requireFileAllowed(MemberClass memberClass, Brace item) {
        if (!item.isUuid()
                || !Set.of("Subsystem", "Recalculation", "Table", "Cube").contains(memberClass.kind())) {
            throw item.unexpected(BinaryMessage.A_LIST.of());
        }
    }

    private static void forEachItem(List<Brace> collections, BiConsumer<MemberClass, Brace> action) {
        Map<MemberClass, Brace> known = new TreeMap<>(Comparator.comparing(MemberClass.ALL::indexOf));
        for (Brace collection : collections) {
            Optional<MemberClass> memberClass =
                    MemberClass.withId(collection.get(0).uuid().toString());
            if (memberClass.isPresent() && known.put(memberClass.get(), collection) != null) {
                throw collection.unexpected(CfMessage.ANOTHER_CLASS.of());
            }
        }
        known.forEach((memberClass, collection) ->
                collection.countedToEnd(1).forEach(item -> action.accept(memberClass, item)));
    }

    String kind() {
        return memberClass.kind();
    }

    /** {@code owner} is a full name too. */
    String fullName(String owner) {
        return owner + "." + kind() + "." + header.name();
    }
}
