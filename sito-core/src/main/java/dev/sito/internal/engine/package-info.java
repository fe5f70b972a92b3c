/** Joins the steps: sessions, their settings, and running their queries. */
@NullMarked
package dev.sito.internal.engine;

import org.jspecify.annotations.NullMarked;
