package dev.sito.internal.bsl.run;

import static dev.sito.internal.model.Value.UNDEFINED;
import static java.util.Objects.requireNonNull;

import dev.sito.internal.bsl.syntax.Name;
import dev.sito.internal.bsl.syntax.Statement;
import dev.sito.internal.bsl.value.BslType;
import dev.sito.internal.bsl.value.Conversions;
import dev.sito.internal.bsl.value.PlatformObject;
import dev.sito.internal.bsl.value.RunMessage;
import dev.sito.internal.bsl.value.ScriptException;
import dev.sito.internal.bsl.value.Unsupported;
import dev.sito.internal.bsl.value.Variable;
import dev.sito.internal.text.Failure;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Runs the statements of one frame. */
final class StatementRunner {
    /** How a statement has ended. */
    private enum Flow {
        NEXT,
        BREAK,
        CONTINUE,
        RETURN,
        GOTO
    }

    private final Frame frame;
    private final Evaluator evaluator;
    private Object returned = UNDEFINED;
    private @Nullable Name label;

    StatementRunner(Frame frame) {
        this.frame = frame;
        this.evaluator = new Evaluator(frame);
    }

    Object run(List<Statement> body) {
        if (block(body) == Flow.GOTO) {
            throw Failure.badInput(RunMessage.UNKNOWN_LABEL.of(requireNonNull(label)));
        }
        return returned;
    }

    /** Goto leaves blocks until one has the label. */
    private Flow block(List<Statement> statements) {
        frame.meter.enter();
        try {
            int next = 0;
            while (next < statements.size()) {
                Flow flow = statement(statements.get(next++));
                if (flow != Flow.NEXT) {
                    next = flow == Flow.GOTO ? indexOfLabel(statements) : -1;
                }
                if (next < 0) {
                    return flow;
                }
            }
            return Flow.NEXT;
        } finally {
            frame.meter.leave();
        }
    }

    private int indexOfLabel(List<Statement> statements) {
        String key = requireNonNull(label).key();
        return IntStream.range(0, statements.size())
                .filter(index -> statements.get(index) instanceof Statement.Label own
                        && own.name().key().equals(key))
                .findFirst()
                .orElse(-1);
    }

    private Flow statement(Statement statement) {
        frame.call.moveTo(statement.at());
        frame.meter.step();
        if (statement instanceof Statement.Assign assign) {
            evaluator.assign(assign.target(), assign.value());
        } else if (statement instanceof Statement.Invoke invoke) {
            evaluator.value(invoke.call());
        } else if (statement instanceof Statement.Execute execute) {
            String code = evaluator.text(execute.code());
            frame.call.moveTo(execute.at());
            frame.execute(code);
        } else if (statement instanceof Statement.Raise raise) {
            throw raised(raise);
        } else if (statement instanceof Statement.Handler handler) {
            throw Unsupported.of(handler.keyword());
        } else if (!(statement instanceof Statement.Label)) {
            return control(statement);
        }
        return Flow.NEXT;
    }

    private Flow control(Statement statement) {
        if (statement instanceof Statement.If choice) {
            for (Statement.Branch branch : choice.branches()) {
                if (evaluator.isTrue(branch.condition())) {
                    return block(branch.body());
                }
            }
            return block(choice.otherwise());
        }
        if (statement instanceof Statement.Return exit) {
            returned = exit.value() == null ? UNDEFINED : evaluator.value(exit.value());
            return Flow.RETURN;
        }
        if (statement instanceof Statement.Loop loop) {
            return repeat(loop.body(), iterations(loop));
        }
        if (statement instanceof Statement.Try attempt) {
            return attempt(attempt);
        }
        if (statement instanceof Statement.Goto jump) {
            label = jump.label();
            return Flow.GOTO;
        }
        return statement instanceof Statement.Break ? Flow.BREAK : Flow.CONTINUE;
    }

    /** {@code begins} prepares the iteration with a number from 0, and says whether there is one. */
    private Flow repeat(List<Statement> body, IntPredicate begins) {
        for (int number = 0; begins.test(number); number++) {
            Flow flow = block(body);
            if (flow == Flow.BREAK) {
                break;
            }
            if (flow == Flow.RETURN || flow == Flow.GOTO) {
                return flow;
            }
        }
        return Flow.NEXT;
    }

    private IntPredicate iterations(Statement.Loop loop) {
        if (loop instanceof Statement.For counting) {
            return counting(counting);
        }
        if (loop instanceof Statement.ForEach each) {
            return items(each);
        }
        return number -> evaluator.isTrue(((Statement.While) loop).condition());
    }

    /** The last value is computed once, and the body may change the counter. */
    private IntPredicate counting(Statement.For loop) {
        Variable counter = frame.variable(loop.counter());
        counter.set(Conversions.toNumber(evaluator.value(loop.first())));
        BigDecimal last = Conversions.toNumber(evaluator.value(loop.last()));
        return number -> {
            if (number > 0) {
                counter.set(Conversions.toNumber(counter.get()).add(BigDecimal.ONE));
            }
            return Conversions.toNumber(counter.get()).compareTo(last) <= 0;
        };
    }

    private IntPredicate items(Statement.ForEach loop) {
        Object collection = evaluator.value(loop.collection());
        frame.call.moveTo(loop.at());
        if (!(collection instanceof PlatformObject object)) {
            throw new ScriptException(RunMessage.NOT_A_COLLECTION.of(BslType.of(collection)));
        }
        List<?> items = object.items();
        if (items == null) {
            throw Unsupported.of("For Each … In " + object.type());
        }
        Variable item = frame.variable(loop.item());
        return number -> {
            if (number < items.size()) {
                item.set(requireNonNull(items.get(number)));
            }
            return number < items.size();
        };
    }

    private Flow attempt(Statement.Try attempt) {
        try {
            return block(attempt.body());
        } catch (ScriptException exception) {
            ScriptException outer = frame.call.handled();
            frame.call.handle(frame.call.locate(exception));
            try {
                return block(attempt.handler());
            } finally {
                frame.call.handle(outer);
            }
        }
    }

    private RuntimeException raised(Statement.Raise raise) {
        if (raise.arguments().isEmpty()) {
            return Objects.requireNonNullElseGet(frame.call.handled(), () -> Unsupported.of("Raise"));
        }
        String text = evaluator.text(raise.arguments().get(0));
        frame.call.moveTo(raise.at());
        return new ScriptException(RunMessage.RAISED.of(text));
    }
}
