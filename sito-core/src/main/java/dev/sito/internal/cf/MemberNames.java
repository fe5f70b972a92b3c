package dev.sito.internal.cf;

import dev.sito.internal.binary.Brace;
import dev.sito.internal.binary.NamedFiles;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Limits;
import dev.sito.internal.text.Message;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The full name of every member by its UUID. Nothing tells whose a UUID is, so this reads all the descriptors. */
final class MemberNames {
    private final NamedFiles files;
    private final Map<UUID, String> names = new HashMap<>();
    private @Nullable Failure gap;

    MemberNames(Contents contents) {
        files = contents.files;
        for (Listed object : contents.objects()) {
            try {
                add(object.fullName(), Member.collectionsOf(contents.descriptor(object)), 0);
            } catch (Failure failure) {
                contents.report(failure);
                // An object with a table fails by itself, whichever of its members is asked for.
                gap = gap == null && !object.objectClass().hasTable() ? failure : gap;
            }
        }
    }

    private void add(String owner, List<Brace> collections, int depth) {
        if (depth > Limits.FILE_NESTING) {
            throw Failure.badInput(Message.TOO_DEEP.of(Limits.FILE_NESTING));
        }
        List<Member> members = new ArrayList<>(Member.inside(collections));
        members.addAll(Member.inFiles(collections, files, id -> names.putIfAbsent(id, owner) == null));
        for (Member member : members) {
            String fullName = member.fullName(owner);
            names.put(member.header().id(), fullName);
            add(fullName, member.collections(), depth + 1);
        }
    }

    Optional<String> fullName(UUID id) {
        return Optional.ofNullable(names.get(id));
    }

    /** Why a UUID with no name might be something that exists, and not something that was deleted. */
    Optional<Failure> gap() {
        return Optional.ofNullable(gap);
    }
}
