/** The files that hold an infobase, {@code 1Cv8.1CD} and {@code .dt}, and the cache of what has been read from them. */
@NullMarked
package dev.sito.internal.infobasefile;

import org.jspecify.annotations.NullMarked;
