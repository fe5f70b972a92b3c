/** Names, places in source text, messages and limits: what every other package speaks in. */
@NullMarked
package dev.sito.internal.text;

import org.jspecify.annotations.NullMarked;
