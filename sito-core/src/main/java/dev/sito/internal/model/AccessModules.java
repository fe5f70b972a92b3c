package dev.sito.internal.model;

import dev.sito.internal.text.Place;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The ready-made modules that a configuration has turned on, and the names of what they add.
 *
 * @param kinds empty without access groups
 * @param unrestricted the roles that the modules leave alone, by folded name, beyond those with Administration
 * @param leavesOutOfGroups whether access groups leave a role alone
 * @param place where the modules are turned on
 */
public record AccessModules(
        List<AccessKind> kinds,
        boolean closingDates,
        Set<String> unrestricted,
        Predicate<Role> leavesOutOfGroups,
        Place place) {
    public static final AccessModules NONE =
            new AccessModules(List.of(), false, Set.of(), role -> true, Place.of("", 0));

    public static final ObjectName GROUPS = new ObjectName(Kind.CATALOG, "SitoUserGroups");
    public static final ObjectName KINDS = new ObjectName(Kind.ENUM, "SitoAccessKinds");
    public static final ObjectName MAIN_SWITCH = new ObjectName(Kind.CONSTANT, "SitoRestrictAccess");
    public static final ObjectName DATES = new ObjectName(Kind.INFORMATION_REGISTER, "SitoClosingDates");
    public static final String USER = "SitoUser";

    /**
     * A kind of access.
     *
     * @param listed what user groups list: the catalog itself, or what its attribute {@code through} refers to
     */
    public record AccessKind(
            String name, ObjectName catalog, @Nullable String through, ObjectName listed) {
        public ObjectName constant() {
            return new ObjectName(Kind.CONSTANT, "SitoRestrictBy" + name);
        }
    }

    /** The constants that a session reads once, each into the session parameter of its name. */
    public List<ObjectName> switches() {
        return kinds.isEmpty()
                ? List.of()
                : Stream.concat(Stream.of(MAIN_SWITCH), kinds.stream().map(AccessKind::constant))
                        .toList();
    }

    /** Whoever can change one of these can get past the modules. */
    public List<Target> guarded() {
        List<ObjectName> tables = Stream.of(
                        switches().stream(),
                        Stream.ofNullable(kinds.isEmpty() ? null : GROUPS),
                        Stream.ofNullable(closingDates ? DATES : null))
                .flatMap(Function.identity())
                .toList();
        return tables.isEmpty()
                ? List.of()
                : Stream.concat(
                                tables.stream().map(Targets::of),
                                Stream.concat(switches().stream().map(ObjectName::name), Stream.of(USER))
                                        .map(OtherKind.SESSION_PARAMETER::target))
                        .toList();
    }
}
