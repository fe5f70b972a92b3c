package dev.sito.internal.bsl.run;

import dev.sito.internal.bsl.value.Arguments;
import dev.sito.internal.bsl.value.BslType;
import dev.sito.internal.bsl.value.RunMessage;
import dev.sito.internal.bsl.value.ValueObject;
import dev.sito.internal.text.Failure;

/** A common module as a value. */
final class CommonModuleValue extends ValueObject {
    private final Machine machine;
    private final LinkedModule module;

    CommonModuleValue(Machine machine, LinkedModule module) {
        this.machine = machine;
        this.module = module;
    }

    @Override
    public BslType type() {
        return BslType.named("CommonModule");
    }

    /** A dump may have been cut down, so a missing method stops the code and is no exception of its own. */
    @Override
    public Object call(String method, Arguments arguments) {
        Object result = machine.callExported(module, arguments);
        if (result == null) {
            throw Failure.badInput(RunMessage.NOT_EXPORTED.of(module.name(), arguments.method()));
        }
        return result;
    }

    @Override
    protected Object content() {
        return module;
    }
}
