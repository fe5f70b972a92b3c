package dev.sito.internal.text;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Anything that stops an operation and can be told to a person: what, where, and what to try. */
@SuppressWarnings("serial")
public final class Failure extends RuntimeException {
    public enum Reason {
        BAD_INPUT,
        DENIED,
        /** Another transaction is in the way, or has been there first. */
        CONFLICT,
        DATABASE
    }

    private final Reason reason;
    private final Text problem;
    private @Nullable Text context;
    private @Nullable Place place;
    private List<Text> advice = List.of();

    private Failure(Reason reason, Text problem, @Nullable Throwable cause) {
        super(null, cause);
        this.reason = reason;
        this.problem = problem;
    }

    public static Failure badInput(Text problem) {
        return new Failure(Reason.BAD_INPUT, problem, null);
    }

    public static Failure badInput(Text problem, Throwable cause) {
        return new Failure(Reason.BAD_INPUT, problem, cause);
    }

    public static Failure denied(Text problem) {
        return new Failure(Reason.DENIED, problem, null);
    }

    public static Failure conflict(Text problem) {
        return new Failure(Reason.CONFLICT, problem, null);
    }

    public static Failure database(Text problem, Throwable cause) {
        return new Failure(Reason.DATABASE, problem, cause);
    }

    public Reason reason() {
        return reason;
    }

    /** Whether it comes from the state of the database, and says nothing of the text that was being run. */
    public boolean isOfDatabase() {
        return reason == Reason.DATABASE || reason == Reason.CONFLICT;
    }

    /** What went wrong, with no advice and no quoted text. */
    public Text problem() {
        return problem;
    }

    /** The restriction that is broken, if that is what it tells of. The rest of it then quotes the role's text. */
    public Optional<Text> brokenRestriction() {
        return Optional.ofNullable(context)
                .filter(doing -> reason == Reason.BAD_INPUT && doing.phrase() == Message.IN_RESTRICTION);
    }

    public Optional<Place> place() {
        return Optional.ofNullable(place);
    }

    /** Says where, unless that is already known more exactly. */
    public Failure at(Place where) {
        if (place == null) {
            place = where;
        }
        return this;
    }

    /** Says what was being done, unless that is already known more exactly. */
    public Failure within(Text doing) {
        if (context == null) {
            context = doing;
        }
        return this;
    }

    public Failure advising(Text remedy) {
        advice = List.of(remedy);
        return this;
    }

    /** Keeps the advice that it has, and gives this after it. */
    public Failure alsoAdvising(Text remedy) {
        advice = Stream.concat(advice.stream(), Stream.of(remedy)).toList();
        return this;
    }

    /** Offers the candidate nearest to what was written, or all of them where they are few. */
    public Failure suggesting(String written, Collection<String> candidates) {
        Suggestions.advise(written, candidates).ifPresent(this::advising);
        return this;
    }

    public String describe(Language language) {
        String what = problem.in(language);
        StringBuilder text = new StringBuilder();
        if (context == null) {
            text.append(Character.toUpperCase(what.charAt(0))).append(what, 1, what.length());
        } else {
            text.append(context.in(language)).append(": ").append(what);
        }
        // A problem may end in another failure, which is whole already.
        if (problem.arguments().stream().noneMatch(Failure.class::isInstance)) {
            text.append('.');
        }
        advice.forEach(remedy -> text.append(' ').append(remedy.in(language)));
        if (place != null) {
            text.append(place.describe(language));
        }
        return text.toString();
    }

    @Override
    public String getMessage() {
        return describe(Language.EN);
    }
}
