package dev.sito.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where some text was written. Text that came through templates has one step for each. */
public record Place(List<Step> steps) {
    private static final int EXCERPT_BEFORE = 80;
    private static final int EXCERPT_LENGTH = 260;

    /**
     * One line of one file.
     *
     * @param column counts from 0 in {@code lineText}; negative where it is not known
     */
    public record Step(
            String file,
            int line,
            String lineText,
            int column,
            @Nullable Text note) {}

    public static Place of(String file, int line, String lineText, int column) {
        return new Place(List.of(new Step(file, line, lineText, column, null)));
    }

    public static Place of(String file, int line) {
        return of(file, line, "", -1);
    }

    public Failure failure(Text problem) {
        return Failure.badInput(problem).at(this);
    }

    public Step last() {
        return steps.get(steps.size() - 1);
    }

    public Place noting(Text note) {
        List<Step> noted = new ArrayList<>(steps);
        Step last = last();
        noted.set(noted.size() - 1, new Step(last.file, last.line, last.lineText, last.column, note));
        return new Place(noted);
    }

    public Place then(Place next) {
        return new Place(Stream.concat(steps.stream(), next.steps.stream()).toList());
    }

    String describe(Language language) {
        StringBuilder text = new StringBuilder();
        for (Step step : steps) {
            text.append(text.isEmpty() ? "\n  " : "\n  → ").append(step.file);
            if (step.line > 0) {
                text.append(':').append(step.line);
            }
            if (step.note != null) {
                text.append(step.file.isEmpty() ? "" : ", ").append(step.note.in(language));
            }
            appendExcerpt(text, step);
        }
        return text.toString();
    }

    private static void appendExcerpt(StringBuilder text, Step step) {
        String line = step.lineText.replaceAll("\\p{Cntrl}", " ").stripTrailing();
        if (line.isEmpty()) {
            return;
        }
        int indent = line.length() - line.stripLeading().length();
        int column = Math.min(step.column, line.length());
        int from = Math.max(indent, line.length() - indent > EXCERPT_LENGTH ? column - EXCERPT_BEFORE : 0);
        int to = Math.min(line.length(), from + EXCERPT_LENGTH);
        String lead = from > indent ? "…" : "";
        text.append("\n      ").append(lead).append(line, from, to).append(to < line.length() ? "…" : "");
        if (column >= from) {
            text.append("\n      ")
                    .append(" ".repeat(lead.length() + column - from))
                    .append('^');
        }
    }
}
