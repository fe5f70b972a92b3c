/** The only place that decides access: it checks rights, and puts restrictions on every scan of a stored table. */
@NullMarked
package dev.sito.internal.restrict;

import org.jspecify.annotations.NullMarked;
