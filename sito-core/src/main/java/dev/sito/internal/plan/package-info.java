/** The relational tree, and the lowering of dots and many-typed values to it. Nothing here knows about access. */
@NullMarked
package dev.sito.internal.plan;

import org.jspecify.annotations.NullMarked;
