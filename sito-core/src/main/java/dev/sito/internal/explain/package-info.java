/** Says why a record is allowed or not. Every verdict comes from the restrict step, and every value from the database. */
@NullMarked
package dev.sito.internal.explain;

import org.jspecify.annotations.NullMarked;
