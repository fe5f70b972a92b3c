/** How access has changed between two versions of a configuration. */
@NullMarked
package dev.sito.internal.diff;

import org.jspecify.annotations.NullMarked;
