/** How tables, fields and values are named and encoded in SQL. Nothing else knows. */
@NullMarked
package dev.sito.internal.layout;

import org.jspecify.annotations.NullMarked;
