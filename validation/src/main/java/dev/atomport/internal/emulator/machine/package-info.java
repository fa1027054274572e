/** Runs flat code: invocations, their memory, their meetings, and what they report. */
@NullMarked
package dev.atomport.internal.emulator.machine;

import org.jspecify.annotations.NullMarked;
