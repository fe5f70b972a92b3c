/** The state of one session's code, and its only way to the data. */
@NullMarked
package dev.sito.internal.bsl.session;

import org.jspecify.annotations.NullMarked;
