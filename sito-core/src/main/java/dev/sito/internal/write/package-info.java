/** Checked writes: objects, record sets and posting. What they may do is decided in {@code restrict}. */
@NullMarked
package dev.sito.internal.write;

import org.jspecify.annotations.NullMarked;
