package dev.sito.internal.sources;

import dev.sito.internal.text.Source;
import dev.sito.internal.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A query's text where it was found.
 *
 * @param assembly what shows that code changes the text before it runs; null for a whole one
 * @param ofReport whether it belongs to a report
 */
public record FoundQuery(Source text, @Nullable Text assembly, boolean ofReport) {}
