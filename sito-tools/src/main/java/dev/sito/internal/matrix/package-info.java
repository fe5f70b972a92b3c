/** Who has which rights, and what refers to a restricted table. */
@NullMarked
package dev.sito.internal.matrix;

import org.jspecify.annotations.NullMarked;
