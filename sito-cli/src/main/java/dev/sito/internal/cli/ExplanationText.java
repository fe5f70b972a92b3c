package dev.sito.internal.cli;

import static java.util.stream.Collectors.joining;

import dev.sito.internal.explain.Culprits;
import dev.sito.internal.explain.Explanation;
import dev.sito.internal.explain.Shown;
import dev.sito.internal.explain.ShownParameter;
import dev.sito.internal.explain.Step;
import dev.sito.internal.parameters.ParameterMessage;
import dev.sito.internal.text.Language;
import dev.sito.internal.text.Text;
import java.io.PrintWriter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Prints explanations for a person. */
final class ExplanationText {
    private static final int LONGEST_CONDITION = 140;

    private final PrintWriter out;
    private final Language language;
    private final boolean allBranches;

    ExplanationText(PrintWriter out, Language language, boolean allBranches) {
        this.out = out;
        this.language = language;
        this.allBranches = allBranches;
    }

    void print(Explanation explanation) {
        line(0, explanation.summary());
        warn(explanation.parameters());
        for (Explanation.Check check : explanation.checks()) {
            out.println();
            marked(
                    0,
                    check.allowed(),
                    check.afterChange()
                            ? say(DebugMessage.CHECK_AFTER.of(check.right()))
                            : check.right().toString());
            for (Explanation.RoleVerdict role : check.roles().stream()
                    .filter(Explanation.RoleVerdict::grants)
                    .toList()) {
                marked(
                        1,
                        role.allowed(),
                        say(
                                role.restrictions().isEmpty()
                                        ? DebugMessage.ROLE_BECAUSE.of(role.name(), role.reason())
                                        : DebugMessage.ROLE.of(role.name())));
                role.restrictions().forEach(this::print);
            }
            List<String> idle = check.roles().stream()
                    .filter(role -> !role.grants())
                    .map(Explanation.RoleVerdict::name)
                    .toList();
            if (!idle.isEmpty()) {
                line(1, DebugMessage.ROLES_WITHOUT.of(idle));
            }
        }
        printAfterGap(explanation.parameters());
    }

    void print(Culprits.Report report) {
        line(0, report.summary());
        warn(report.parameters());
        for (Culprits.Found table : report.tables()) {
            table.records().forEach(record -> line(1, record.summary()));
            if (!table.complete()) {
                line(1, DebugMessage.MORE_RECORDS.of());
            }
        }
        printAfterGap(report.parameters());
    }

    /** Prints nothing where there are none. */
    void print(int depth, List<ShownParameter> parameters) {
        if (!parameters.isEmpty()) {
            line(depth, ParameterMessage.HEADING.of());
            parameters.forEach(parameter -> line(depth + 1, parameter.line(language)));
        }
    }

    private void printAfterGap(List<ShownParameter> parameters) {
        if (!parameters.isEmpty()) {
            out.println();
        }
        print(0, parameters);
    }

    private void warn(List<ShownParameter> parameters) {
        ShownParameter.warning(parameters).ifPresent(warning -> line(0, warning));
    }

    void line(int depth, Text text) {
        line(depth, say(text));
    }

    private void print(Explanation.Traced restriction) {
        marked(
                2,
                restriction.allowed(),
                say(DebugMessage.RESTRICTION.of(restriction.place().file() + ":"
                                + restriction.place().line()))
                        + (restriction.fields().isEmpty()
                                ? ""
                                : " " + say(CliMessage.FOR_FIELDS.of(restriction.fields()))));
        List<Explanation.Branch> shown = restriction.branches().stream()
                .filter(branch -> branch.taken() || allBranches)
                .distinct()
                .toList();
        shown.forEach(branch -> line(
                3,
                (branch.taken() ? "#If ✓ " : "#If ✗ ")
                        + (allBranches || branch.condition().length() <= LONGEST_CONDITION
                                ? branch.condition()
                                : branch.condition().substring(0, LONGEST_CONDITION) + "…")));
        long passed = restriction.branches().stream()
                .filter(branch -> !branch.taken())
                .count();
        if (passed > 0 && !allBranches) {
            line(3, DebugMessage.BRANCHES_PASSED.of(passed));
        }
        restriction.branches().stream()
                .flatMap(branch -> branch.settings().stream())
                .distinct()
                .forEach(setting -> line(3, setting.toString()));
        if (restriction.condition() == null) {
            line(3, restriction.reason());
        } else {
            print(restriction.condition(), 3);
        }
    }

    private void print(Step step, int depth) {
        marked(
                depth,
                step.holds(),
                say(step.text())
                        + (step.values().isEmpty()
                                ? ""
                                : step.values().stream().map(Shown::toString).collect(joining(", ", "   [", "]"))));
        step.children().forEach(child -> print(child, depth + 1));
    }

    private void marked(int depth, @Nullable Boolean holds, String text) {
        line(depth, (holds == null ? "? " : holds ? "✓ " : "✗ ") + text);
    }

    private void line(int depth, String text) {
        out.println("  ".repeat(depth) + Terminal.oneLine(text));
    }

    private String say(Text text) {
        return text.in(language);
    }
}
