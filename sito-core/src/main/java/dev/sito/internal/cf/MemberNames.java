package dev.sito.internal.cf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.sito.internal.binary.Brace;
import dev.sito.internal.model.Values;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Limits;
import dev.sito.internal.text.Message;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The full names of members by their UUIDs. Nothing tells whose a UUID is, and a large configuration has a hundred
 * megabytes of descriptors. So their bytes are only searched for headers, and one is parsed when its member is asked for.
 */
final class MemberNames {
    private static final int UUID_LENGTH = 36;

    /** Their members may lie in other files, which a search of their own bytes would miss. */
    private static final Set<String> WITH_MEMBERS_IN_FILES =
            Set.of("Subsystem", "CalculationRegister", "ExternalDataSource");

    private final Contents contents;

    /** The text of a comment can look like a header, so one UUID may seem to be in several objects. */
    private final Map<UUID, List<Listed>> owners = new HashMap<>();

    private final Set<UUID> parsed = new HashSet<>();
    private final Map<UUID, String> names = new HashMap<>();
    private @Nullable Failure gap;

    MemberNames(Contents contents) {
        this.contents = contents;
        for (Listed object : contents.objects()) {
            if (WITH_MEMBERS_IN_FILES.contains(object.kind())) {
                parse(object);
            } else {
                search(object);
            }
        }
    }

    synchronized Optional<String> fullName(UUID id) {
        owners.getOrDefault(id, List.of()).forEach(this::parse);
        return Optional.ofNullable(names.get(id));
    }

    /** Why a UUID with no name might be something that exists. An object with a table is no reason: it fails by itself. */
    synchronized Optional<Failure> gap() {
        contents.objects().stream()
                .filter(object -> !object.objectClass().hasTable())
                .forEach(this::parse);
        return Optional.ofNullable(gap);
    }

    /** Finds each UUID that stands before a name, as in {@code {1,0,uuid},"Name"}. */
    private void search(Listed object) {
        byte[] bytes;
        try {
            bytes = contents.files.content(object.id().toString()).orElse(new byte[0]);
        } catch (Failure failure) {
            contents.report(failure);
            return;
        }
        for (int quote = 0; quote < bytes.length; quote++) {
            if (bytes[quote] == '"') {
                int end = before(bytes, before(bytes, endOfText(bytes, quote), ','), '}');
                if (end >= UUID_LENGTH && bytes[end - UUID_LENGTH + 8] == '-') {
                    Values.uuid(new String(bytes, end - UUID_LENGTH, UUID_LENGTH, ISO_8859_1))
                            .ifPresent(id -> owners.computeIfAbsent(id, unused -> new ArrayList<>(1))
                                    .add(object));
                }
            }
        }
    }

    /** Where the text before {@code sign} ends, if the text up to {@code end} ends with it; otherwise 0. */
    private static int before(byte[] bytes, int end, char sign) {
        return end > 0 && bytes[end - 1] == sign ? endOfText(bytes, end - 1) : 0;
    }

    private static int endOfText(byte[] bytes, int position) {
        int end = position;
        while (end > 0 && bytes[end - 1] >= 0 && bytes[end - 1] <= ' ') {
            end--;
        }
        return end;
    }

    private void parse(Listed object) {
        if (!parsed.add(object.id())) {
            return;
        }
        try {
            add(object.fullName(), Member.collectionsOf(contents.descriptor(object)), 0);
        } catch (Failure failure) {
            contents.report(failure);
            gap = gap == null && !object.objectClass().hasTable() ? failure : gap;
        }
    }

    private void add(String owner, List<Brace> collections, int depth) {
        if (depth > Limits.FILE_NESTING) {
            throw Failure.badInput(Message.TOO_DEEP.of(Limits.FILE_NESTING));
        }
        List<Member> members = new ArrayList<>(Member.inside(collections));
        members.addAll(Member.inFiles(
                collections, contents.files, id -> contents.object(id).isEmpty() && parsed.add(id)));
        for (Member member : members) {
            String fullName = member.fullName(owner);
            names.put(member.header().id(), fullName);
            add(fullName, member.collections(), depth + 1);
        }
    }
}
