/** YAML and JSON as trees that remember where each node stands. */
@NullMarked
package dev.sito.internal.yaml;

import org.jspecify.annotations.NullMarked;
