package dev.sito.internal.check;

import dev.sito.internal.branches.Expansion;
import dev.sito.internal.branches.Variant;
import dev.sito.internal.inspect.RoleRestriction;
import dev.sito.internal.logic.Answers;
import dev.sito.internal.matrix.Reference;
import dev.sito.internal.matrix.References;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Role;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Within one role: what is restricted, beside what is left open around it. */
final class PairRules {
    private final Review review;
    private final Map<ObjectName, List<Reference>> inDocuments = new HashMap<>();

    PairRules(Review review) {
        this.review = review;
    }

    void apply() {
        for (RoleRestriction restriction : review.inForce()) {
            Role role = restriction.role();
            ObjectName table = restriction.table();
            if (review.surveys.of(restriction).always(Variant.Allows.ALL)) {
                continue;
            }
            if (restriction.right() == Right.READ) {
                leftOpen(role, table, Right.UPDATE, Rule.OPEN_UPDATE, CheckMessage.OPEN_UPDATE);
                Stream.of(Right.INSERT, Right.UPDATE, Right.DELETE)
                        .flatMap(right -> review.rights.restrictions(role, table, right).stream())
                        .forEach(write -> openInSomeMode(restriction, write));
                hiddenReferences(role, table);
            } else if (restriction.right() == Right.UPDATE) {
                leftOpen(role, table, Right.INSERT, Rule.OPEN_INSERT, CheckMessage.OPEN_INSERT);
            }
        }
    }

    private void leftOpen(Role role, ObjectName table, Right right, Rule rule, CheckMessage message) {
        if (review.rights.isOpen(role, table, right)) {
            review.add(Finding.of(rule, review.place(role, table, right), role, message, List.of(role, table)));
        }
    }

    /** Templates that work by access keys restrict only Read, and leave writes to the configuration's code. */
    private void openInSomeMode(RoleRestriction read, RoleRestriction write) {
        List<Variant> ways = review.surveys.of(write).variants();
        if (ways.size() < 2 || ways.stream().noneMatch(variant -> variant.allows() == Variant.Allows.ALL)) {
            return;
        }
        for (Variant reading : review.surveys.of(read).variants()) {
            if (reading.readsRecord()) {
                Answers answers = reading.answers().copy();
                Expansion writing = new Expansion(review.surveys.unknowns(), write, answers);
                if (Variant.of(writing, answers)
                        .filter(variant -> variant.allows() == Variant.Allows.ALL)
                        .isPresent()) {
                    review.add(Rule.OPEN_WRITES, write, writing.mode(), CheckMessage.OPEN_WRITES, writing.mode());
                    return;
                }
            }
        }
    }

    private void hiddenReferences(Role role, ObjectName hidden) {
        for (Reference reference : inDocuments.computeIfAbsent(
                hidden,
                unused -> References.to(
                        review.metadata, hidden, review.metadata.objects().of(Kind.DOCUMENT)))) {
            ObjectName document = reference.table().object();
            if (References.guard(reference, role, review.rights, review.surveys)
                            .filter(guard -> guard != References.Guard.FOLLOWS)
                            .isPresent()
                    && !document.equals(hidden)) {
                review.add(Finding.of(
                        Rule.HIDDEN_REFERENCES,
                        review.place(role, document, Right.READ),
                        "",
                        CheckMessage.HIDDEN_REFERENCES,
                        List.of(role, reference.table() + "." + reference.field(), hidden)));
            }
        }
    }
}
