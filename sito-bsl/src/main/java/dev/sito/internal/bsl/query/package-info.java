/** Queries, their results and selections. */
@NullMarked
package dev.sito.internal.bsl.query;

import org.jspecify.annotations.NullMarked;
