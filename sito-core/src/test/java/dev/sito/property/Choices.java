package dev.sito.property;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * The decisions of a generator: random at first, and then replayed from a tree that {@link Shrinker} has edited. Any
 * tree gives a valid case, because a missing decision counts as 0, and generators put their simplest option first.
 *
 * <p>jqwik does not serve here: what may be generated depends on the tables in scope, and it shrinks such values poorly.
 */
final class Choices {
    /** The decisions behind one part of a case, such as a condition, and those of the parts inside it. */
    record Node(String label, List<Integer> numbers, List<Node> children) {
        static Node empty(String label) {
            return new Node(label, new ArrayList<>(), new ArrayList<>());
        }

        long weight() {
            return 1
                    + numbers.stream().mapToLong(Integer::longValue).sum()
                    + children.stream().mapToLong(Node::weight).sum();
        }
    }

    private final SplittableRandom random;
    private final List<Construct> notes = new ArrayList<>();
    private Node made = Node.empty("case");
    private Node given;
    private Construct target;
    private Map<String, Integer> partsTaken = new HashMap<>();

    Choices(long seed) {
        this.random = new SplittableRandom(seed);
    }

    Choices(Node given) {
        this.random = null;
        this.given = given;
    }

    Node made() {
        return made;
    }

    int below(int bound) {
        return recorded(random == null ? replayed() % bound : random.nextInt(bound));
    }

    /** Makes the decisions that lead to a construct likelier, until the next call. Null aims at none. */
    void aimAt(Construct construct) {
        target = construct;
    }

    /** As {@link #below}, but most often {@code option} if that leads to the construct that is aimed at. */
    int below(int bound, int option, Construct... leadsTo) {
        boolean steered = random != null && Arrays.asList(leadsTo).contains(target) && random.nextInt(3) > 0;
        return steered ? recorded(option) : below(bound);
    }

    boolean oneIn(int times, Construct... leadsTo) {
        return below(times, times - 1, leadsTo) == times - 1;
    }

    /** Only for judging an attempt of {@link #preferring}, since it is not recorded. */
    boolean byChance(int oneIn) {
        return random.nextInt(oneIn) == 0;
    }

    <T> T pick(List<T> options) {
        return options.get(below(options.size()));
    }

    /** An edit inside a part leaves the decisions of all other parts as they were. */
    <T> T part(String label, Supplier<T> generator) {
        Node outerMade = made;
        Node outerGiven = given;
        Map<String, Integer> outerTaken = partsTaken;
        made = Node.empty(label);
        outerMade.children().add(made);
        if (random == null) {
            given = given.children().stream()
                    .filter(child -> child.label().equals(label))
                    .skip(partsTaken.merge(label, 1, Integer::sum) - 1L)
                    .findFirst()
                    .orElse(Node.empty(label));
            partsTaken = new HashMap<>();
        }
        try {
            return generator.get();
        } finally {
            made = outerMade;
            given = outerGiven;
            partsTaken = outerTaken;
        }
    }

    /** Items that shrinking can drop. Each keeps its first index. */
    <T> List<T> list(String label, int size, IntFunction<T> item) {
        return part("list of " + label, () -> {
            List<T> items = new ArrayList<>();
            int count = random == null ? given.children().size() : size;
            while (items.size() < count) {
                items.add(part(label, () -> item.apply(recorded(random == null ? replayed() : items.size()))));
            }
            return items;
        });
    }

    /** The first attempt that is wanted, or else the last. A replay makes only that one. */
    <T> T preferring(String label, int attempts, Supplier<T> generator, Predicate<T> wanted) {
        for (int attempt = 1; ; attempt++) {
            List<Construct> noted = List.copyOf(notes);
            T result = part(label, generator);
            if (random == null || attempt == attempts || wanted.test(result)) {
                return result;
            }
            made.children().remove(made.children().size() - 1);
            notes.clear();
            notes.addAll(noted);
        }
    }

    /** Records that the case holds a construct. */
    void note(Construct construct) {
        notes.add(construct);
    }

    <T> T noting(Construct construct, T result) {
        note(construct);
        return result;
    }

    /** Those since the last call. */
    List<Construct> takeNotes() {
        List<Construct> taken = List.copyOf(notes);
        notes.clear();
        return taken;
    }

    private int replayed() {
        int index = made.numbers().size();
        return index < given.numbers().size() ? given.numbers().get(index) : 0;
    }

    private int recorded(int number) {
        made.numbers().add(number);
        return number;
    }
}
