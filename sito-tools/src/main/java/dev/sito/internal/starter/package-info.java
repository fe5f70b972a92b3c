/** Starter data and cases for a configuration, and the session parameters that they need. */
@NullMarked
package dev.sito.internal.starter;

import org.jspecify.annotations.NullMarked;
