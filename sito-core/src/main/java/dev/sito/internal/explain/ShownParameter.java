package dev.sito.internal.explain;

import dev.sito.internal.engine.UserSession;
import dev.sito.internal.model.Value;
import dev.sito.internal.parameters.Origin;
import dev.sito.internal.parameters.ParameterMessage;
import dev.sito.internal.parameters.ParameterValue;
import dev.sito.internal.text.Language;
import dev.sito.internal.text.Text;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A session parameter or a functional option, with its origin. Its value is as a person would read it, or null if it is unset. */
public record ShownParameter(String name, @Nullable String value, Origin origin) {
    /** Those that the session has read. References are named with no restrictions, so this is for administrators. */
    public static List<ShownParameter> usedBy(UserSession session) {
        return of(session, session.usedParameters());
    }

    public static List<ShownParameter> of(UserSession session, Map<String, ParameterValue> values) {
        Wordings wordings = new Wordings(session);
        return values.entrySet().stream()
                .map(entry -> {
                    Value value = entry.getValue().value();
                    String text = value == null ? null : wordings.of(value).replace('\n', ' ');
                    return new ShownParameter(
                            entry.getKey(), text, entry.getValue().origin());
                })
                .toList();
    }

    /** Names the guesses, and the values that a session module set before it stopped, if there are any. */
    public static Optional<Text> warning(List<ShownParameter> parameters) {
        return warning(parameters.stream()
                .filter(parameter -> !parameter.origin().certain())
                .map(ShownParameter::name));
    }

    public static Optional<Text> warning(Map<String, ParameterValue> values) {
        return warning(values.entrySet().stream()
                .filter(entry -> !entry.getValue().origin().certain())
                .map(Map.Entry::getKey));
    }

    private static Optional<Text> warning(Stream<String> uncertain) {
        List<String> names = uncertain.map(name -> "&" + name).toList();
        return names.isEmpty() ? Optional.empty() : Optional.of(ParameterMessage.UNCERTAIN.of(names));
    }

    public String line(Language language) {
        String shown = value == null ? ": " + ParameterMessage.NOT_SET.of().in(language) : " = " + value;
        return "&" + name + shown + "   [" + origin.description().in(language) + "]";
    }
}
