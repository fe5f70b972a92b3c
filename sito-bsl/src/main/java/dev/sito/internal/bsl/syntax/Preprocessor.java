package dev.sito.internal.bsl.syntax;

import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Language;
import dev.sito.internal.text.Source;
import dev.sito.internal.text.Word;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Decides the directives of a module. They and the lines that they leave out become spaces, so every other character
 * keeps its offset.
 */
final class Preprocessor {
    /** Which text an extension's changed copy of a method gives. */
    enum Edits {
        APPLIED,
        UNDONE
    }

    private static final Word REGION = platformWord("Region EndRegion", "Область КонецОбласти");
    private static final Word INSERT = platformWord("Insert", "Вставка");
    private static final Word END_INSERT = platformWord("EndInsert", "КонецВставки");
    private static final Word DELETE = platformWord("Delete", "Удаление");
    private static final Word END_DELETE = platformWord("EndDelete", "КонецУдаления");

    /** An #If that is still open. {@code decided} says that no later branch of it can be taken. */
    private record Branch(Name directive, boolean taken, boolean decided) {}

    private final Source source;
    private final Context context;
    private final Edits edits;
    private final Deque<Branch> branches = new ArrayDeque<>();

    /** The directive that began the inserted or deleted lines that are being left out. */
    private @Nullable Name droppedEdit;

    private Preprocessor(Source source, Context context, Edits edits) {
        this.source = source;
        this.context = context;
        this.edits = edits;
    }

    static Source run(Source source, Context context, Edits edits) {
        return source.text().indexOf('#') < 0
                ? source
                : new Source(new Preprocessor(source, context, edits).text(), source.locator());
    }

    private String text() {
        String text = source.text();
        char[] kept = text.toCharArray();
        int start = 0;
        while (start < kept.length) {
            int lineFeed = text.indexOf('\n', start);
            int end = lineFeed < 0 ? kept.length : lineFeed;
            int first = start;
            while (first < end && Lexer.isBlank(kept[first])) {
                first++;
            }
            boolean isDirective = first < end && kept[first] == '#';
            if (isDirective) {
                directive(new Tokens(source, first + 1, endOfDirective(first + 1, end)));
            }
            if (isDirective || !isActive()) {
                Arrays.fill(kept, start, end, ' ');
            }
            start = end + 1;
        }
        if (droppedEdit != null) {
            throw unmatched(droppedEdit);
        }
        if (!branches.isEmpty()) {
            throw unmatched(branches.element().directive());
        }
        return new String(kept);
    }

    /** Only a condition is read to the end of its line. What follows any other directive may be anything. */
    private int endOfDirective(int start, int lineEnd) {
        Token word = new Lexer(source, start, lineEnd).next();
        return word.keyword() == Keyword.IF || word.keyword() == Keyword.ELSIF ? lineEnd : word.end();
    }

    private boolean isActive() {
        return droppedEdit == null && (branches.isEmpty() || branches.element().taken());
    }

    private void directive(Tokens tokens) {
        Keyword keyword = tokens.current().keyword();
        Name name = tokens.word();
        if (droppedEdit != null) {
            droppedEdit = is(name, edits == Edits.APPLIED ? END_DELETE : END_INSERT) ? null : droppedEdit;
        } else if (is(name, edits == Edits.APPLIED ? DELETE : INSERT)) {
            droppedEdit = name;
        } else if (keyword == Keyword.IF) {
            boolean taken = condition(tokens) && isActive();
            branches.push(new Branch(name, taken, taken || !isActive()));
        } else if (keyword == Keyword.ELSIF || keyword == Keyword.ELSE) {
            Branch earlier = close(name);
            boolean taken = (keyword == Keyword.ELSE || condition(tokens)) && !earlier.decided();
            branches.push(new Branch(earlier.directive(), taken, taken || earlier.decided()));
        } else if (keyword == Keyword.END_IF) {
            close(name);
        } else if (Stream.of(REGION, INSERT, END_INSERT, DELETE, END_DELETE).noneMatch(word -> is(name, word))) {
            throw source.failure(name.at(), SyntaxMessage.UNKNOWN_DIRECTIVE.of("#" + name));
        }
    }

    private Branch close(Name directive) {
        if (branches.isEmpty()) {
            throw unmatched(directive);
        }
        return branches.pop();
    }

    private boolean condition(Tokens tokens) {
        boolean value = disjunction(tokens);
        tokens.expect(Keyword.THEN);
        tokens.expectEnd("//");
        return value;
    }

    private boolean disjunction(Tokens tokens) {
        boolean value = conjunction(tokens);
        while (tokens.accept(Keyword.OR)) {
            value |= conjunction(tokens);
        }
        return value;
    }

    private boolean conjunction(Tokens tokens) {
        boolean value = operand(tokens);
        while (tokens.accept(Keyword.AND)) {
            value &= operand(tokens);
        }
        return value;
    }

    private boolean operand(Tokens tokens) {
        tokens.descend();
        boolean value;
        if (tokens.accept(Keyword.NOT)) {
            value = !operand(tokens);
        } else if (tokens.accept("(")) {
            value = disjunction(tokens);
            tokens.expect(")");
        } else {
            value = context.defines(tokens.word());
        }
        tokens.ascend(1);
        return value;
    }

    private Failure unmatched(Name directive) {
        return source.failure(directive.at(), SyntaxMessage.UNMATCHED_DIRECTIVE.of("#" + directive));
    }

    private static boolean is(Name name, Word word) {
        return word.matchesFolded(name.key(), Language.RU);
    }

    private static Word platformWord(String english, String russian) {
        return Word.of(english, russian, russian);
    }
}
