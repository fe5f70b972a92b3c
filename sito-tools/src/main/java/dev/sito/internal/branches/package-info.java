/** Expands and plans restrictions with no session: the preprocessor's questions are answered in its place. */
@NullMarked
package dev.sito.internal.branches;

import org.jspecify.annotations.NullMarked;
