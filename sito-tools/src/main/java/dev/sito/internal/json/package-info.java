/** The JSON that the command line and the server share. */
@NullMarked
package dev.sito.internal.json;

import org.jspecify.annotations.NullMarked;
