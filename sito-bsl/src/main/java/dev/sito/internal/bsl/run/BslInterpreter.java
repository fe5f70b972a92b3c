package dev.sito.internal.bsl.run;

import dev.sito.internal.bsl.value.RunLimits;
import dev.sito.internal.code.Interpreter;
import dev.sito.internal.model.Metadata;

/** The interpreter that the engine finds on the class path. */
public final class BslInterpreter implements Interpreter {
    private final RunLimits limits;

    public BslInterpreter() {
        this(RunLimits.USUAL);
    }

    public BslInterpreter(RunLimits limits) {
        this.limits = limits;
    }

    @Override
    public Program load(Metadata metadata) {
        Modules modules = new Modules(metadata);
        return host -> new Machine(metadata, modules, host, limits);
    }
}
