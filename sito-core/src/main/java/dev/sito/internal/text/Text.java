package dev.sito.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A message whose language is not chosen yet. Arguments may be texts themselves, or lists. */
public record Text(Phrase phrase, List<Object> arguments) {
    private static final Pattern ARGUMENT = Pattern.compile("\\{(\\d)}");
    private static final int LONGEST_ARGUMENT = 300;
    private static final Map<String, Properties> TRANSLATIONS = new ConcurrentHashMap<>();

    public String in(Language language) {
        String pattern =
                translations(phrase.getDeclaringClass(), language).getProperty(phrase.name(), phrase.english());
        return ARGUMENT.matcher(pattern)
                .replaceAll(match ->
                        Matcher.quoteReplacement(render(arguments.get(Integer.parseInt(match.group(1))), language)));
    }

    /** Translations lie beside their catalogue, as {@code Catalogue_uk.properties}. */
    static Properties translations(Class<?> catalogue, Language language) {
        return TRANSLATIONS.computeIfAbsent(catalogue.getSimpleName() + "_" + language.code() + ".properties", file -> {
            Properties properties = new Properties();
            try (InputStream stream = catalogue.getResourceAsStream(file)) {
                if (stream != null) {
                    properties.load(new InputStreamReader(stream, UTF_8));
                }
            } catch (IOException exception) {
                throw new UncheckedIOException(exception);
            }
            return properties;
        });
    }

    private static String render(Object argument, Language language) {
        if (argument instanceof Text text) {
            return text.in(language);
        }
        if (argument instanceof Failure failure) {
            return failure.describe(language);
        }
        if (argument instanceof Collection<?> items) {
            return items.stream().map(item -> render(item, language)).collect(joining(", "));
        }
        String text = argument.toString();
        return text.length() > LONGEST_ARGUMENT ? text.substring(0, LONGEST_ARGUMENT) + "…" : text;
    }

    @Override
    public String toString() {
        return in(Language.EN);
    }
}
