/** Runs a configuration's modules. The entry is {@link dev.sito.internal.bsl.run.BslInterpreter}. */
@NullMarked
package dev.sito.internal.bsl.run;

import org.jspecify.annotations.NullMarked;
