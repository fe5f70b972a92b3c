package dev.sito.internal.model;

import java.util.Set;

/** The properties of a common module. {@link SourceCode} has its text. */
public record CommonModule(String name, Set<Flag> flags, Reuse reuse) {
    public enum Flag {
        GLOBAL,
        SERVER,
        SERVER_CALL,
        EXTERNAL_CONNECTION,
        CLIENT_MANAGED_APPLICATION,
        CLIENT_ORDINARY_APPLICATION,
        PRIVILEGED
    }

    /** How long the values that its functions return are kept. */
    public enum Reuse {
        NONE,
        DURING_REQUEST,
        DURING_SESSION
    }
}
