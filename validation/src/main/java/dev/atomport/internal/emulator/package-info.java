/** The CPU emulator. {@link dev.atomport.internal.emulator.Program} is the way in; docs/emulator.md says how it runs. */
@NullMarked
package dev.atomport.internal.emulator;

import org.jspecify.annotations.NullMarked;
