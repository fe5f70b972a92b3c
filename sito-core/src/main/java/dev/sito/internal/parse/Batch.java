package dev.sito.internal.parse;

import dev.sito.internal.text.Source;
import java.util.List;

/** The statements of a text. Their offsets are in {@code source}, which is the text without a module's quotes and margins. */
public record Batch(Source source, List<Statement> statements) {}
