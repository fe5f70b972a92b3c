/**
 * Rewrites restrictions for one session and the access data of the moment, so that little but tests of the record's own
 * columns is left. The step is optional: no result depends on it.
 */
@NullMarked
package dev.sito.internal.specialise;

import org.jspecify.annotations.NullMarked;
