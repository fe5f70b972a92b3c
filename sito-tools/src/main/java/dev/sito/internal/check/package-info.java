/** Finds what is wrong or doubtful in a configuration, with no data. */
@NullMarked
package dev.sito.internal.check;

import org.jspecify.annotations.NullMarked;
