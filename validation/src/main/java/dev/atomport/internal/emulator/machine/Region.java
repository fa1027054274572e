package dev.atomport.internal.emulator.machine;

import org.jspecify.annotations.Nullable;

/**
 * A loop or a function, as the code that lies in it.
 *
 * @param outer what a loop lies in; null for a function
 * @param register holds a loop's passes so far, or a function's return address; -1 for the code that calls the entry
 */
public record Region(@Nullable Region outer, int start, int register) {
    public static final Region OUTERMOST = new Region(null, 0, -1);
}
