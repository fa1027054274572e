package dev.atomport.internal.emulator.race;

import dev.atomport.internal.emulator.race.Clocks.Clock;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Carries order from one invocation to another. A release fence offers what an invocation has done and knows; a barrier
 * hands that to its group, and an atomic write leaves it at its place, for an atomic read and an acquire fence to take.
 */
public final class HappensBefore {
    private final Clocks clocks;
    private int flags;

    HappensBefore(int keyBits) {
        clocks = new Clocks(keyBits);
    }

    /** How many places hold something released to the device. */
    int flags() {
        return flags;
    }

    /** Whether an access by the invocation with this key, of the group with that key, is ordered before an invocation's next. */
    boolean knows(InvocationClocks invocation, int memory, int groupKey, int key, int time) {
        GroupClocks group = invocation.group;
        if (groupKey == group.key && (key == invocation.key() || time <= group.settledUntil[memory])) {
            return true;
        }
        return covers(group.pooled[memory], groupKey, key, time)
                || covers(invocation.known[memory], groupKey, key, time);
    }

    private boolean covers(@Nullable Clock clock, int groupKey, int key, int time) {
        return clock != null && (clocks.time(clock, key) >= time || clocks.time(clock, groupKey) >= time);
    }

    /** A fence on its own: it acquires, and then releases. */
    public void fence(InvocationClocks invocation, Fence fence) {
        acquire(invocation, fence);
        release(invocation, fence);
    }

    /** Whether an atomic with this fence takes no order from its place and leaves none there, as most do. */
    public boolean isIdle(InvocationClocks invocation, ShadowMemory shadow, Fence fence) {
        return !invocation.group.offers
                && !invocation.group.hasSeen
                && fence.releases() == 0
                && shadow.releases.isEmpty();
    }

    /** Takes in what the invocation's atomics have read, if the fence acquires. */
    public void acquire(InvocationClocks invocation, Fence fence) {
        for (int views = invocation.group.hasSeen ? fence.acquires() : 0; views != 0; views &= views - 1) {
            int view = Integer.numberOfTrailingZeros(views);
            int memory = view % GroupClocks.MEMORIES;
            Clock seen = view < GroupClocks.MEMORIES
                    ? invocation.seen[view]
                    : clocks.join(invocation.seen[view], invocation.group.seen[memory]);
            if (seen != null) {
                invocation.known[memory] = clocks.join(invocation.known[memory], seen);
                invocation.seen[view] = null;
                invocation.flag = invocation.seenFlag;
                invocation.synchronises = true;
            }
        }
    }

    /** Offers what the invocation has done and knows, if the fence releases. */
    public void release(InvocationClocks invocation, Fence fence) {
        if (fence.releases() == 0) {
            return;
        }
        GroupClocks group = invocation.group;
        for (int views = fence.releases(); views != 0; views &= views - 1) {
            int view = Integer.numberOfTrailingZeros(views);
            int memory = view % GroupClocks.MEMORIES;
            invocation.released[view] = clocks.join(group.pooled[memory], invocation.known[memory]);
            invocation.releasedAt[view] = group.time;
        }
        invocation.synchronises = true;
        group.releasedViews |= fence.releases();
        group.offers = true;
        group.time++;
    }

    /** An atomic has read a cell, and with it whatever was released there. */
    public void observe(InvocationClocks invocation, ShadowMemory shadow, int cell) {
        if (!invocation.group.releases.isEmpty()) {
            see(invocation, invocation.group.releases.get(shadow.place(cell)), 0, shadow.place(cell));
        }
        if (!shadow.releases.isEmpty()) {
            see(invocation, shadow.releases.get(cell), GroupClocks.MEMORIES, shadow.place(cell));
        }
    }

    private void see(InvocationClocks invocation, @Nullable Clock @Nullable [] carried, int firstView, long place) {
        if (carried != null) {
            for (int memory = 0; memory < GroupClocks.MEMORIES; memory++) {
                invocation.seen[firstView + memory] = clocks.join(invocation.seen[firstView + memory], carried[memory]);
            }
            invocation.seenFlag = place;
            invocation.group.hasSeen = true;
            invocation.synchronises = true;
        }
    }

    /** An atomic has written a cell, and leaves there whatever the invocation or its group has released. */
    public void publish(InvocationClocks invocation, ShadowMemory shadow, int cell) {
        GroupClocks group = invocation.group;
        for (int memory = 0; memory < GroupClocks.MEMORIES && group.offers; memory++) {
            if (invocation.releasedAt[memory] > 0) {
                @Nullable
                Clock[] carried =
                        group.releases.computeIfAbsent(shadow.place(cell), place -> new Clock[GroupClocks.MEMORIES]);
                carried[memory] = clocks.join(carried[memory], offer(invocation, memory));
            }
            int view = GroupClocks.MEMORIES + memory;
            boolean leavesGroup = memory != GroupClocks.SHARED && shadow.memory != GroupClocks.SHARED;
            if (leavesGroup && (invocation.releasedAt[view] > 0 || group.pooled[view] != null)) {
                flags += shadow.releases.containsKey(cell) ? 0 : 1;
                @Nullable
                Clock[] carried = shadow.releases.computeIfAbsent(cell, place -> new Clock[GroupClocks.MEMORIES]);
                carried[memory] =
                        clocks.join(carried[memory], clocks.join(group.pooled[view], offer(invocation, view)));
            }
        }
    }

    /** What an invocation released, with its own accesses if it made any. */
    private @Nullable Clock offer(InvocationClocks invocation, int view) {
        if (invocation.lastAccess[view % GroupClocks.MEMORIES] > 0) {
            invocation.released[view] =
                    clocks.with(invocation.released[view], invocation.key(), invocation.releasedAt[view]);
        }
        return invocation.released[view];
    }

    /** The invocations of a group have all come to a barrier, at which each makes this fence. */
    public void meetGroup(GroupClocks group, List<InvocationClocks> invocations, Fence fence) {
        if (group.releasedViews == 0 && !group.hasSeen) {
            settle(group, fence);
        } else {
            for (InvocationClocks invocation : invocations) {
                fence(invocation, fence);
            }
            gather(group, invocations);
        }
        group.waitedAt = group.time++;
    }

    /**
     * No invocation knows more than its group, so each would release the same. The device's views go first, to take what
     * the group knew before this barrier.
     */
    private void settle(GroupClocks group, Fence fence) {
        for (int view = GroupClocks.VIEWS - 1; view >= 0; view--) {
            int memory = view % GroupClocks.MEMORIES;
            if ((fence.releases() >> view & 1) != 0) {
                group.pooled[view] = clocks.join(group.pooled[view], group.pooled[memory]);
                if (group.lastAccess[memory] > group.settledUntil[view]) {
                    settleView(group, view);
                }
                group.offers |= view != memory && group.pooled[view] != null;
            }
        }
    }

    /** Every access so far was released. */
    private void settleView(GroupClocks group, int view) {
        group.settledUntil[view] = group.time;
        if (view % GroupClocks.MEMORIES != GroupClocks.SHARED) {
            group.pooled[view] = clocks.with(group.pooled[view], group.key, group.time);
        }
    }

    private void gather(GroupClocks group, List<InvocationClocks> invocations) {
        for (int views = group.releasedViews; views != 0; views &= views - 1) {
            pool(group, invocations, Integer.numberOfTrailingZeros(views));
        }
        for (int memory = 0; memory < GroupClocks.MEMORIES && group.hasSeen; memory++) {
            for (InvocationClocks invocation : invocations) {
                group.seen[memory] = clocks.join(group.seen[memory], invocation.seen[GroupClocks.MEMORIES + memory]);
            }
        }
    }

    /** Where every access was released, as it usually is, one time stands for the whole group. */
    private void pool(GroupClocks group, List<InvocationClocks> invocations, int view) {
        int memory = view % GroupClocks.MEMORIES;
        boolean anyAccess = false;
        boolean anyRelease = false;
        boolean allReleased = true;
        for (InvocationClocks invocation : invocations) {
            boolean accessed = invocation.lastAccess[memory] > group.settledUntil[view];
            anyAccess |= accessed;
            anyRelease |= invocation.releasedAt[view] > 0;
            allReleased &= !accessed || invocation.lastAccess[memory] <= invocation.releasedAt[view];
        }
        if (!anyRelease) {
            return;
        }
        for (InvocationClocks invocation : invocations) {
            group.pooled[view] =
                    clocks.join(group.pooled[view], allReleased ? invocation.released[view] : offer(invocation, view));
            if (allReleased) {
                invocation.released[view] = null;
                invocation.releasedAt[view] = 0;
            }
        }
        if (allReleased && anyAccess) {
            settleView(group, view);
        }
    }

    /** The active invocations of a subgroup have come to a subgroup barrier. */
    public void meetSubgroup(List<InvocationClocks> invocations) {
        for (int memory = 0; memory < GroupClocks.MEMORIES; memory++) {
            Clock pooled = null;
            for (InvocationClocks invocation : invocations) {
                pooled = clocks.join(pooled, offer(invocation, memory));
            }
            for (InvocationClocks invocation : invocations) {
                invocation.known[memory] = clocks.join(invocation.known[memory], pooled);
                invocation.synchronises = true;
            }
        }
    }
}
