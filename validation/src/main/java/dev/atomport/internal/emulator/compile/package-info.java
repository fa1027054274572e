/** From the typed tree to flat code. */
@NullMarked
package dev.atomport.internal.emulator.compile;

import org.jspecify.annotations.NullMarked;
