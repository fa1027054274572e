/** Runs flat code: invocations, their memory, their barriers, and what they report. */
@NullMarked
package dev.atomport.internal.emulator.machine;

import org.jspecify.annotations.NullMarked;
