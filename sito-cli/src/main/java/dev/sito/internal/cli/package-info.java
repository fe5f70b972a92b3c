/** The {@code sito} command. */
@NullMarked
package dev.sito.internal.cli;

import org.jspecify.annotations.NullMarked;
