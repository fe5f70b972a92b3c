/** Restricted plans to SQL text and its arguments. */
@NullMarked
package dev.sito.internal.print;

import org.jspecify.annotations.NullMarked;
