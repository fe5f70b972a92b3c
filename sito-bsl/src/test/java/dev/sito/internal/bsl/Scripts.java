package dev.sito.internal.bsl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sito.internal.bsl.run.BslInterpreter;
import dev.sito.internal.bsl.value.RunLimits;
import dev.sito.internal.bsl.value.RunMessage;
import dev.sito.internal.code.Host;
import dev.sito.internal.code.Interpreter;
import dev.sito.internal.config.Configurations;
import dev.sito.internal.data.DataFile;
import dev.sito.internal.engine.CallStack;
import dev.sito.internal.engine.Engine;
import dev.sito.internal.engine.Login;
import dev.sito.internal.engine.Request;
import dev.sito.internal.engine.UserSession;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Role;
import dev.sito.internal.model.Setting;
import dev.sito.internal.model.Target;
import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
import dev.sito.internal.result.Result;
import dev.sito.internal.result.TableSpace;
import dev.sito.internal.store.Database;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Place;
import dev.sito.internal.text.Source;
import dev.sito.internal.text.Text;
import dev.sito.internal.yaml.Yaml;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.assertj.core.api.SoftAssertions;

/** Runs code against a real engine, for one user, with session parameters kept in a map. */
final class Scripts implements Host, AutoCloseable {
    final Metadata metadata;
    final Engine engine;
    final Map<String, Value> parameters = new LinkedHashMap<>();
    final List<Text> assumptions = new ArrayList<>();
    private final UserSession session;
    private final Set<String> asked = new HashSet<>();
    private Interpreter.Execution execution;
    RunLimits limits = RunLimits.USUAL;

    Scripts(Metadata metadata, Database database, String data) {
        this.metadata = metadata;
        this.engine = new Engine(metadata, database);
        engine.load(DataFile.read(metadata, Yaml.parse("data.yaml", data)));
        this.session = engine.session(Login.of("ann"));
    }

    static Metadata configuration(String yaml) {
        return Configurations.read(Yaml.parse("sito.yaml", yaml));
    }

    static Scripts of(Metadata metadata) {
        return new Scripts(metadata, Database.inMemory(metadata), "users: {ann: {roles: []}}");
    }

    /** Forgets the parameters, and all that earlier code has written. */
    Interpreter.Execution begin() {
        parameters.clear();
        execution = new BslInterpreter(limits).load(metadata).begin(this);
        return execution;
    }

    /** A text with no Return is an expression. */
    Value value(String code) {
        boolean returns = code.contains("Return") || code.contains("Возврат");
        return begin().evaluate(Source.of("test", 1, returns ? code : "Return " + code));
    }

    /** The value as text, or "raises: …" for an exception that Try could have caught, or "stops: …". */
    String outcome(String code) {
        try {
            return Values.text(value(code));
        } catch (Failure failure) {
            Text problem = failure.problem();
            return problem.phrase() == RunMessage.UNCAUGHT
                    ? "raises: " + problem.arguments().get(0)
                    : "stops: " + problem;
        }
    }

    /** Each case is code, {@code ==>} and its {@link #outcome}, which may end in "…". Code may take several lines. */
    void check(String cases) {
        SoftAssertions softly = new SoftAssertions();
        Matcher each = Pattern.compile("(?s)(.*?)==> ?([^\n]*)\n").matcher(cases);
        int end = 0;
        while (each.find()) {
            String code = each.group(1).strip();
            String expected = each.group(2);
            if (expected.endsWith("…")) {
                softly.assertThat(outcome(code))
                        .as("%s", code)
                        .startsWith(expected.substring(0, expected.length() - 1));
            } else {
                softly.assertThat(outcome(code)).as("%s", code).isEqualTo(expected);
            }
            end = each.end();
        }
        assertThat(cases.substring(end)).isBlank();
        softly.assertAll();
    }

    @Override
    public Optional<User> user() {
        return Optional.of(new User(new UUID(0, 7), "ann", "Ann A.", roles()));
    }

    @Override
    public List<User> users() {
        return List.of(user().orElseThrow(), new User(new UUID(0, 8), "bob", "", List.of()));
    }

    @Override
    public List<String> roles() {
        return session.roles().stream().map(Role::name).toList();
    }

    @Override
    public boolean hasRight(Target target, Right right) {
        return session.can(target, right);
    }

    @Override
    public List<Result> query(Source text, Map<String, Value> arguments, TableSpace tables, Mode mode) {
        return session.calls()
                .within(
                        mode == Mode.PRIVILEGED ? CallStack.Sort.INITIALIZER : CallStack.Sort.SAFE,
                        () -> session.listAll(Request.of(text, arguments).using(tables)));
    }

    @Override
    public Optional<Value> parameter(Setting.SessionParameter parameter) {
        if (!parameters.containsKey(parameter.name()) && asked.add(parameter.name())) {
            try {
                execution.setParameters(List.of(parameter.name()));
            } finally {
                asked.remove(parameter.name());
            }
        }
        return Optional.ofNullable(parameters.get(parameter.name()));
    }

    @Override
    public void setParameter(Setting.SessionParameter parameter, Value value, Place place) {
        parameters.put(parameter.name(), parameter.domain().checked(value, parameter.name()));
    }

    @Override
    public void clearParameter(Setting.SessionParameter parameter) {
        parameters.remove(parameter.name());
    }

    @Override
    public void setParameterInCode(Setting.SessionParameter parameter, Place place) {
        clearParameter(parameter);
    }

    @Override
    public void assume(Text assumption) {
        assumptions.add(assumption);
    }

    @Override
    public void close() {
        engine.close();
    }
}
