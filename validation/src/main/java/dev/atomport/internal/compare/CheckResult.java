package dev.atomport.internal.compare;

import dev.atomport.internal.events.Interleaving;
import java.util.List;

/** What a check concluded, and how some of its findings come about. */
public record CheckResult(Conclusion conclusion, List<Interleaving> interleavings) {
    public CheckResult {
        interleavings = List.copyOf(interleavings);
    }
}
