/** The global context: its functions, its properties, and what New can make. */
@NullMarked
package dev.sito.internal.bsl.library;

import org.jspecify.annotations.NullMarked;
