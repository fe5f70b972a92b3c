package dev.sito.internal.check;

import java.util.Locale;

/** What a finding is about. The ids are public: CI files and baselines name them. */
public enum Rule {
    BROKEN_SOURCE("broken-source", Severity.ERROR),
    BROKEN_RESTRICTION("broken-restriction", Severity.ERROR),
    BROKEN_QUERY("broken-query", Severity.ERROR),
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

    public String id() {
        return id;
    }

    public Severity severity() {
        return severity;
    }
}
