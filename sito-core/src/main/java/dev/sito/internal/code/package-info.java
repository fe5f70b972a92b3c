/** How the engine has a configuration's own code run. The interpreter itself is in another module, and may be absent. */
@NullMarked
package dev.sito.internal.code;

import org.jspecify.annotations.NullMarked;
