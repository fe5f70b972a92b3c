/**
 * Runs 1C queries as a user, under that user's roles and row-level restrictions. Start at {@link dev.sito.Sito}.
 *
 * <p>Packages under {@code dev.sito.internal} are not for use, and change without notice.
 */
@NullMarked
package dev.sito;

import org.jspecify.annotations.NullMarked;
