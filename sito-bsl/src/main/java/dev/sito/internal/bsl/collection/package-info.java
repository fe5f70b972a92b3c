/** The platform's collections and type descriptions. None of them needs a configuration or its data. */
@NullMarked
package dev.sito.internal.bsl.collection;

import org.jspecify.annotations.NullMarked;
