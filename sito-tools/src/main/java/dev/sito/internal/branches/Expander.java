package dev.sito.internal.branches;

import dev.sito.internal.inspect.RoleRestriction;
import dev.sito.internal.logic.Answers;
import dev.sito.internal.text.Directive;
import dev.sito.internal.text.Language;
import dev.sito.internal.text.Scanning;
import dev.sito.internal.text.Source;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Expands one restriction many times, and puts the arguments into its templates only once. */
public final class Expander {
    private final Unknowns unknowns;
    private final RoleRestriction restriction;
    private final Map<Integer, Source> calls = new HashMap<>();
    private long work;

    public Expander(Unknowns unknowns, RoleRestriction restriction) {
        this.unknowns = unknowns;
        this.restriction = restriction;
    }

    public Expansion expand(Answers answers) {
        return expand(answers, new Branch());
    }

    /** The branches that it meets are added under {@code root}. */
    Expansion expand(Answers answers, Branch root) {
        return new Expansion(unknowns, restriction, answers, root, this::called);
    }

    /**
     * The restriction's own text with its own conditions decided, and then the text of each template that it calls. Equal sketches
     * expand alike under any further answers. Empty where that cannot be told.
     */
    public Optional<List<String>> sketch(Answers answers) {
        List<String> parts = new ArrayList<>();
        Expansion own = new Expansion(unknowns, restriction, answers, new Branch(), (offset, substituted) -> {
            parts.add(called(offset, substituted).text());
            return Source.of("", 1, "\0");
        });
        // A template may end the caller's own branch with a bare #Else, or call one that differs.
        Language language = unknowns.metadata().language();
        boolean whole = parts.stream()
                .noneMatch(text -> Scanning.splitsChoice(text, 0, text.length(), language) || callsAnother(text));
        parts.add(own.text());
        return whole
                        && !own.isRefused()
                        && !restriction.restriction().source().text().contains("\0")
                ? Optional.of(parts)
                : Optional.empty();
    }

    /** How many characters of templates it has gone through. */
    public long work() {
        return work;
    }

    private Source called(int offset, Supplier<Source> substituted) {
        Source body = calls.computeIfAbsent(offset, unused -> substituted.get());
        work += body.text().length();
        return body;
    }

    private boolean callsAnother(String text) {
        return IntStream.iterate(text.indexOf('#'), hash -> hash >= 0, hash -> text.indexOf('#', hash + 1))
                .mapToObj(hash -> Scanning.wordAfter(text, hash))
                .distinct()
                .anyMatch(word -> Directive.spelled(word, unknowns.metadata().language()) == null && !word.isEmpty());
    }
}
