/** Proofs about conditions, with no data. What cannot be proved is left open, never guessed. */
@NullMarked
package dev.sito.internal.logic;

import org.jspecify.annotations.NullMarked;
