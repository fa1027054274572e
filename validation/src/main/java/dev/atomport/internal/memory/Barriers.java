package dev.atomport.internal.memory;

import dev.atomport.internal.memory.Clocks.Clock;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Carries order through control barriers. In the model a barrier links the release fences before it with the acquire fences
 * after it. Plain GLSL and HLSL ask for less: a fence there completes the accesses before it, so after {@code
 * memoryBarrierBuffer(); barrier();} the whole group knows of them, and an atomic of any of its invocations passes them on.
 */
public final class Barriers {
    private final HappensBefore order;
    private final Clocks clocks;
    private final boolean literal;

    /** The size of a subgroup if any fence has that scope, and otherwise 0. */
    private final int fencedSubgroup;

    Barriers(HappensBefore order, boolean literal, int fencedSubgroup) {
        this.order = order;
        this.literal = literal;
        this.fencedSubgroup = fencedSubgroup;
        clocks = order.clocks;
    }

    /** The invocations of a group have all come to a barrier, at which each makes this fence. */
    public void meetGroup(GroupClocks group, List<InvocationClocks> invocations, Fence written) {
        Fence fence = order.assumption.applyTo(written);
        if (!fence.settlesGroup()) {
            invocations.forEach(invocation -> order.fence(invocation, fence));
            exchange(group, invocations, Fence.NONE);
            invocations.forEach(invocation -> order.fence(invocation, fence));
        } else {
            if (group.synchronises) {
                invocations.forEach(invocation -> order.acquire(invocation, fence));
                exchange(group, invocations, fence);
            }
            settle(group, fence);
        }
        group.waitedAt = group.time++;
    }

    /** The active invocations of a subgroup have made this fence and come to a subgroup barrier. */
    public void meetSubgroup(List<InvocationClocks> invocations, Fence fence) {
        exchangeInSubgroup(invocations, Scopes.DEVICE);
        invocations.forEach(invocation -> order.fence(invocation, fence));
    }

    /** Some lanes have made a subgroup operation. It is no fence, but the reads before it have their values. */
    public void exchangeValues(List<InvocationClocks> invocations) {
        BitSet lanes = new BitSet();
        int time = invocations.get(0).group.time++;
        for (InvocationClocks invocation : invocations) {
            lanes.set(invocation.number - 1);
            invocation.exchangedAt = time;
            invocation.exchangedWith = lanes;
        }
    }

    /** Every access so far to the fence's memories is known to the whole group, so one time stands for them all. */
    private void settle(GroupClocks group, Fence fence) {
        if (group.seen != null) {
            group.seen.acquire(clocks, fence, order.carriers(fence), group.known);
        }
        Release release = new Release(fence, 0);
        for (int memory = 0; memory < Scopes.MEMORIES; memory++) {
            if (fence.covers(memory)) {
                group.settledUntil[memory] = group.time;
                group.known[memory] = clocks.with(group.known[memory], group.key, group.time);
                release.known[memory] = group.known[memory];
            }
        }
        if (fence.scope() == Scopes.DEVICE) {
            release.replaceIn(group.releases);
        }
    }

    /** Hands round what single invocations hold, less what the barrier's own fence is about to settle. */
    private void exchange(GroupClocks group, List<InvocationClocks> invocations, Fence settled) {
        for (InvocationClocks invocation : invocations) {
            for (int memory = 0; memory < Scopes.MEMORIES; memory++) {
                if (settled.covers(memory)) {
                    group.known[memory] = clocks.join(group.known[memory], invocation.known[memory]);
                    invocation.known[memory] = null;
                }
            }
            invocation.releases.removeIf(release -> settled.includes(release.fence));
            if (!literal && invocation.seen != null) {
                group.observations().addAll(clocks, invocation.seen);
                invocation.seen = null;
            }
        }
        for (int first = 0; fencedSubgroup > 0 && first < invocations.size(); first += fencedSubgroup) {
            exchangeInSubgroup(
                    invocations.subList(first, Math.min(invocations.size(), first + fencedSubgroup)), Scopes.SUBGROUP);
        }
        for (Fence fence : fences(invocations, Scopes.WORKGROUP, Scopes.DEVICE)) {
            share(group, pool(invocations, fence, !literal));
        }
        group.synchronises = false;
        for (InvocationClocks invocation : invocations) {
            if (!literal) {
                invocation.releases.removeIf(release -> release.fence.scope() >= Scopes.WORKGROUP);
            }
            group.synchronises |= invocation.differsFromGroup();
        }
    }

    private void share(GroupClocks group, Release pooled) {
        Release earlier = Release.like(pooled.fence, group.releases);
        for (int memory = 0; memory < Scopes.MEMORIES; memory++) {
            if (literal) {
                group.observations().add(clocks, Observations.BARRIER, Scopes.WORKGROUP, memory, pooled.known[memory]);
            } else {
                group.known[memory] = clocks.join(group.known[memory], pooled.known[memory]);
                pooled.known[memory] =
                        clocks.join(pooled.known[memory], earlier == null ? null : earlier.known[memory]);
            }
        }
        if (!literal && pooled.fence.scope() == Scopes.DEVICE) {
            pooled.replaceIn(group.releases);
        }
    }

    /** Under the model to the letter, a wider fence also meets an acquire of subgroup scope. */
    private void exchangeInSubgroup(List<InvocationClocks> invocations, int widest) {
        for (Fence fence : fences(invocations, Scopes.SUBGROUP, literal ? Scopes.DEVICE : widest)) {
            Release pooled = pool(invocations, fence, false);
            for (InvocationClocks invocation : invocations) {
                invocation.synchronise();
                for (int memory = 0; memory < Scopes.MEMORIES; memory++) {
                    if (literal) {
                        invocation
                                .observations()
                                .add(clocks, Observations.BARRIER, Scopes.SUBGROUP, memory, pooled.known[memory]);
                    } else {
                        invocation.known[memory] = clocks.join(invocation.known[memory], pooled.known[memory]);
                    }
                }
                if (!literal) {
                    pooled.replaceIn(invocation.releases);
                }
            }
        }
    }

    /** One fence of each reach between two scopes that any of the invocations has released with. */
    private static List<Fence> fences(List<InvocationClocks> invocations, int narrowest, int widest) {
        List<Fence> fences = new ArrayList<>();
        long reaches = 0;
        for (InvocationClocks invocation : invocations) {
            for (Release release : invocation.releases) {
                Fence fence = release.fence;
                if (fence.scope() >= narrowest && fence.scope() <= widest && (reaches >> fence.reach() & 1) == 0) {
                    reaches |= 1L << fence.reach();
                    fences.add(fence);
                }
            }
        }
        return fences;
    }

    /**
     * All that some invocations have released with fences of one reach.
     *
     * @param wholeGroup whether the group's key may stand for them, if each has released all its accesses, as is usual
     */
    private Release pool(List<InvocationClocks> invocations, Fence fence, boolean wholeGroup) {
        Release pooled = new Release(fence, 0);
        GroupClocks group = invocations.get(0).group;
        for (int memory = 0; memory < Scopes.MEMORIES; memory++) {
            if (fence.covers(memory)) {
                boolean all = wholeGroup && releasedAll(invocations, fence, memory);
                Clock clock = null;
                for (InvocationClocks invocation : invocations) {
                    Release own = Release.like(fence, invocation.releases);
                    if (own != null) {
                        clock = clocks.join(clock, all ? own.known[memory] : order.offer(invocation, own, memory));
                    }
                }
                pooled.known[memory] = all ? clocks.with(clock, group.key, group.time) : clock;
            }
        }
        return pooled;
    }

    private static boolean releasedAll(List<InvocationClocks> invocations, Fence fence, int memory) {
        for (InvocationClocks invocation : invocations) {
            Release own = Release.like(fence, invocation.releases);
            if (invocation.lastAccess[memory] > (own == null ? 0 : own.time)) {
                return false;
            }
        }
        return true;
    }
}
