/**
 * The values of running code, and the rules for them. A value is a String, a BigDecimal with no zeros at the end of its
 * fraction, a Boolean, a LocalDateTime, a UUID, the model's NULL, Undefined or reference, or a PlatformObject.
 */
@NullMarked
package dev.sito.internal.bsl.value;

import org.jspecify.annotations.NullMarked;
