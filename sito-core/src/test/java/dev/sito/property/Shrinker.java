package dev.sito.property;

import dev.sito.property.Choices.Node;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Makes a failing case smaller by editing the decisions behind it, for as long as it fails in the same way. */
final class Shrinker {
    private static final long SECONDS = Long.getLong("sito.shrink.seconds", 120);

    private final Function<Choices, Property.Case> generator;
    private final String where;
    private final Set<String> tried = new HashSet<>();
    private final long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(SECONDS);
    private Node best;
    private String text;
    private Throwable failure;

    Shrinker(Function<Choices, Property.Case> generator, String where, Node decisions, String text, Throwable failure) {
        this.generator = generator;
        this.where = where;
        this.best = decisions;
        this.text = text;
        this.failure = failure;
    }

    AssertionError smallestFailure() {
        // A level at a time, so that large parts go before time is spent inside them.
        for (int before = Integer.MAX_VALUE; text.length() < before; ) {
            before = text.length();
            for (int depth = 0; shrinkAt(List.of(), depth); depth++) {
                if (System.nanoTime() - deadline > 0) {
                    break;
                }
            }
        }
        return new AssertionError(
                failure.getMessage() + "\n\nThe smallest case found, on " + where + ":\n" + text, failure);
    }

    /** Returns whether there is any node that deep. The last part goes first, since it may be all that needs the others. */
    private boolean shrinkAt(List<Integer> path, int depth) {
        if (depth == 0) {
            shrink(path);
            return true;
        }
        boolean any = false;
        for (int index = at(path).children().size() - 1; index >= 0; index--) {
            if (index < at(path).children().size()) {
                any |= shrinkAt(Stream.concat(path.stream(), Stream.of(index)).toList(), depth - 1);
            }
        }
        return any;
    }

    private void shrink(List<Integer> path) {
        Node node = at(path);
        if (accepts(path, unused -> Node.empty(node.label()))) {
            return;
        }
        if (node.label().startsWith("list of ")) {
            dropItems(path);
        }
        for (Node inner : nearest(node, node.label()).toList()) {
            if (accepts(path, unused -> inner)) {
                shrink(path);
                return;
            }
        }
        for (int index = 0; index < at(path).numbers().size(); index++) {
            int place = index;
            if (at(path).numbers().get(place) != 0) {
                accepts(path, edited -> withZero(edited, place));
            }
        }
    }

    private void dropItems(List<Integer> path) {
        for (int size = at(path).children().size() / 2; size > 0; size /= 2) {
            for (int end = at(path).children().size(); end > 0; end -= size) {
                int from = Math.max(0, end - size);
                int to = end;
                accepts(path, list -> without(list, from, to));
            }
        }
    }

    private boolean accepts(List<Integer> path, UnaryOperator<Node> edit) {
        if (System.nanoTime() - deadline > 0) {
            return false;
        }
        Choices choices = new Choices(edited(best, path, edit));
        Property.Case candidate = generator.apply(choices);
        int longer = candidate.text().length() - text.length();
        boolean smaller = longer < 0 || (longer == 0 && choices.made().weight() < best.weight());
        if (!smaller || !(candidate.text().equals(text) || (tried.add(candidate.text()) && failsAlike(candidate)))) {
            return false;
        }
        best = choices.made();
        text = candidate.text();
        return true;
    }

    private boolean failsAlike(Property.Case candidate) {
        try {
            candidate.checks().get(where).run();
            return false;
        } catch (AssertionError | RuntimeException other) {
            boolean alike = kind(other).equals(kind(failure));
            failure = alike ? other : failure;
            return alike;
        }
    }

    /** The first words of a message say what is wrong, and the rest speak of the case. */
    private static String kind(Throwable failure) {
        return failure.getClass() + String.valueOf(failure.getMessage()).strip().split("[:\"\\d\\n]", 2)[0];
    }

    private Node at(List<Integer> path) {
        Node node = best;
        for (int index : path) {
            node = index < node.children().size() ? node.children().get(index) : Node.empty("");
        }
        return node;
    }

    private static Stream<Node> nearest(Node node, String label) {
        return node.children().stream()
                .flatMap(child -> child.label().equals(label) ? Stream.of(child) : nearest(child, label));
    }

    private static Node edited(Node node, List<Integer> path, UnaryOperator<Node> edit) {
        if (path.isEmpty()) {
            return edit.apply(node);
        }
        List<Node> children = new ArrayList<>(node.children());
        if (path.get(0) < children.size()) {
            children.set(path.get(0), edited(children.get(path.get(0)), path.subList(1, path.size()), edit));
        }
        return new Node(node.label(), node.numbers(), children);
    }

    private static Node withZero(Node node, int index) {
        List<Integer> numbers = new ArrayList<>(node.numbers());
        numbers.set(index, 0);
        return new Node(node.label(), numbers, node.children());
    }

    private static Node without(Node list, int from, int to) {
        List<Node> items = new ArrayList<>(list.children());
        items.subList(from, to).clear();
        return new Node(list.label(), list.numbers(), items);
    }
}
