package dev.sito.internal.json;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.util.regex.Pattern;

/** Words the errors of the JSON parser. */
public final class JsonErrors {
    /** The library's messages name its settings, which users cannot change. */
    private static final Pattern JAVA_SETTING = Pattern.compile(
            ", from `[^`]*+`|: enable `.*| \\((start marker|for \\w+ starting) at .*| \\(not recognized as one since.*");

    private JsonErrors() {}

    public static String problem(JsonProcessingException exception) {
        return JAVA_SETTING
                .matcher(exception.getOriginalMessage().lines().findFirst().orElse(""))
                .replaceAll("");
    }
}
