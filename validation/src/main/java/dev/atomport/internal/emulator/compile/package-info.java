/** From the IR to flat steps on one array of registers. */
@NullMarked
package dev.atomport.internal.emulator.compile;

import org.jspecify.annotations.NullMarked;
