package dev.sito.internal.infobase;

import dev.sito.internal.data.DataFile;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Names;
import dev.sito.internal.text.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An infobase's users, with their roles by name. */
public final class InfobaseUsers {
    /** {@code id} is the user's UUID in the infobase, by which a configuration's own list of users knows them. */
    public record User(UUID id, String name, List<String> roles, boolean disabled) {}

    private final List<User> users = new ArrayList<>();
    private final Map<UUID, String> fullNames = new HashMap<>();
    private final List<Text> notices = new ArrayList<>();

    InfobaseUsers(Metadata metadata, List<StoredUser> stored, DataAreas areas) {
        List<StoredUser> wanted = stored.stream()
                .filter(user -> !user.separated() || !areas.areSeveral())
                .toList();
        if (wanted.size() < stored.size()) {
            notices.add(InfobaseMessage.AREA_USERS_LEFT_OUT.of(stored.size() - wanted.size()));
        }
        Map<String, Long> uses = wanted.stream()
                .collect(Collectors.groupingBy(user -> Names.fold(user.name().strip()), Collectors.counting()));
        Map<String, String> roleNames = roleNames(metadata);
        // The row with no name is the platform's own.
        for (StoredUser user :
                wanted.stream().filter(user -> !user.name().isEmpty()).toList()) {
            String name = user.name().strip();
            fullNames.put(user.id(), user.fullName());
            if (!DataFile.isUserName(name) || uses.getOrDefault(Names.fold(name), 0L) > 1) {
                notices.add(InfobaseMessage.USER_NAME_UNFIT.of(name));
            } else if (user.roles() == null) {
                notices.add(InfobaseMessage.USER_UNREADABLE.of(name));
                users.add(new User(user.id(), name, List.of(), true));
            } else {
                // A role of an inactive extension, or a deleted one, gives nothing.
                List<String> roles = user.roles().stream()
                        .flatMap(role -> Stream.ofNullable(roleNames.get(role.toString())))
                        .distinct()
                        .toList();
                users.add(new User(user.id(), name, roles, false));
            }
        }
    }

    public List<User> all() {
        return Collections.unmodifiableList(users);
    }

    /** By the users' ids. A session module may ask for them. */
    public Map<UUID, String> fullNames() {
        return Collections.unmodifiableMap(fullNames);
    }

    /** Which users are left out or disabled, and why. */
    public List<Text> notices() {
        return Collections.unmodifiableList(notices);
    }

    private Map<String, String> roleNames(Metadata metadata) {
        Map<String, String> names = new HashMap<>();
        for (String role : metadata.roleNames()) {
            try {
                names.put(metadata.roleIdentity(role).id(), role);
            } catch (Failure unreadable) {
                notices.add(InfobaseMessage.ROLE_UNKNOWN.of(role, unreadable));
            }
        }
        return names;
    }
}
