/** Writes edits of roles back to their sources, and changes nothing else in them. */
@NullMarked
package dev.sito.internal.edit;

import org.jspecify.annotations.NullMarked;
