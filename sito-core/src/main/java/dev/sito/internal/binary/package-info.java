/** The encodings that all of the platform's binary files share: brace text, containers and compression. */
@NullMarked
package dev.sito.internal.binary;

import org.jspecify.annotations.NullMarked;
