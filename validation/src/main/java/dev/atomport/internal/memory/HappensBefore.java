package dev.atomport.internal.memory;

import dev.atomport.internal.memory.Clocks.Clock;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Carries order from one invocation to another, as the model's synchronizes-with and inter-thread-happens-before do. A release
 * offers what an invocation has done and knows, for each storage class apart. An atomic write leaves that at its place, for an
 * atomic read to meet and an acquire to take. {@link Barriers} does the same for control barriers.
 */
public final class HappensBefore {
    final Clocks clocks;
    final Chains chains;
    final Assumption assumption;
    private final MemoryModel model;
    private final Keys keys;
    private final boolean coherent;
    private final int narrowestScope;
    private int carriedClocks;

    HappensBefore(MemoryModel model, Assumption assumption, Keys keys, int keyBits) {
        this.model = model;
        this.assumption = assumption;
        this.keys = keys;
        clocks = new Clocks(keyBits);
        chains = new Chains(this, keys);
        coherent = assumption == Assumption.COHERENT;
        narrowestScope = model.hasSubgroupFences() && !coherent ? Scopes.SUBGROUP : Scopes.WORKGROUP;
    }

    /** How many sets of clocks places and chains hold. */
    int size() {
        return carriedClocks + chains.size();
    }

    /** Whether an access by the invocation with this key happens before an invocation's next. */
    boolean knows(InvocationClocks invocation, int memory, int key, int time) {
        GroupClocks group = invocation.group;
        if (keys.groupKey(key) == group.key && (key == invocation.key() || time <= group.settledUntil[memory])) {
            return true;
        }
        return covers(group.known[memory], key, time) || covers(invocation.known[memory], key, time);
    }

    boolean covers(@Nullable Clock clock, int key, int time) {
        return clock != null && (clocks.time(clock, key) >= time || clocks.time(clock, keys.groupKey(key)) >= time);
    }

    @Nullable
    Clock known(InvocationClocks invocation, int memory) {
        return clocks.join(invocation.group.known[memory], invocation.known[memory]);
    }

    /** A fence on its own. */
    public void fence(InvocationClocks invocation, Fence written) {
        Fence fence = assumption.applyTo(written);
        acquire(invocation, fence);
        if (fence.releases()) {
            invocation.synchronise();
            release(invocation, fence).replaceIn(invocation.releases);
        }
    }

    /** Takes in what the invocation's atomics and barriers have met, if the fence acquires. */
    void acquire(InvocationClocks invocation, Fence fence) {
        if (!fence.acquires()) {
            return;
        }
        Observations own = invocation.seen;
        Observations common = invocation.group.seen;
        boolean any = own != null && own.acquire(clocks, fence, carriers(fence), invocation.known);
        any |= common != null && common.acquire(clocks, fence, carriers(fence), invocation.known);
        if (any) {
            invocation.synchronise();
            invocation.flag = invocation.seenFlag;
        }
        makeVisible(invocation, fence);
    }

    /** A fence synchronises only through the atomics of its own storage classes. */
    int carriers(Fence fence) {
        return coherent ? Scopes.EVERY_MEMORY : fence.memories();
    }

    private void makeVisible(InvocationClocks invocation, Fence fence) {
        if (fence.makesVisible() && !coherent) {
            chains.makeVisible(invocation, fence);
        }
    }

    private Release release(InvocationClocks invocation, Fence fence) {
        if (fence.makesAvailable() && !coherent) {
            chains.makeAvailable(invocation, fence);
        }
        Release release = new Release(fence, invocation.group.time++);
        for (int memory = 0; memory < Scopes.MEMORIES; memory++) {
            release.known[memory] = fence.covers(memory) ? known(invocation, memory) : null;
        }
        return release;
    }

    /** What an invocation released, with its own accesses if it made any. */
    @Nullable
    Clock offer(InvocationClocks invocation, Release release, int memory) {
        boolean acted =
                invocation.lastAccess[memory] > 0 || model.hasChains() || model.dialect() == MemoryModel.Dialect.VULKAN;
        return acted && release.fence.covers(memory)
                ? clocks.with(release.known[memory], invocation.key(), release.time)
                : release.known[memory];
    }

    /** Whether an atomic with these semantics takes no order from its place and leaves none there, as most do. */
    public boolean isIdle(InvocationClocks invocation, ShadowMemory shadow, Fence fence) {
        GroupClocks group = invocation.group;
        return !group.synchronises
                && fence.isNone()
                && shadow.sequences.isEmpty()
                && (shadow.memory == Scopes.SHARED || group.releases.isEmpty())
                && !assumption.strengthensAtomics();
    }

    /** Whether atomics carry order even in a program without fences. */
    public boolean strengthensAtomics() {
        return assumption.strengthensAtomics();
    }

    /** The semantics that an atomic has in this run. */
    public Fence ofAtomic(Fence written, boolean resultUsed) {
        return assumption.applyToAtomic(written, resultUsed);
    }

    /** Whether an atomic write by an invocation would leave anything at its place. */
    public boolean offers(InvocationClocks invocation, Fence fence) {
        return fence.releases() || !invocation.releases.isEmpty() || !invocation.group.releases.isEmpty();
    }

    private boolean isMutuallyOrdered(InvocationClocks invocation, int site, ReleaseSequence sequence) {
        return coherent
                || Math.min(model.at(site).scope(), sequence.scope) >= keys.distance(sequence.writer, invocation.key());
    }

    /** An atomic has read a cell, and meets whatever was released there. */
    public void read(InvocationClocks invocation, ShadowMemory shadow, int cell, int site, Fence fence) {
        ReleaseSequence sequence = shadow.sequences.get(cell);
        if (sequence != null && isMutuallyOrdered(invocation, site, sequence)) {
            for (int scope = narrowestScope; scope <= Scopes.DEVICE; scope++) {
                @Nullable Clock[] carried = sequence.carried.get(keys.instance(scope, invocation.key()));
                for (int memory = 0; carried != null && memory < Scopes.MEMORIES; memory++) {
                    invocation.observations().add(clocks, shadow.memory, scope, memory, carried[memory]);
                    invocation.seenFlag = shadow.place(cell);
                    if (fence.acquires() && fence.scope() >= scope && fence.covers(memory)) {
                        invocation.known[memory] = clocks.join(invocation.known[memory], carried[memory]);
                        invocation.flag = invocation.seenFlag;
                    }
                }
            }
        }
        if (coherent) {
            acquire(invocation, fence);
        }
        makeVisible(invocation, fence);
    }

    /**
     * An atomic has written a cell, and leaves there what it and the fences before it release.
     *
     * @return whether that has ended a release sequence
     */
    public boolean write(InvocationClocks invocation, ShadowMemory shadow, int cell, int site, Fence fence) {
        ReleaseSequence earlier = shadow.sequences.get(cell);
        boolean ends = earlier != null
                && !coherent
                && !(model.at(site).reads() && isMutuallyOrdered(invocation, site, earlier));
        if (ends) {
            shadow.sequences.remove(cell);
        }
        if (fence.releases()) {
            Release own = release(invocation, fence);
            leave(invocation, shadow, cell, own);
            if (coherent) {
                invocation.synchronise();
                own.replaceIn(invocation.releases);
            }
        }
        leaveFenced(invocation, shadow, cell, invocation.releases);
        if (shadow.memory != Scopes.SHARED) {
            leaveFenced(invocation, shadow, cell, invocation.group.releases);
        }
        ReleaseSequence sequence = shadow.sequences.get(cell);
        if (sequence != null) {
            sequence.writer = invocation.key();
            sequence.scope = model.at(site).scope();
        }
        return ends;
    }

    private void leaveFenced(InvocationClocks invocation, ShadowMemory shadow, int cell, List<Release> releases) {
        for (Release release : releases) {
            if ((carriers(release.fence) >> shadow.memory & 1) != 0) {
                leave(invocation, shadow, cell, release);
            }
        }
    }

    private void leave(InvocationClocks invocation, ShadowMemory shadow, int cell, Release release) {
        int widest = Math.min(release.fence.scope(), shadow.memory == Scopes.SHARED ? Scopes.WORKGROUP : Scopes.DEVICE);
        for (int memory = 0; memory < Scopes.MEMORIES; memory++) {
            Clock offered = offer(invocation, release, memory);
            for (int scope = narrowestScope; offered != null && scope <= widest; scope++) {
                @Nullable Clock[] carried = carried(shadow, cell, keys.instance(scope, invocation.key()));
                carried[memory] = clocks.join(carried[memory], offered);
            }
        }
    }

    private @Nullable Clock[] carried(ShadowMemory shadow, int cell, int instance) {
        return shadow.sequences
                .computeIfAbsent(cell, unused -> new ReleaseSequence())
                .carried
                .computeIfAbsent(instance, unused -> {
                    carriedClocks += shadow.memory == Scopes.SHARED ? 0 : 1;
                    return new Clock[Scopes.MEMORIES];
                });
    }
}
