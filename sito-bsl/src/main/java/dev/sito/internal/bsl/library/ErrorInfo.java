package dev.sito.internal.bsl.library;

import static dev.sito.internal.model.Value.UNDEFINED;

import dev.sito.internal.bsl.syntax.Name;
import dev.sito.internal.bsl.value.Arguments;
import dev.sito.internal.bsl.value.BslType;
import dev.sito.internal.bsl.value.PlatformObject;
import dev.sito.internal.bsl.value.RunMessage;
import dev.sito.internal.bsl.value.ScriptException;
import dev.sito.internal.bsl.value.Vocabulary;
import dev.sito.internal.text.Language;
import dev.sito.internal.text.Place;
import dev.sito.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** What code can learn of the exception that it handles. The texts of the platform's own exceptions are Sito's. */
final class ErrorInfo extends PlatformObject {
    private final @Nullable ScriptException exception;
    private final Language language;

    /** The global property ErrorProcessing. */
    static final class Processing extends PlatformObject {
        @Override
        public BslType type() {
            return BslType.named("ErrorProcessing");
        }

        @Override
        public @Nullable Object call(String method, Arguments arguments) {
            return switch (method) {
                case "BriefErrorDescription" -> arguments.as(0, ErrorInfo.class).brief();
                case "DetailErrorDescription" ->
                    arguments.as(0, ErrorInfo.class).detailed();
                default -> null;
            };
        }
    }

    ErrorInfo(@Nullable ScriptException exception, Language language) {
        this.exception = exception;
        this.language = language;
    }

    String brief() {
        if (exception == null) {
            return "";
        }
        Text problem = exception.problem();
        // A message cuts long arguments, and the code's own text must stay whole.
        return problem.phrase() == RunMessage.RAISED
                ? (String) problem.arguments().get(0)
                : problem.in(language);
    }

    String detailed() {
        if (exception == null) {
            return "";
        }
        Place.Step step = exception.place().steps().get(0);
        return "{" + step.file() + "(" + step.line() + ")}: " + brief();
    }

    @Override
    public BslType type() {
        return BslType.named("ErrorInfo");
    }

    @Override
    public @Nullable Object property(Name name) {
        return switch (Vocabulary.english(name)) {
            case "Description" -> brief();
            case "Cause" -> UNDEFINED;
            case "LineNumber" ->
                exception == null ? 0 : exception.place().steps().get(0).line();
            default -> null;
        };
    }
}
