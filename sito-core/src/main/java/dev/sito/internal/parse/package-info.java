/**
 * Text to syntax trees. The parser is written by hand because few words are reserved, which words are keywords depends
 * on the configuration, and nesting has to be refused at a stated depth.
 */
@NullMarked
package dev.sito.internal.parse;

import org.jspecify.annotations.NullMarked;
