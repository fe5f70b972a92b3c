/** Reads configurations: binary files, Designer XML dumps, EDT projects and {@code sito.yaml}. */
@NullMarked
package dev.sito.internal.config;

import org.jspecify.annotations.NullMarked;
