package dev.sito.internal.branches;

import dev.sito.internal.logic.Answers;
import dev.sito.internal.logic.Proofs;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.FieldUse;
import dev.sito.internal.plan.Input;
import dev.sito.internal.plan.RecordCondition;
import dev.sito.internal.plan.Trees;
import dev.sito.internal.restrict.Outline;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** A text that a restriction expands to under some {@code answers}, and that compiles. */
public record Variant(Answers answers, Outline outline, Allows allows) {
    private static final int MOST_TYPINGS = 32;

    /** A larger plan is not worth a search for a proof that it says nothing. */
    private static final int LARGEST_TRIVIAL = 50;

    /** The first two are proved. */
    public enum Allows {
        ALL,
        NONE,
        SOME
    }

    /** Tries the types that its settings can have, until one gives a condition that tells records apart. */
    public static Optional<Variant> of(Expansion expansion, Answers answers) {
        Variant found = null;
        Answers types = new Answers();
        for (int count = 0; types != null && count < MOST_TYPINGS; count++, types = types.next()) {
            Outline outline = expansion.outline(types).orElse(null);
            if (outline != null) {
                Allows allows = allows(outline.planned());
                found = new Variant(answers, outline, found == null || found.allows == allows ? allows : Allows.SOME);
                if (found.allows == Allows.SOME) {
                    return Optional.of(found);
                }
            }
        }
        return Optional.ofNullable(
                found == null || types == null ? found : new Variant(answers, found.outline, Allows.SOME));
    }

    /** The fields of the record and of its tabular sections that it looks at. */
    public Set<Field> fields() {
        Set<Field> fields = outline.used().stream().map(FieldUse::field).collect(Collectors.toCollection(HashSet::new));
        Trees.leavesAtAnyDepth(walker -> walker.scalar(outline.planned().condition()))
                .forEach(leaf -> {
                    if (leaf instanceof Input.Scan scan
                            && scan.table().isSection()
                            && scan.table().main() == outline.table()) {
                        scan.used().forEach(use -> fields.add(use.field()));
                    }
                });
        return fields;
    }

    public boolean readsRecord() {
        return allows == Allows.SOME
                && Trees.reads(
                        outline.planned().condition(), Set.of(outline.planned().record()));
    }

    private static Allows allows(RecordCondition condition) {
        if (Trees.isLarger(walker -> walker.scalar(condition.condition()), LARGEST_TRIVIAL)) {
            return Allows.SOME;
        }
        return Proofs.allowsAll(condition) ? Allows.ALL : Proofs.allowsNone(condition) ? Allows.NONE : Allows.SOME;
    }
}
