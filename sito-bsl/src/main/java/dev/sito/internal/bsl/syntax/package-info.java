/** From a module's text to its syntax tree. Nothing here knows a configuration or runs anything. */
@NullMarked
package dev.sito.internal.bsl.syntax;

import org.jspecify.annotations.NullMarked;
