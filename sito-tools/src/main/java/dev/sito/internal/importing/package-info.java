/** Loads the files that people have: CSV, xlsx, the platform's XML unload and OData, beside Sito's own. */
@NullMarked
package dev.sito.internal.importing;

import org.jspecify.annotations.NullMarked;
