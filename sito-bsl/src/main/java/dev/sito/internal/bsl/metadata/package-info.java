/** What code sees of its configuration through Metadata. A property that the model does not keep stops the code. */
@NullMarked
package dev.sito.internal.bsl.metadata;

import org.jspecify.annotations.NullMarked;
