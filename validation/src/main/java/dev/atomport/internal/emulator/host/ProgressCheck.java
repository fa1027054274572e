package dev.atomport.internal.emulator.host;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a search of states for a hang found.
 *
 * @param events the atomics that lead to the hang, and from {@code cycleStart} on those that repeat
 * @param complete whether every state was met
 * @param steps the most scalar operations that any stretch of it took
 */
public record ProgressCheck(
        @Nullable Finding hang, List<Event> events, int cycleStart, int states, boolean complete, long steps) {}
