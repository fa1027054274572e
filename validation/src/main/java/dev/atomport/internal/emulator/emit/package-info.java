/** Makes the steps of operators and built-ins. A value here is an array with the register of each of its scalars. */
@NullMarked
package dev.atomport.internal.emulator.emit;

import org.jspecify.annotations.NullMarked;
