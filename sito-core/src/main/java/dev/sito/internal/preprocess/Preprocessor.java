package dev.sito.internal.preprocess;

import static java.util.Objects.requireNonNull;

import dev.sito.internal.bind.Parameters;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Role;
import dev.sito.internal.model.Value;
import dev.sito.internal.parse.Parser;
import dev.sito.internal.text.Directive;
import dev.sito.internal.text.Language;
import dev.sito.internal.text.Limits;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.Names;
import dev.sito.internal.text.Place;
import dev.sito.internal.text.Scanning;
import dev.sito.internal.text.Source;
import dev.sito.internal.text.Spelled;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Expands one restriction: calls its templates, and keeps the branches that the session's settings choose. */
public final class Preprocessor {
    /** A text that a condition sought in a setting and did not find, when the output had reached {@code offset}. */
    public record Miss(String setting, String sought, int offset) {}

    /** The condition of an {@code #If} or {@code #ElseIf}, with its arguments put in, and the settings that decided it. */
    public record Decision(Source condition, Map<String, Value> read, boolean holds) {}

    /** Hears how an expansion goes. */
    public interface Listener {
        default void missed(Miss miss) {}

        default void decided(Decision decision) {}

        /** Hears each directive of an {@code #If}, in dropped branches too, when the output has reached {@code offset}. */
        default void passed(Directive directive, int offset) {}

        /** Lets a tool that has no settings decide a condition in their place. */
        default Optional<Boolean> answer(Source condition) {
            return Optional.empty();
        }

        /** Lets a tool that expands one restriction many times keep the template of its call at {@code offset}, with the arguments put in. */
        default Source called(int offset, Supplier<Source> substituted) {
            return substituted.get();
        }
    }

    /** An {@code #If} whose {@code #EndIf} has not come yet. */
    private static final class Choice {
        final Source source;
        final int at;
        boolean decided;
        boolean active;
        boolean sawElse;

        Choice(Source source, int at, boolean reached) {
            this.source = source;
            this.at = at;
            this.decided = !reached;
        }
    }

    private final Metadata metadata;
    private final Language language;
    private final Role role;
    private final Parameters settings;
    private final Substitution substitution;
    private final Listener listener;
    private final Source own;

    private Preprocessor(
            Metadata metadata,
            Role role,
            ObjectName table,
            Right right,
            Source restriction,
            Parameters settings,
            Listener listener) {
        this.metadata = metadata;
        this.listener = listener;
        this.language = metadata.language();
        this.role = role;
        this.settings = settings;
        this.substitution = new Substitution(language, role, table, right);
        this.own = substitution.ofRestriction(restriction);
    }

    public static Source expand(
            Metadata metadata, Role role, ObjectName table, Right right, Source restriction, Parameters settings) {
        return expand(metadata, role, table, right, restriction, settings, new Listener() {});
    }

    public static Source expand(
            Metadata metadata,
            Role role,
            ObjectName table,
            Right right,
            Source restriction,
            Parameters settings,
            Listener listener) {
        Preprocessor preprocessor = new Preprocessor(metadata, role, table, right, restriction, settings, listener);
        Source expanded = preprocessor.whole(preprocessor.own, 0);
        return new Source(expanded.text(), offset -> withExpandedLine(expanded, offset));
    }

    /** A template's own line does not show what its arguments were. */
    private static Place withExpandedLine(Source expanded, int offset) {
        Place written = expanded.place(offset);
        if (written.steps().size() == 1 || !written.last().lineText().contains("#")) {
            return written;
        }
        Place.Step line = Source.of("", 1, expanded.text()).place(offset).last();
        return written.then(Place.of("", 0, line.lineText(), line.column()).noting(Message.AS_EXPANDED.of()));
    }

    private Source whole(Source source, int depth) {
        Splice output = new Splice(source);
        Deque<Choice> choices = new ArrayDeque<>();
        process(source, depth, choices, output);
        Choice open = choices.peek();
        if (open != null) {
            throw open.source.failure(open.at, Message.IF_NOT_CLOSED.of());
        }
        return output.build();
    }

    private void process(Source source, int depth, Deque<Choice> choices, Splice output) {
        String text = source.text();
        int copied = 0;
        int index = 0;
        int stringEnd = 0;
        while (index < text.length()) {
            char character = text.charAt(index);
            if (character == '"' && index >= stringEnd) {
                stringEnd = Scanning.endOfString(text, index, language);
                if (Scanning.splitsChoice(text, index, stringEnd, language)) {
                    throw source.failure(index, Message.DIRECTIVE_IN_STRING.of());
                }
            }
            boolean doubled = character == '#' && text.startsWith("##", index);
            if (character != '#' || (index < stringEnd && !doubled)) {
                index++;
                continue;
            }
            if (isActive(choices)) {
                output.append(source, copied, doubled ? index + 1 : index);
            }
            index = doubled ? index + 2 : afterHash(source, index, depth, choices, output);
            copied = index;
        }
        if (isActive(choices)) {
            output.append(source, copied, text.length());
        }
    }

    /** Acts on the directive or call at {@code hash}, and returns the offset after it. */
    private int afterHash(Source source, int hash, int depth, Deque<Choice> choices, Splice output) {
        String word = Scanning.wordAfter(source.text(), hash);
        Directive directive = Directive.spelled(word, language);
        if (directive != null && directive.branches()) {
            // Without the space, the words on both sides of a dropped branch would become one.
            output.append(" ", source, hash);
            listener.passed(directive, output.length());
            return branch(directive, source, hash, hash + 1 + word.length(), depth, choices, output.length());
        }
        Role.Template template = role.templates().get(Names.fold(word));
        if (!isActive(choices)) {
            return hash + 1;
        }
        if (template == null) {
            List<String> known = new ArrayList<>(
                    role.templates().values().stream().map(Role.Template::name).toList());
            known.addAll(Spelled.spellings(Directive.values(), language));
            throw source.failure(hash, Message.UNKNOWN_TEMPLATE.of(word)).suggesting(word, known);
        }
        if (depth == Limits.TEMPLATE_DEPTH) {
            throw template.source().failure(0, Message.TEMPLATES_TOO_DEEP.of(template.name(), Limits.TEMPLATE_DEPTH));
        }
        Call call = Call.read(source, hash, language);
        Supplier<Source> body = () -> substitution.ofTemplate(template, call, source, hash);
        process(source.equals(own) ? listener.called(hash, body) : body.get(), depth + 1, choices, output);
        return call.end();
    }

    private int branch(
            Directive directive, Source source, int hash, int end, int depth, Deque<Choice> choices, int written) {
        if (directive == Directive.IF) {
            if (choices.size() == Limits.NESTING) {
                throw source.failure(hash, Message.TOO_DEEP.of(Limits.NESTING));
            }
            choices.push(new Choice(source, hash, isActive(choices)));
        }
        Choice choice = choices.peek();
        if (choice == null || directive == Directive.THEN || (choice.sawElse && directive != Directive.END_IF)) {
            throw source.failure(
                    hash, Message.DIRECTIVE_MISPLACED.of(source.text().substring(hash, end)));
        }
        if (directive == Directive.END_IF) {
            choices.pop();
            return end;
        }
        choice.sawElse = directive == Directive.ELSE;
        int then = choice.sawElse ? end : findThen(source, hash, end);
        choice.active = !choice.decided && (choice.sawElse || holds(source.slice(end, then), depth, written));
        choice.decided |= choice.active;
        return choice.sawElse ? end : Names.endOfName(source.text(), then + 1);
    }

    private int findThen(Source source, int hash, int start) {
        String text = source.text();
        int index = start;
        while (index < text.length()) {
            char character = text.charAt(index);
            Directive directive =
                    character == '#' ? Directive.spelled(Scanning.wordAfter(text, index), language) : null;
            if (directive == Directive.THEN) {
                return index;
            }
            if (directive != null && directive.branches()) {
                break;
            }
            index = character == '"' ? Scanning.endOfString(text, index, language) : index + 1;
        }
        throw source.failure(hash, Message.THEN_MISSING.of());
    }

    private boolean holds(Source condition, int depth, int written) {
        Source expanded = condition.text().indexOf('#') < 0 ? condition : whole(condition, depth);
        Optional<Boolean> answer = listener.answer(expanded);
        if (answer.isPresent()) {
            return answer.get();
        }
        Map<String, Value> read = new LinkedHashMap<>();
        Parameters recording = name -> {
            read.put(name, settings.value(name));
            return requireNonNull(read.get(name));
        };
        boolean holds = new Conditions(
                        metadata,
                        expanded,
                        recording,
                        (setting, sought) -> listener.missed(new Miss(setting, sought, written)))
                .holds(Parser.condition(expanded, language));
        listener.decided(new Decision(expanded, read, holds));
        return holds;
    }

    private static boolean isActive(Deque<Choice> choices) {
        Choice innermost = choices.peek();
        return innermost == null || innermost.active;
    }
}
