/** Finds the queries in a configuration's modules, reports and dynamic lists. */
@NullMarked
package dev.sito.internal.sources;

import org.jspecify.annotations.NullMarked;
