/** Finds data races by happens-before. It knows accesses, fences and waits, and nothing of how code is run. */
@NullMarked
package dev.atomport.internal.emulator.race;

import org.jspecify.annotations.NullMarked;
