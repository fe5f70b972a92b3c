/** The tree of elements that dumps and XML data files are read into. */
@NullMarked
package dev.sito.internal.xml;

import org.jspecify.annotations.NullMarked;
