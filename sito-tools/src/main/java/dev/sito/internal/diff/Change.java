package dev.sito.internal.diff;

import dev.sito.internal.text.Text;
import java.util.List;

/**
 * One change of access.
 *
 * @param role empty for what holds for every role
 * @param object empty for a default of the role
 * @param right a right's English name, or the name of a default
 * @param fields those that it bears on; empty for all
 */
public record Change(String role, String object, String right, List<String> fields, Verdict verdict, Text reason) {}
