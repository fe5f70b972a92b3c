package dev.sito.internal.bsl.run;

import static dev.sito.internal.model.Value.UNDEFINED;

import dev.sito.internal.bsl.data.Manager;
import dev.sito.internal.bsl.session.CallState;
import dev.sito.internal.bsl.syntax.Body;
import dev.sito.internal.bsl.syntax.Expression;
import dev.sito.internal.bsl.syntax.Method;
import dev.sito.internal.bsl.syntax.Name;
import dev.sito.internal.bsl.syntax.Parser;
import dev.sito.internal.bsl.value.Arguments;
import dev.sito.internal.bsl.value.Meter;
import dev.sito.internal.bsl.value.RunMessage;
import dev.sito.internal.bsl.value.Variable;
import dev.sito.internal.bsl.value.Vocabulary;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Source;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The variables of one running body, and what its names mean. */
final class Frame {
    final Machine machine;
    final CallState call;
    final Meter meter = Meter.current();
    private final @Nullable Routine routine;
    private final Body body;
    private final Map<String, Variable> variables = new HashMap<>();
    private @Nullable Frame outer;
    private @Nullable Function<List<Variable>, Object> proceed;

    /** Statements that the engine gives belong to no {@code routine}. */
    Frame(Machine machine, CallState call, @Nullable Routine routine, Body body) {
        this.machine = machine;
        this.call = call;
        this.routine = routine;
        this.body = body;
        body.declared().forEach(name -> variables.put(name.key(), new Variable(UNDEFINED)));
    }

    /** {@code proceed} is what ProceedWithCall runs, in a method that an extension has put in another's place. */
    void bind(
            List<Method.Parameter> parameters,
            List<Variable> arguments,
            @Nullable Function<List<Variable>, Object> proceed) {
        this.proceed = proceed;
        for (int index = 0; index < parameters.size(); index++) {
            Variable given = index < arguments.size() ? arguments.get(index) : new Variable(UNDEFINED);
            Method.Parameter parameter = parameters.get(index);
            variables.put(parameter.name().key(), parameter.byValue() ? new Variable(given.get()) : given);
        }
    }

    /** Gives what Return gives, or else Undefined. */
    Object run() {
        return new StatementRunner(this).run(body.statements());
    }

    /** Execute. The code sees this frame's variables, and its own new ones end with it. */
    void execute(String code) {
        Source source = computed("Execute", code);
        inside(source, Parser.statements(source), Frame::run);
    }

    /** A variable's value, or what else the name stands for. */
    Object read(Name name) {
        Variable variable = existing(name);
        if (variable != null) {
            return variable.get();
        }
        Object value = property(name);
        if (value == null) {
            throw Failure.badInput(RunMessage.UNKNOWN_NAME.of(name));
        }
        return value;
    }

    /** The variable to assign to, which is made if there is none. */
    Variable variable(Name name) {
        Variable variable = declared(name);
        return variable != null ? variable : variables.computeIfAbsent(name.key(), key -> new Variable(UNDEFINED));
    }

    /**
     * A name that the body assigns to is a variable from the start. One that also means something else is a variable
     * only from the assignment on: older code uses names that later platforms have taken, and those of client modules.
     */
    @Nullable
    Variable existing(Name name) {
        Variable variable = declared(name);
        return variable == null && body.assigned().contains(name.key()) && property(name) == null
                ? variable(name)
                : variable;
    }

    private @Nullable Variable declared(Name name) {
        Variable own = variables.get(name.key());
        return own == null && outer != null ? outer.existing(name) : own;
    }

    /** Calls a method that is named with no dot. */
    Object invoke(Arguments arguments) {
        Name name = arguments.method();
        Routine own = routine == null ? null : routine.module().visible(name, routine.layer());
        if (own != null) {
            return machine.call(own, arguments);
        }
        Object result = ofPlatform(arguments);
        if (result == null) {
            result = machine.modules
                    .globalWith(name)
                    .map(module -> machine.callExported(module, arguments))
                    .orElseThrow(() -> Failure.badInput(RunMessage.UNKNOWN_NAME.of(name)));
        }
        return result;
    }

    private @Nullable Object ofPlatform(Arguments arguments) {
        String english = Vocabulary.english(arguments.method());
        return switch (english) {
            case "Eval" -> evaluate(arguments.text(0));
            case "ProceedWithCall" -> proceed == null ? null : proceed.apply(givenVariables(arguments));
            case "RefreshReusableValues" -> {
                machine.forgetReusedValues();
                yield UNDEFINED;
            }
            default -> {
                Manager manager = manager();
                Object result = manager == null ? null : manager.callOwn(english, arguments);
                yield result == null ? machine.globals.call(arguments) : result;
            }
        };
    }

    private static List<Variable> givenVariables(Arguments arguments) {
        return arguments.variables().stream()
                .map(given -> given == null ? new Variable(UNDEFINED) : given)
                .toList();
    }

    private Object evaluate(String code) {
        Source source = computed("Eval", code);
        Expression expression = Parser.expression(source);
        return inside(
                source, new Body(List.of(), List.of(), Set.of()), inner -> new Evaluator(inner).value(expression));
    }

    private Source computed(String name, String code) {
        // A syntax tree takes many times the memory of its text.
        Meter.items(code.length());
        return call.computed(name, code);
    }

    private Object inside(Source source, Body code, Function<Frame, Object> work) {
        Frame inner = new Frame(machine, call.calling(source), routine, code);
        inner.outer = this;
        return machine.session.within(inner.call, () -> work.apply(inner));
    }

    /** A manager module also has its manager's predefined items. */
    private @Nullable Object property(Name name) {
        Object global = machine.globals.property(name);
        if (global != null) {
            return global;
        }
        LinkedModule module = machine.modules.common(name).orElse(null);
        if (module != null) {
            return new CommonModuleValue(machine, module);
        }
        Manager manager = manager();
        return manager == null ? null : manager.property(name);
    }

    private @Nullable Manager manager() {
        ObjectName owner = routine == null ? null : routine.module().owner();
        return owner == null ? null : Manager.of(machine.session, owner);
    }
}
