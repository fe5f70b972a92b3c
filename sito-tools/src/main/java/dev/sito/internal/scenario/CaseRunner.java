package dev.sito.internal.scenario;

import dev.sito.internal.data.DataFile;
import dev.sito.internal.data.ValueReader;
import dev.sito.internal.engine.Engine;
import dev.sito.internal.engine.Login;
import dev.sito.internal.engine.Presentations;
import dev.sito.internal.engine.Result;
import dev.sito.internal.engine.UserSession;
import dev.sito.internal.model.Value;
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
import org.jspecify.annotations.Nullable;

/** Runs the cases of a file on an engine that already holds their data. */
public final class CaseRunner {
    private final Engine engine;
    private final Map<String, Value> parameters;
    private final boolean specialise;

    /** {@code parameters} are session parameters for every case; a case's own win. */
    public CaseRunner(Engine engine, Map<String, Value> parameters, boolean specialise) {
        this.specialise = specialise;
        this.engine = engine;
        this.parameters = parameters;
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
        UserSession session = null;
        for (CaseFile.Step step : scenario.steps()) {
            Optional<Text> mismatch;
            try {
                session = session == null ? engine.session(login(scenario.session())) : session;
                UserSession current = session;
                mismatch =
                        step.privileged() ? current.privileged(() -> attempt(step, current)) : attempt(step, current);
            } catch (Failure failure) {
                if (failure.reason() == Failure.Reason.DATABASE) {
                    throw failure;
                }
                mismatch = judge(step.expectation(), failure);
            }
            if (mismatch.isPresent()) {
                return Place.of(
                                step.query().position().file(),
                                step.query().position().line() + 1)
                        .failure(mismatch.get());
            }
        }
        return null;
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
        ValueReader values = new ValueReader(engine.metadata());
        Map<String, Value> arguments = new HashMap<>();
        step.arguments().forEach(argument -> arguments.put(argument.name(), values.read(argument.value())));
        Result result = session.list(step.query().source(), arguments);
        if (step.expectation() instanceof CaseFile.Rows expected) {
            return new RowComparison(values, Presentations.of(session, result)).difference(expected.rows(), result);
        }
        if (step.expectation() instanceof CaseFile.ErrorText error) {
            return Optional.of(
                    CaseMessage.NO_ERROR.of(error.part(), result.rows().size()));
        }
        return step.expectation() instanceof CaseFile.Denied
                ? Optional.of(CaseMessage.NOT_DENIED.of(result.rows().size()))
                : Optional.empty();
    }

    /** An error's text may be in any language, so that a file passes whoever runs it. */
    private static Optional<Text> judge(CaseFile.Expectation expectation, Failure failure) {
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
