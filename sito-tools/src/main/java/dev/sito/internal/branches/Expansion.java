package dev.sito.internal.branches;

import dev.sito.internal.inspect.RoleRestriction;
import dev.sito.internal.logic.Answers;
import dev.sito.internal.logic.Formula;
import dev.sito.internal.preprocess.Preprocessor;
import dev.sito.internal.restrict.Outline;
import dev.sito.internal.text.Directive;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.Names;
import dev.sito.internal.text.Place;
import dev.sito.internal.text.Source;
import dev.sito.internal.text.Text;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One run of the preprocessor, with answers in place of settings. */
public final class Expansion {
    /** A colon is no part of the language, and a restriction cannot be many words and nothing else. */
    private static final Pattern LABEL = Pattern.compile("[\\p{L}\\d_ ]*+:");

    private static final Pattern SENTENCE = Pattern.compile("\\s*+(?:\\p{L}++[,.!]?\\s++){4,}+\\p{L}*+[.!]?\\s*+");

    /** The text from an offset on. It is {@code fixed} where the last condition before it read no setting. */
    record Stretch(Branch branch, boolean fixed) {}

    private final Unknowns unknowns;
    private final RoleRestriction restriction;
    private final NavigableMap<Integer, Stretch> stretches = new TreeMap<>();
    private final Set<Branch> taken = new HashSet<>();
    private Source text;
    private @Nullable Failure refusal;
    private int faultAt;

    public Expansion(Unknowns unknowns, RoleRestriction restriction, Answers answers) {
        this(unknowns, restriction, answers, new Branch(), (offset, substituted) -> substituted.get());
    }

    /** {@code calls} gives the text for the template that is called at an offset. */
    Expansion(
            Unknowns unknowns,
            RoleRestriction restriction,
            Answers answers,
            Branch root,
            BiFunction<Integer, Supplier<Source>, Source> calls) {
        this.unknowns = unknowns;
        this.restriction = restriction;
        this.text = restriction.restriction().source();
        stretches.put(0, new Stretch(root, false));
        try {
            text = Preprocessor.expand(
                    unknowns.metadata(),
                    restriction.role(),
                    restriction.table(),
                    restriction.right(),
                    text,
                    unknowns.parameters(answers),
                    new Tracker(answers, calls));
        } catch (Failure failure) {
            refusal = failure;
            faultAt = stretches.lastKey();
        }
    }

    /** Empty if it does not compile with the types of settings that {@code types} pick. */
    public Optional<Outline> outline(Answers types) {
        if (refusal != null) {
            return Optional.empty();
        }
        try {
            // Finding a place in a large template is slow, and few failures are ever shown.
            return Optional.of(plan(
                    new Source(text.text(), offset -> {
                        faultAt = offset;
                        return Place.of("", 0);
                    }),
                    types));
        } catch (Failure failure) {
            return Optional.empty();
        }
    }

    /** Why it does not compile with the likeliest types; empty if it does. */
    public Optional<Failure> failure() {
        try {
            if (refusal != null) {
                throw refusal;
            }
            plan(text, new Answers());
            return Optional.empty();
        } catch (Failure failure) {
            return Optional.of(failure.within(
                    Message.IN_RESTRICTION.of(restriction.role(), restriction.right(), restriction.table())));
        }
    }

    /** Whether the last {@link #outline} stopped at words that the author left to be read as an error. */
    public boolean isProse() {
        return refusal == null
                && (LABEL.matcher(text.text())
                                .region(
                                        Math.min(faultAt, text.text().length()),
                                        text.text().length())
                                .lookingAt()
                        || (SENTENCE.matcher(text.text()).matches() && !beginsAsRestriction()));
    }

    String text() {
        return text.text();
    }

    /** The outcome of the first condition that reads a setting; empty if none does. */
    public String mode() {
        return stretches.values().stream()
                .map(Stretch::branch)
                .filter(branch -> branch.depth == 1)
                .findFirst()
                .map(Branch::toString)
                .orElse("");
    }

    Set<Branch> taken() {
        return taken;
    }

    boolean isRefused() {
        return refusal != null;
    }

    /** Where the last {@link #outline} stopped. A missing piece shows only at the token after it, and a missing field at the one after that. */
    Stretch fault() {
        Stretch at = stretches.floorEntry(faultAt).getValue();
        if (refusal != null || isProse()) {
            return at;
        }
        int before = lastBefore(faultAt);
        int word = before;
        while (word > 0 && Names.startsName(text.text().charAt(word - 1))) {
            word--;
        }
        int dot = lastBefore(word);
        if (dot < word - 1 && text.text().startsWith(".", dot)) {
            return stretches.floorEntry(dot).getValue();
        }
        Stretch previous = stretches.floorEntry(before).getValue();
        return previous.branch.depth > at.branch.depth ? previous : at;
    }

    private int lastBefore(int offset) {
        int index = Math.min(offset, text.text().length()) - 1;
        while (index > 0 && Character.isWhitespace(text.text().charAt(index))) {
            index--;
        }
        return Math.max(0, index);
    }

    /** The name at the fault, as far as the restriction itself or an argument in it has given it; empty for a template's own. */
    String ownNameAtFault() {
        int end = faultAt;
        int part = faultAt;
        while (part < text.text().length() && isOwn(text.place(part))) {
            end = Math.max(part + 1, Names.endOfName(text.text(), part));
            part = text.text().startsWith(".", end) ? end + 1 : text.text().length();
        }
        return text.text().substring(faultAt, end);
    }

    boolean isFaultInTemplate() {
        return text.place(faultAt).steps().size() > 1;
    }

    private static boolean isOwn(Place place) {
        Text note = place.steps().get(0).note();
        return place.steps().size() == 1 || (note != null && note.phrase().equals(Message.ARGUMENT_OF));
    }

    private boolean beginsAsRestriction() {
        return text.text()
                        .substring(0, Math.min(faultAt, text.text().length()))
                        .strip()
                        .split("\\s+", -1)
                        .length
                > 1;
    }

    private Outline plan(Source source, Answers types) {
        return Outline.of(
                unknowns.metadata(),
                unknowns.metadata().table(restriction.table()),
                restriction.right(),
                source,
                unknowns.parameters(types));
    }

    private final class Tracker implements Preprocessor.Listener {
        private final Answers answers;
        private final BiFunction<Integer, Supplier<Source>, Source> calls;
        private final Deque<Stretch> outer = new ArrayDeque<>();
        private int reached;

        Tracker(Answers answers, BiFunction<Integer, Supplier<Source>, Source> calls) {
            this.answers = answers;
            this.calls = calls;
        }

        @Override
        public Source called(int offset, Supplier<Source> substituted) {
            return calls.apply(offset, substituted);
        }

        @Override
        public void passed(Directive directive, int offset) {
            reached = Math.max(reached, offset);
            if (directive == Directive.IF) {
                outer.push(stretches.lastEntry().getValue());
            } else if (directive == Directive.END_IF && !outer.isEmpty()) {
                stretches.put(reached, outer.pop());
            }
        }

        @Override
        public Optional<Boolean> answer(Source condition) {
            Formula formula = unknowns.formula(condition);
            boolean holds = answers.ask(formula);
            Branch around = stretches.lastEntry().getValue().branch;
            Branch branch = Formula.isKnown(formula) ? around : around.child(condition.text(), formula, holds);
            taken.add(branch);
            stretches.put(reached, new Stretch(branch, Formula.isKnown(formula)));
            return Optional.of(holds);
        }
    }
}
