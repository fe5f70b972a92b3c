package dev.sito.internal.model;

import java.util.Map;
import java.util.Set;

/** The properties of a common module. {@link SourceCode} has its text. */
public record CommonModule(String name, Set<Flag> flags, Reuse reuse) {
    /** By the English names of the platform's properties. */
    public static final Map<String, Flag> FLAGS_BY_PROPERTY = Map.of(
            "Global", Flag.GLOBAL,
            "Server", Flag.SERVER,
            "ServerCall", Flag.SERVER_CALL,
            "ExternalConnection", Flag.EXTERNAL_CONNECTION,
            "ClientManagedApplication", Flag.CLIENT_MANAGED_APPLICATION,
            "ClientOrdinaryApplication", Flag.CLIENT_ORDINARY_APPLICATION,
            "Privileged", Flag.PRIVILEGED);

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
