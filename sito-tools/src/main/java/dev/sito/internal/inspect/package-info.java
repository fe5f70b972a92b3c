/** Looks into a configuration's roles. */
@NullMarked
package dev.sito.internal.inspect;

import org.jspecify.annotations.NullMarked;
