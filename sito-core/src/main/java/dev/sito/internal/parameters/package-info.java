/** A session's parameters: the order of their sources, and each value's origin. */
@NullMarked
package dev.sito.internal.parameters;

import org.jspecify.annotations.NullMarked;
