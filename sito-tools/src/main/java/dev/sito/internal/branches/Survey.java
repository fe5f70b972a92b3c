package dev.sito.internal.branches;

import dev.sito.internal.logic.Answers;
import java.util.List;

/**
 * What the branches of one restriction come to.
 *
 * @param broken ways in which it does not compile
 * @param unfit the same for branches of a template that a session asks for by naming them in a string, where others compile
 * @param dead the conditions of the branches that no settings can choose
 * @param unreached those of the other branches that were in no compiled text, and were not at fault in another
 */
public record Survey(
        List<Variant> variants, List<Fault> broken, List<Fault> unfit, List<String> dead, List<String> unreached) {
    /** {@code condition} is that of the innermost branch, or empty outside any. */
    public record Fault(Answers answers, String condition) {}

    /** Whether that holds in every branch, as far as the branches are known. */
    public boolean always(Variant.Allows allows) {
        return broken.isEmpty()
                && unreached.isEmpty()
                && !variants.isEmpty()
                && variants.stream().allMatch(variant -> variant.allows() == allows);
    }
}
