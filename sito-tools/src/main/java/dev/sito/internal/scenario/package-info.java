/** Case files: what users must and must not get, as tests. */
@NullMarked
package dev.sito.internal.scenario;

import org.jspecify.annotations.NullMarked;
