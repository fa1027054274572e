package dev.atomport.internal.emulator.host;

import dev.atomport.internal.memory.AccessKind;
import dev.atomport.internal.memory.Conflict;
import dev.atomport.internal.tree.Ordering;

/**
 * The two accesses of a race.
 *
 * @param earlier and {@code later} are numbers of invocations, as an {@link Event} has them
 * @param site of the later access
 * @param place the element, as the shader would name it
 * @param nextPass whether the earlier access, above a barrier, is of a later pass of a loop than this one below it
 */
public record Race(
        int earlier,
        int later,
        int site,
        AccessKind kind,
        Ordering.Memory memory,
        String place,
        Conflict conflict,
        boolean nextPass) {}
