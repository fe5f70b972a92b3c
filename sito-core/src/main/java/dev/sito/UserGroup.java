package dev.sito;

import dev.sito.internal.access.Groups;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** A user group of {@link AccessGroups}, as it was when it was listed. */
public final class UserGroup {
    private final Groups.Group group;

    UserGroup(Groups.Group group) {
        this.group = group;
    }

    /** Returns its name. */
    public String name() {
        return group.name();
    }

    /** Returns the names of its users. */
    public List<String> members() {
        return group.members();
    }

    /** Returns the kinds of access that restrict it. */
    public List<String> kinds() {
        return group.kinds();
    }

    /** Returns the values that it lists, each with its flags. */
    public Map<Reference, Set<AccessGroups.Flag>> values() {
        Map<Reference, Set<AccessGroups.Flag>> values = new LinkedHashMap<>();
        group.values()
                .forEach((value, flags) -> values.put(
                        JavaValues.toJava(value),
                        flags.stream()
                                .map(flag -> AccessGroups.Flag.valueOf(flag.name()))
                                .collect(Collectors.toUnmodifiableSet())));
        return Collections.unmodifiableMap(values);
    }

    @Override
    public String toString() {
        return name();
    }
}
