/** What the platform's tables mean: their names, users, extensions, data areas and records, wherever the tables lie. */
@NullMarked
package dev.sito.internal.infobase;

import org.jspecify.annotations.NullMarked;
