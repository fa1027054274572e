package dev.atomport.internal.memory;

import dev.atomport.internal.memory.Clocks.Clock;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a release fence offers to the atomics and barriers that follow it. */
final class Release {
    final Fence fence;

    /** Up to when the invocation's own accesses are offered; 0 if {@link #known} has them. */
    final int time;

    /** By storage class. */
    final @Nullable Clock[] known = new Clock[Scopes.MEMORIES];

    Release(Fence fence, int time) {
        this.fence = fence;
        this.time = time;
    }

    /** The one of a list that reaches just as far as a fence. */
    static @Nullable Release like(Fence fence, List<Release> releases) {
        for (Release release : releases) {
            if (release.fence.reach() == fence.reach()) {
                return release;
            }
        }
        return null;
    }

    /** Takes the place of the earlier one of its reach, all of which it offers too. */
    void replaceIn(List<Release> releases) {
        releases.remove(like(fence, releases));
        releases.add(this);
    }
}
