/** What is done around a statement's SQL: hierarchies, tabular sections, totals and presentations. It reads only through ordinary queries. */
@NullMarked
package dev.sito.internal.result;

import org.jspecify.annotations.NullMarked;
