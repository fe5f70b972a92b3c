/** The benchmarks that {@code bench/run} starts. */
@NullMarked
package dev.sito.bench;

import org.jspecify.annotations.NullMarked;
