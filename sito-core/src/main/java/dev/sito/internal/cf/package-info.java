/** Decodes a configuration in the binary form of {@code .cf} files and infobases, into the elements of a Designer dump. */
@NullMarked
package dev.sito.internal.cf;

import org.jspecify.annotations.NullMarked;
