package dev.atomport.internal.memory;

import dev.atomport.Language;
import dev.atomport.Stage;
import dev.atomport.internal.ir.Coherence;
import dev.atomport.internal.source.StageProperty;
import dev.atomport.internal.source.Trivia;
import dev.atomport.internal.tree.Ordering;
import dev.atomport.internal.tree.Shader;
import java.util.Arrays;

/** How one program's accesses and fences map onto the Vulkan memory model. It is filled while the program is compiled. */
public final class MemoryModel {
    private final Dialect dialect;
    private final int unqualified;
    private AccessSite[] accesses = {};
    private boolean releases;
    private boolean subgroupFences;
    private boolean narrowAtomics;
    private boolean chains;

    /** Whose rules a shader is written to. */
    public enum Dialect {
        /** GLSL with {@code #pragma use_vulkan_memory_model}: the model to the letter. */
        VULKAN,
        /** Other GLSL. Every access obeys fences, but only a {@code coherent} one communicates. */
        GLSL,
        /** A UAV is coherent within a group, and a {@code globallycoherent} one on the device. */
        HLSL;

        public static Dialect of(Shader shader) {
            if (shader.language() == Language.HLSL) {
                return HLSL;
            }
            boolean vulkan = shader.text().annotated().stream()
                    .flatMap(token -> token.leading().stream())
                    .anyMatch(trivia -> trivia instanceof Trivia.Directive directive
                            && directive.name().equals("pragma")
                            && directive.words().contains("use_vulkan_memory_model"));
            return vulkan ? VULKAN : GLSL;
        }
    }

    public MemoryModel(Dialect dialect, Stage stage) {
        this.dialect = dialect;
        // Direct3D 11.3, 22.17.7: where there are no groups, every UAV is globally coherent.
        unqualified = dialect != Dialect.HLSL
                ? Scopes.INVOCATION
                : StageProperty.WORKGROUP.holdsFor(stage) ? Scopes.WORKGROUP : Scopes.DEVICE;
    }

    public Dialect dialect() {
        return dialect;
    }

    /** Notes the step of a load or a store. */
    public void notePlain(int site, Coherence coherence, boolean reads, boolean indirect) {
        int scope = Math.max(unqualified, Scopes.of(coherence.scope()));
        boolean nonPrivate = dialect != Dialect.VULKAN || coherence.nonPrivate();
        chains |=
                dialect == Dialect.VULKAN && nonPrivate && !coherence.equals(Coherence.SHARED) && scope < Scopes.DEVICE;
        put(site, new AccessSite(scope, nonPrivate, false, reads, indirect, 0));
    }

    /** Notes the step of an atomic, which needs no qualifier to be available and visible within its scope. */
    public void noteAtomic(int site, Ordering.Scope scope, Fence fence, boolean reads) {
        narrowAtomics |= scope != Ordering.Scope.DEVICE;
        put(site, new AccessSite(Scopes.of(scope), true, true, reads, false, fence.memories()));
    }

    /** Notes the semantics of a barrier or an atomic. */
    public void note(Fence fence) {
        releases |= fence.releases();
        subgroupFences |= fence.scope() == Scopes.SUBGROUP;
        chains |= fence.makesAvailable() || fence.makesVisible();
    }

    private void put(int site, AccessSite access) {
        if (site >= accesses.length) {
            int known = accesses.length;
            accesses = Arrays.copyOf(accesses, 2 * site + 1);
            Arrays.fill(accesses, known, accesses.length, AccessSite.NONE);
        }
        accesses[site] = access;
    }

    AccessSite at(int site) {
        return accesses[site];
    }

    /** Whether any fence releases. If none does, atomics carry no order. */
    public boolean releases() {
        return releases;
    }

    /** Whether two atomics can race, by lying outside each other's scope. */
    public boolean hasNarrowAtomics() {
        return narrowAtomics;
    }

    boolean hasSubgroupFences() {
        return subgroupFences;
    }

    /** Whether a write may be made available or visible by anything but the two accesses themselves. */
    boolean hasChains() {
        return chains;
    }
}
