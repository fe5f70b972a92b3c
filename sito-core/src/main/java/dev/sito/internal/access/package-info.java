/** Administers the ready-made modules. It only reads and writes their records, as the session that asks. */
@NullMarked
package dev.sito.internal.access;

import org.jspecify.annotations.NullMarked;
