/** Data files, and values as people write them. */
@NullMarked
package dev.sito.internal.data;

import org.jspecify.annotations.NullMarked;
