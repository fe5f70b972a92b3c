package dev.sito.internal.bsl.run;

import static dev.sito.internal.model.Value.UNDEFINED;

import dev.sito.internal.bsl.collection.BslArray;
import dev.sito.internal.bsl.library.GlobalContext;
import dev.sito.internal.bsl.session.CallState;
import dev.sito.internal.bsl.session.Session;
import dev.sito.internal.bsl.syntax.Method;
import dev.sito.internal.bsl.syntax.Parser;
import dev.sito.internal.bsl.value.Arguments;
import dev.sito.internal.bsl.value.Conversions;
import dev.sito.internal.bsl.value.Meter;
import dev.sito.internal.bsl.value.PlatformObject;
import dev.sito.internal.bsl.value.RunLimits;
import dev.sito.internal.bsl.value.RunMessage;
import dev.sito.internal.bsl.value.ScriptException;
import dev.sito.internal.bsl.value.Unsupported;
import dev.sito.internal.bsl.value.ValueObject;
import dev.sito.internal.bsl.value.Variable;
import dev.sito.internal.code.Host;
import dev.sito.internal.code.Interpreter;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Value;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Source;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs code for one session: the calls from the engine, and those between methods. */
final class Machine implements Interpreter.Execution {
    private static final String HANDLER = "SessionParametersSetting";

    private record CachedCall(Routine routine, List<Object> arguments) {}

    final Session session;
    final Modules modules;
    final GlobalContext globals;
    private final RunLimits limits;
    private final Map<CachedCall, Object> reusedValues = new HashMap<>();
    private int entries;

    Machine(Metadata metadata, Modules modules, Host host, RunLimits limits) {
        this.session =
                new Session(metadata, host, (object, arguments) -> callExported(modules.manager(object), arguments));
        this.modules = modules;
        this.globals = new GlobalContext(session);
        this.limits = limits;
    }

    @Override
    public void start() {
        handle(() -> UNDEFINED);
    }

    @Override
    public void setParameters(List<String> names) {
        handle(() -> BslArray.of(names));
    }

    @Override
    public Value evaluate(Source statements) {
        return enter(statements, () -> {
            Frame frame = new Frame(this, session.call(), null, Parser.statements(statements));
            return session.values().toModel(frame.run());
        });
    }

    /** Null where the module does not export the method. */
    @Nullable
    Object callExported(LinkedModule module, Arguments arguments) {
        Routine routine = module.exported(arguments.method());
        if (routine == null) {
            return null;
        }
        if (!module.reusesValues()
                || !routine.is(Method.Modifier.FUNCTION)
                || arguments.values().stream().anyMatch(Machine::canChange)) {
            return call(routine, arguments);
        }
        CachedCall key = new CachedCall(routine, arguments.values());
        Object value = reusedValues.get(key);
        if (value == null) {
            value = call(routine, arguments);
            Meter.items(1L + arguments.size());
            reusedValues.put(key, value);
        }
        return value;
    }

    void forgetReusedValues() {
        reusedValues.clear();
    }

    /** A procedure gives Undefined. */
    Object call(Routine routine, Arguments arguments) {
        List<Method.Parameter> parameters = routine.method().header().parameters();
        if (arguments.size() > parameters.size()) {
            throw Failure.badInput(RunMessage.TOO_MANY_ARGUMENTS.of(arguments.method(), parameters.size()));
        }
        List<Variable> variables = new ArrayList<>();
        for (Method.Parameter parameter : parameters) {
            Variable given = arguments.variable(variables.size());
            Value otherwise = Objects.requireNonNullElse(parameter.defaultValue(), UNDEFINED);
            variables.add(given == null ? new Variable(Conversions.ofScalar(otherwise)) : given);
        }
        return proceed(routine, routine.module().interceptions(routine), variables);
    }

    /** Runs the outermost of the interceptions around the rest. An event's {@code original} handler may be absent. */
    private Object proceed(@Nullable Routine original, List<Interception> interceptions, List<Variable> variables) {
        if (interceptions.isEmpty()) {
            return original == null ? UNDEFINED : run(original, variables, null);
        }
        Interception outermost = interceptions.get(0);
        Routine extension = outermost.routine();
        Function<List<Variable>, Object> rest =
                given -> proceed(original, interceptions.subList(1, interceptions.size()), given);
        return switch (outermost.sort()) {
            case BEFORE -> {
                run(extension, variables, null);
                yield rest.apply(variables);
            }
            case AFTER -> {
                Object result = rest.apply(variables);
                run(extension, variables, null);
                yield result;
            }
            case AROUND -> run(extension, variables, rest);
            case CHANGE -> {
                if (original == null || interceptions.size() > 1) {
                    // The copy would leave out what earlier extensions do, and the platform's order is not on record.
                    throw Unsupported.of(
                            "&ChangeAndValidate " + extension.method().name());
                }
                original.module().validate(outermost, original);
                yield run(extension, variables, null);
            }
        };
    }

    private Object run(Routine routine, List<Variable> variables, @Nullable Function<List<Variable>, Object> proceed) {
        CallState call = session.call().calling(routine.source());
        call.moveTo(routine.method().name().at());
        return session.within(call, () -> {
            Frame frame = new Frame(this, call, routine, routine.method().body());
            frame.bind(routine.method().header().parameters(), variables, proceed);
            return frame.run();
        });
    }

    /** An extension handles the event through an annotation, or with a handler of its own that runs after the others. */
    private void handle(Supplier<Object> argument) {
        LinkedModule module = modules.session();
        enter(Source.of(module.name(), 0, ""), () -> {
            List<Routine> handlers = module.handlers(HANDLER);
            List<Variable> variables = List.of(new Variable(argument.get()));
            proceed(handlers.isEmpty() ? null : handlers.get(0), module.interceptions(HANDLER), variables);
            handlers.stream().skip(1).forEach(handler -> run(handler, List.of(new Variable(argument.get())), null));
            return UNDEFINED;
        });
    }

    /** A call from the engine, which may come while other code of the session is waiting for a parameter. */
    private <T> T enter(Source source, Supplier<T> work) {
        return Meter.run(limits, meter -> {
            entries++;
            try {
                return session.within(CallState.first(source), work);
            } catch (ScriptException exception) {
                throw exception.place().failure(RunMessage.UNCAUGHT.of(exception.problem()));
            } catch (StackOverflowError | OutOfMemoryError exhausted) {
                // The limits are for Java's usual sizes, and this thread may have been given less.
                throw Failure.badInput(RunMessage.OUT_OF_MEMORY.of(), exhausted);
            } finally {
                if (--entries == 0) {
                    session.changes().rollBackAll();
                }
            }
        });
    }

    private static boolean canChange(Object value) {
        return value instanceof PlatformObject && !(value instanceof ValueObject);
    }
}
