/**
 * All that Sito knows of the 1C Standard Subsystems Library (SSL, БСП). The library's start is too large to run, so its
 * session parameters are worked out from what it has stored. This follows the handlers of its versions 3.1.5 to 3.1.12.
 */
@NullMarked
package dev.sito.internal.standardsubsystems;

import org.jspecify.annotations.NullMarked;
