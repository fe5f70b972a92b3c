package dev.sito.internal.preprocess;

import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Role;
import dev.sito.internal.text.Budget;
import dev.sito.internal.text.Directive;
import dev.sito.internal.text.Language;
import dev.sito.internal.text.Limits;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.Names;
import dev.sito.internal.text.Scanning;
import dev.sito.internal.text.Source;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Takes the comments out of a restriction or a template, and puts in its arguments and the current table and right. */
final class Substitution {
    private static final Pattern NUMBER = Pattern.compile("\\s*\\(\\s*(\\d{1,4})\\s*\\)");

    private final Language language;
    private final ObjectName table;
    private final Right right;
    private final Role role;
    private long characters;

    Substitution(Language language, Role role, ObjectName table, Right right) {
        this.language = language;
        this.role = role;
        this.table = table;
        this.right = right;
    }

    Source ofRestriction(Source restriction) {
        return substitute(restriction, restriction, List.of(), List.of());
    }

    Source ofTemplate(Role.Template template, Call call, Source caller, int at) {
        Source own = template.source()
                .relocated(place -> place.noting(Message.TEMPLATE_LINE.of(
                        template.name(),
                        place.last().line() - template.source().place(0).last().line() + 1)));
        return substitute(
                own.relocated(place -> caller.place(at).then(place)), own, template.parameters(), call.arguments());
    }

    /** {@code own} is {@code body} without the way to it, which an argument's place already tells. */
    private Source substitute(Source body, Source own, List<String> parameters, List<Source> arguments) {
        count(body.text().length() + 1L, body, 0);
        String text = Scanning.withoutComments(body.text(), language, true);
        Source clean = new Source(text, body.locator());
        Splice result = new Splice(body, text.length());
        int copied = 0;
        for (int hash = text.indexOf('#'); hash >= 0; hash = text.indexOf('#', Math.max(hash + 1, copied))) {
            if (text.startsWith("##", hash)) {
                hash++;
                continue;
            }
            String word = Scanning.wordAfter(text, hash);
            Directive directive = Directive.spelled(word, language);
            int argument = parameterNamed(word, directive, parameters);
            int end = hash + 1 + (argument < 0 ? word : parameters.get(argument)).length();
            if (argument < 0 && (directive == null || directive.branches())) {
                continue;
            }
            if (argument < 0 && directive == Directive.PARAMETER) {
                Matcher number = NUMBER.matcher(text).region(end, text.length());
                if (!number.lookingAt() || Integer.parseInt(number.group(1)) == 0) {
                    throw body.failure(hash, Message.BAD_PARAMETER_NUMBER.of(word));
                }
                argument = Integer.parseInt(number.group(1)) - 1;
                end = number.end();
            }
            if (argument >= arguments.size()) {
                throw body.failure(hash, Message.ARGUMENT_MISSING.of(argument + 1, arguments.size()));
            }
            result.append(clean, copied, hash);
            if (argument >= 0) {
                int use = hash;
                count(arguments.get(argument).text().length(), body, hash);
                result.append(arguments.get(argument).relocated(place -> place.then(own.place(use))));
            } else {
                result.append(current(directive), body, hash);
            }
            copied = end;
        }
        result.append(clean, copied, text.length());
        return result.build();
    }

    /** A parameter's name may run straight into more text, as in {@code #FieldName}, if that spells nothing else. */
    private int parameterNamed(String word, @Nullable Directive directive, List<String> parameters) {
        int best = -1;
        String folded = parameters.isEmpty() ? "" : Names.fold(word);
        boolean known = directive != null || role.templates().containsKey(folded);
        for (int index = 0; index < parameters.size(); index++) {
            String name = Names.fold(parameters.get(index));
            if ((known ? folded.equals(name) : folded.startsWith(name))
                    && (best < 0 || name.length() > parameters.get(best).length())) {
                best = index;
            }
        }
        return best;
    }

    private String current(@Nullable Directive directive) {
        if (directive == Directive.CURRENT_TABLE) {
            return table.in(language);
        }
        return '"'
                + (directive == Directive.CURRENT_TABLE_NAME
                        ? table.in(language)
                        : right.word().in(language))
                + '"';
    }

    private void count(long added, Source source, int at) {
        Budget.checkCurrent();
        characters += added;
        if (characters > Limits.EXPANSION_CHARACTERS) {
            throw source.failure(at, Message.TEXT_TOO_LONG.of(Limits.EXPANSION_CHARACTERS));
        }
    }
}
