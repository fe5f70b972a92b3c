/** Resolves names and types against the metadata, and records the fields used from each occurrence of a table. */
@NullMarked
package dev.sito.internal.bind;

import org.jspecify.annotations.NullMarked;
