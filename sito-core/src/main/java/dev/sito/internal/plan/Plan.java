package dev.sito.internal.plan;

import dev.sito.internal.bind.BoundQuery;
import java.util.List;

/**
 * A planned query, not yet restricted. Each column takes as many of the relation's outputs as its types have parts.
 *
 * @param scans every stored table that the text names, those in conditions that folding has dropped included
 */
public record Plan(Relation relation, List<BoundQuery.Column> columns, List<Input.Scan> scans) {}
