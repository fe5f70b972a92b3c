package dev.sito.internal.restrict;

import dev.sito.internal.model.Right;
import dev.sito.internal.model.Role;
import dev.sito.internal.model.Target;
import dev.sito.internal.model.Targets;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.Text;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What a set of roles gives, apart from restrictions. What is done {@code interactive}ly needs the interactive rights too. */
public record Rights(List<Role> roles, boolean interactive) {
    private static final Map<Right, Right> BY_HAND = Map.of(
            Right.READ, Right.VIEW,
            Right.INSERT, Right.INTERACTIVE_INSERT,
            Right.UPDATE, Right.EDIT,
            Right.POSTING, Right.INTERACTIVE_POSTING,
            Right.UNDO_POSTING, Right.INTERACTIVE_UNDO_POSTING,
            Right.START, Right.INTERACTIVE_START,
            Right.EXECUTE, Right.INTERACTIVE_EXECUTE);

    public static boolean administers(List<Role> roles) {
        return new Rights(roles, false).has(Targets.CONFIGURATION, Right.ADMINISTRATION);
    }

    /** The rights whose restrictions a stored object must pass for {@code right} to hold of it. */
    public static List<Right> restricting(Target target, Right right) {
        if (right == Right.INSERT || right == Right.READ) {
            return List.of(right);
        }
        return right.takesRestriction()
                ? List.of(Right.READ, right)
                : restricting(target, right.needsOn(target).stream().findFirst().orElse(Right.READ));
    }

    /** Whether some role gives the right, and some role each right that it needs. */
    public boolean has(Target target, Right right) {
        return missing(target, right).isEmpty();
    }

    boolean allows(Target target, Right right) {
        return demanded(target, right).allMatch(wanted -> has(target, wanted));
    }

    public void require(Target target, Right right) {
        demanded(target, right)
                .flatMap(wanted -> missing(target, wanted).stream())
                .findFirst()
                .ifPresent(missing -> {
                    throw Failure.denied(missing)
                            .advising(roles.isEmpty() ? Message.NO_ROLES.of() : Message.ROLES_ARE.of(roles));
                });
    }

    private Stream<Right> demanded(Target target, Right right) {
        return Stream.concat(
                Stream.of(right),
                Stream.ofNullable(interactive ? BY_HAND.get(right) : null).filter(target.rights()::contains));
    }

    /** Names the right, or one that it needs, that no role gives. */
    public Optional<Text> missing(Target target, Right right) {
        if (!target.rights().contains(right) || roles.stream().noneMatch(role -> gives(role, target, right))) {
            return Optional.of(Message.NO_RIGHT.of(right, target));
        }
        return right.needsOn(target).stream()
                .flatMap(needed -> missing(target, needed).stream())
                .findFirst()
                .or(() -> owner(target, right).flatMap(owner -> missing(owner, right)));
    }

    private static boolean gives(Role role, Target target, Right right) {
        return role.grant(target, right).value()
                && (!target.isField()
                        || role.fields().independent()
                        || owner(target, right)
                                .map(owner -> gives(role, owner, right))
                                .orElse(true));
    }

    private static Optional<Target> owner(Target target, Right right) {
        return Optional.ofNullable(target.owner())
                .filter(owner -> owner.rights().contains(right));
    }
}
