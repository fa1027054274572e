/** Lowerings that both targets use. Each target lists its passes in its own {@link dev.atomport.internal.lower.Writer}. */
@NullMarked
package dev.atomport.internal.lower;

import org.jspecify.annotations.NullMarked;
