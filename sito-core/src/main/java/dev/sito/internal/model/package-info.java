/** What a configuration declares, whatever it was read from, and the values that its tables hold. */
@NullMarked
package dev.sito.internal.model;

import org.jspecify.annotations.NullMarked;
