package dev.sito.internal.code;

import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Value;
import dev.sito.internal.text.Source;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;

/**
 * Runs code in the platform's language. Whatever stops the code is a {@link dev.sito.internal.text.Failure} with the
 * module and line as its place. A failure of the database, and any other exception of the {@link Host}, passes through
 * unchanged, and the code's own Try catches neither.
 */
public interface Interpreter {
    /** The one on the class path. */
    static Optional<Interpreter> find() {
        return ServiceLoader.load(Interpreter.class, Interpreter.class.getClassLoader())
                .findFirst();
    }

    /** Reads nothing yet. */
    Program load(Metadata metadata);

    /** A configuration's modules, each parsed on first use and kept. Safe for threads. */
    interface Program {
        Execution begin(Host host);
    }

    /**
     * The code's state for one session: its cached return values, and what it has written. For one thread at a time.
     * {@link Host#parameter} may enter it again while it runs.
     */
    interface Execution {
        /** Calls the session module's handler with Undefined, as at a session's start. Does nothing where there is none. */
        void start();

        /** Calls that handler with an array of the names of parameters that have been read while unset. */
        void setParameters(List<String> names);

        /** Runs statements as the body of a privileged function on the server, and gives what they return. */
        Value evaluate(Source statements);
    }
}
