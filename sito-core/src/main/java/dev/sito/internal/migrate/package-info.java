/** Brings a stored database from the structure that it was made for to that of the configuration. */
@NullMarked
package dev.sito.internal.migrate;

import org.jspecify.annotations.NullMarked;
