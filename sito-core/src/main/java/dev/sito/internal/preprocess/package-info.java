/** Turns a restriction with templates and directives into plain text that still knows where it was written. */
@NullMarked
package dev.sito.internal.preprocess;

import org.jspecify.annotations.NullMarked;
