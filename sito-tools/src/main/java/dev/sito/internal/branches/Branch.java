package dev.sito.internal.branches;

import dev.sito.internal.logic.Formula;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One outcome of a condition that reads settings, under the outcomes that lead to it. */
final class Branch {
    final @Nullable Branch parent;
    final String condition;
    final boolean holds;

    /** What must be so for the text in it to be kept. */
    final Formula path;

    final int depth;

    private final Map<String, List<Branch>> children = new LinkedHashMap<>();

    Branch() {
        this(null, "", true, Formula.TRUE);
    }

    private Branch(@Nullable Branch parent, String condition, boolean holds, Formula path) {
        this.parent = parent;
        this.condition = condition;
        this.holds = holds;
        this.path = path;
        this.depth = parent == null ? 0 : parent.depth + 1;
    }

    /** Makes the other outcome known too. */
    Branch child(String text, Formula formula, boolean outcome) {
        return children.computeIfAbsent(
                        text,
                        unused -> List.of(
                                new Branch(this, text, true, Formula.all(path, formula)),
                                new Branch(this, text, false, Formula.all(path, Formula.not(formula)))))
                .get(outcome ? 0 : 1);
    }

    /** Those known to lie under it, in the order of the text. */
    List<Branch> descendants() {
        List<Branch> found = new ArrayList<>();
        Deque<Branch> rest = new ArrayDeque<>(List.of(this));
        while (!rest.isEmpty()) {
            Branch next = rest.pop();
            found.add(next);
            List<Branch> under =
                    next.children.values().stream().flatMap(List::stream).toList();
            for (int index = under.size() - 1; index >= 0; index--) {
                rest.push(under.get(index));
            }
        }
        return found.subList(1, found.size());
    }

    @Override
    public String toString() {
        String text = condition.strip().replaceAll("\\s+", " ");
        return holds ? text : "NOT (" + text + ")";
    }
}
