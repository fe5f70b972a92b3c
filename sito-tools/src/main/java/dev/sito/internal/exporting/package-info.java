/** Writes what a session may see, in files that load back. */
@NullMarked
package dev.sito.internal.exporting;

import org.jspecify.annotations.NullMarked;
