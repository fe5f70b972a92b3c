/** Managers, references, objects and record sets. What they write goes to the session's changes, and is never stored. */
@NullMarked
package dev.sito.internal.bsl.data;

import org.jspecify.annotations.NullMarked;
