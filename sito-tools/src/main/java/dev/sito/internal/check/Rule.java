package dev.sito.internal.check;

import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Text;
import java.util.Locale;
import java.util.stream.Stream;

/** What a finding is about. The ids are public: CI files and baselines name them. */
public enum Rule {
    BROKEN_SOURCE("broken-source", Severity.ERROR),
    BROKEN_RESTRICTION("broken-restriction", Severity.ERROR),
    MISSING_TEMPLATE("missing-template", Severity.ERROR),
    MISSING_OBJECT("missing-object", Severity.ERROR),
    BROKEN_QUERY("broken-query", Severity.ERROR),
    CANCELLED_RESTRICTION("cancelled-restriction", Severity.WARNING),
    MODULE_BYPASSED("module-bypassed", Severity.WARNING),
    MODULE_OFF("module-off", Severity.WARNING),
    USER_IN_NO_GROUP("user-in-no-group", Severity.WARNING),
    DIFFERENT_RESTRICTIONS("different-restrictions", Severity.WARNING),
    TEMPLATE_DRIFT("template-drift", Severity.WARNING),
    OPEN_UPDATE("open-update", Severity.WARNING),
    OPEN_INSERT("open-insert", Severity.WARNING),
    OPEN_WRITES("open-writes", Severity.WARNING),
    RESTRICTED_FULL_ACCESS("restricted-full-access", Severity.WARNING),
    ALWAYS_TRUE("always-true", Severity.WARNING),
    ALWAYS_FALSE("always-false", Severity.WARNING),
    HIDDEN_FOLDERS("hidden-folders", Severity.WARNING),
    HIDDEN_REFERENCES("hidden-references", Severity.WARNING),
    MISSING_DEPENDENCY("missing-dependency", Severity.WARNING),
    FOREIGN_RIGHT("foreign-right", Severity.WARNING),
    DANGEROUS_RIGHT("dangerous-right", Severity.WARNING),
    MISSING_INDEX("missing-index", Severity.WARNING),
    BEYOND_DIMENSIONS("beyond-dimensions", Severity.WARNING),
    UNFIT_BRANCH("unfit-branch", Severity.WARNING),
    REPORT_WITHOUT_ALLOWED("report-without-allowed", Severity.WARNING),
    UNREACHED_BRANCH("unreached-branch", Severity.NOTE),
    ASSEMBLED_QUERY("assembled-query", Severity.NOTE),
    OUTSIDE_TABLE("outside-temporary-table", Severity.NOTE);

    public enum Severity {
        ERROR,
        WARNING,
        NOTE;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private final String id;
    private final Severity severity;

    Rule(String id, Severity severity) {
        this.id = id;
        this.severity = severity;
    }

    public static Rule withId(String id) {
        return Stream.of(values())
                .filter(rule -> rule.id.equals(id))
                .findFirst()
                .orElseThrow(() -> Failure.badInput(CheckMessage.UNKNOWN_RULE.of(id))
                        .suggesting(id, Stream.of(values()).map(Rule::id).toList()));
    }

    public String id() {
        return id;
    }

    public Severity severity() {
        return severity;
    }

    public Text remedy() {
        return Remedy.valueOf(name()).of();
    }
}
