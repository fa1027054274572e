package dev.atomport.internal.memory;

/**
 * What a run takes for granted beyond what the shader says. All but the first two show which remedy would remove a race.
 */
public enum Assumption {
    NONE,
    /**
     * All memory is coherent, every atomic has device scope, and nothing ends a release sequence. Only accesses that nothing
     * orders race, which is what spoils the comparison of two shaders.
     */
    COHERENT,
    /** Every fence has device scope. */
    DEVICE_SCOPE,
    /** Every fence covers every storage class. */
    EVERY_MEMORY,
    /** Every atomic write releases. */
    RELEASES,
    /** Every atomic whose result is used acquires. */
    ACQUIRES,
    RELEASES_AND_ACQUIRES;

    Fence applyTo(Fence fence) {
        if (fence.isNone()) {
            return fence;
        } else if (this == COHERENT && fence.scope() == Scopes.SUBGROUP) {
            return fence.reaching(Scopes.WORKGROUP, fence.memories());
        } else if (this == DEVICE_SCOPE) {
            return fence.reaching(Scopes.DEVICE, fence.memories());
        }
        return this == EVERY_MEMORY ? fence.reaching(fence.scope(), Scopes.EVERY_MEMORY) : fence;
    }

    boolean strengthensAtomics() {
        return this == RELEASES || this == ACQUIRES || this == RELEASES_AND_ACQUIRES;
    }

    Fence applyToAtomic(Fence fence, boolean resultUsed) {
        if (!strengthensAtomics()) {
            return applyTo(fence);
        }
        return new Fence(
                Scopes.DEVICE,
                Scopes.EVERY_MEMORY,
                fence.acquires() || (this != RELEASES && resultUsed),
                fence.releases() || this != ACQUIRES,
                fence.makesAvailable(),
                fence.makesVisible());
    }
}
