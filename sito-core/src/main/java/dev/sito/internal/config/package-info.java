/** Reads configurations: Designer XML dumps and {@code sito.yaml}. */
@NullMarked
package dev.sito.internal.config;

import org.jspecify.annotations.NullMarked;
