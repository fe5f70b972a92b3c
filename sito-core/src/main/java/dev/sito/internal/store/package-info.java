/** Connections, tables, and running SQL. */
@NullMarked
package dev.sito.internal.store;

import org.jspecify.annotations.NullMarked;
