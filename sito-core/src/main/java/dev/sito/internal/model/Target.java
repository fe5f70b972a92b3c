package dev.sito.internal.model;

import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.Names;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Something that rights are given on.
 *
 * @param name in English, as a dump's roles write it
 * @param rights those that its kind has
 * @param owner for a field, a tabular section or a command: what must give the same right too
 */
public record Target(
        String name, Set<Right> rights, @Nullable Target owner, boolean isField) {
    public String key() {
        return Names.fold(name);
    }

    /** The right, if the target's kind has it. */
    public Right checked(Right right) {
        if (!rights.contains(right)) {
            throw Failure.badInput(Message.RIGHT_OF_OTHER_KIND.of(right, name));
        }
        return right;
    }

    @Override
    public String toString() {
        return name;
    }
}
