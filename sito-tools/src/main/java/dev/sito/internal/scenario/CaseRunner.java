package dev.sito.internal.scenario;

import dev.sito.internal.data.DataFile;
import dev.sito.internal.data.ValueReader;
import dev.sito.internal.engine.CallStack;
import dev.sito.internal.engine.Engine;
import dev.sito.internal.engine.Login;
import dev.sito.internal.engine.Presentations;
import dev.sito.internal.engine.Transactions;
import dev.sito.internal.engine.UserSession;
import dev.sito.internal.model.Value;
import dev.sito.internal.result.Result;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Language;
import dev.sito.internal.text.Place;
import dev.sito.internal.text.Text;
import dev.sito.internal.yaml.Node;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Runs the cases of a file on an engine that already holds their data. */
public final class CaseRunner {
    private final Engine engine;
    private final Map<String, Value> parameters;
    private final boolean specialise;
    private @Nullable Coverage coverage;

    /** {@code parameters} are session parameters for every case; a case's own win. */
    public CaseRunner(Engine engine, Map<String, Value> parameters, boolean specialise) {
        this.specialise = specialise;
        this.engine = engine;
        this.parameters = parameters;
    }

    public CaseRunner measuring(Coverage wanted) {
        coverage = wanted;
        wanted.include(engine.metadata());
        return this;
    }

    public List<Outcome> run(CaseFile file, Consumer<Outcome> progress) {
        List<Outcome> outcomes = new ArrayList<>();
        for (CaseFile.Case scenario : file.cases()) {
            long start = System.nanoTime();
            Failure problem = run(scenario);
            outcomes.add(
                    new Outcome(file.path(), scenario.name(), problem, Duration.ofNanos(System.nanoTime() - start)));
            progress.accept(outcomes.get(outcomes.size() - 1));
        }
        return outcomes;
    }

    private @Nullable Failure run(CaseFile.Case scenario) {
        UserSession session;
        try {
            session = engine.session(login(scenario.session()));
        } catch (Failure failure) {
            // No step has run, so the case can pass only if each of them expects this.
            return firstMismatch(scenario, step -> judge(step.expectation(), failure));
        }
        if (coverage != null) {
            coverage.follow(session);
        }
        // It is never committed, so the next case starts from the same data.
        Transactions.Scope undone = scenario.writes() ? session.transactions().begin() : null;
        try (undone) {
            return firstMismatch(scenario, step -> run(step, session));
        }
    }

    private static @Nullable Failure firstMismatch(
            CaseFile.Case scenario, Function<CaseFile.Step, Optional<Text>> mismatch) {
        for (CaseFile.Step step : scenario.steps()) {
            Optional<Text> found = mismatch.apply(step);
            if (found.isPresent()) {
                return Place.of(
                                step.body().position().file(),
                                step.body().position().line() + 1)
                        .failure(found.get());
            }
        }
        return null;
    }

    private Optional<Text> run(CaseFile.Step step, UserSession session) {
        try {
            return session.calls()
                    .within(
                            step.privileged()
                                    ? CallStack.Sort.PRIVILEGED
                                    : step.interactive() ? CallStack.Sort.INTERACTIVE : CallStack.Sort.PLAIN,
                            () -> attempt(step, session));
        } catch (Failure failure) {
            return judge(step.expectation(), failure);
        }
    }

    private Login login(Node.Mapping session) {
        Map<String, Value> own = new HashMap<>(parameters);
        own.putAll(DataFile.parameters(engine.metadata(), session.entriesOf("parameters")));
        return new Login(
                session.find("user").map(Node::text).orElse(null),
                session.find("roles")
                        .map(roles -> DataFile.roles(engine.metadata(), roles.oneOrMany()))
                        .orElse(null),
                own,
                session.flag("privileged"),
                false,
                specialise);
    }

    private Optional<Text> attempt(CaseFile.Step step, UserSession session) {
        switch (step.action()) {
            case QUERY -> {
                return query(step, session);
            }
            case LOAD -> new RecordSteps(session).load(step.body());
            case WRITE -> new RecordSteps(session).write(step.body());
            case DELETE -> new RecordSteps(session).delete(step.body());
        }
        return unmetFailure(step.expectation(), CaseMessage.STEP_PASSED.of());
    }

    private Optional<Text> query(CaseFile.Step step, UserSession session) {
        ValueReader values = new ValueReader(engine.metadata());
        Map<String, Value> arguments = new HashMap<>();
        step.arguments().forEach(argument -> arguments.put(argument.name(), values.read(argument.value())));
        Result result = session.list(step.body().source(), arguments);
        if (step.expectation() instanceof CaseFile.Rows expected) {
            return new RowComparison(values, Presentations.of(session, result)).difference(expected.rows(), result);
        }
        return unmetFailure(
                step.expectation(), CaseMessage.QUERY_GAVE.of(result.rows().size()));
    }

    private static Optional<Text> unmetFailure(CaseFile.Expectation expectation, Text instead) {
        if (expectation instanceof CaseFile.ErrorText error) {
            return Optional.of(CaseMessage.NO_ERROR.of(error.part(), instead));
        }
        return expectation instanceof CaseFile.Denied
                ? Optional.of(CaseMessage.NOT_DENIED.of(instead))
                : Optional.empty();
    }

    /** An error's text may be in any language, so that a file passes whoever runs it. */
    private static Optional<Text> judge(CaseFile.Expectation expectation, Failure failure) {
        if (failure.reason() == Failure.Reason.DATABASE) {
            throw failure;
        }
        if (expectation instanceof CaseFile.ErrorText error) {
            boolean matches = Arrays.stream(Language.values())
                    .anyMatch(language -> failure.describe(language).contains(error.part()));
            return matches ? Optional.empty() : Optional.of(CaseMessage.OTHER_ERROR.of(error.part(), failure));
        }
        if (expectation instanceof CaseFile.Denied) {
            return failure.reason() == Failure.Reason.DENIED
                    ? Optional.empty()
                    : Optional.of(CaseMessage.NOT_AN_ACCESS_ERROR.of(failure));
        }
        return Optional.of(CaseMessage.FAILED.of(failure));
    }
}
