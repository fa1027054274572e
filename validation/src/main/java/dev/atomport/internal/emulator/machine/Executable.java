package dev.atomport.internal.emulator.machine;

import dev.atomport.internal.ir.IrShader;
import dev.atomport.internal.ir.ResourceSlot;
import dev.atomport.internal.ir.StageVariable;
import dev.atomport.internal.ir.VertexArrays;
import dev.atomport.internal.layout.Layout;
import dev.atomport.internal.memory.MemoryModel;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.constants.Constant;
import java.util.List;
import java.util.Set;

/**
 * A shader as flat code. Shaders do not recurse, so every variable has a register of its own and there is no stack.
 *
 * @param origins and {@code regions} have an entry for each step
 * @param start the first step of an invocation
 * @param frame the registers of a new invocation, constants included
 * @param shared a struct of all shared variables, and of a mesh shader's outputs
 * @param zeroesShared whether those have initialisers, which can only be zero
 * @param idle the registers that only count or compare the passes of loops, or on which no later step depends
 * @param tilesQuads whether four invocations in a row are a 2x2 block of the group
 * @param inputs those that the host gives, like the {@code outputs} with the types that they have for one vertex
 */
public record Executable(
        IrShader shader,
        Pages steps,
        List<Origin> origins,
        List<Region> regions,
        List<Branch> branches,
        int start,
        Constant frame,
        Layout shared,
        boolean zeroesShared,
        MemoryUse memoryUse,
        MemoryModel model,
        Set<Integer> idle,
        List<Integer> groupSize,
        boolean tilesQuads,
        List<StageVariable> inputs,
        List<StageVariable> outputs) {
    public List<ResourceSlot> slots() {
        return shader.resources();
    }

    /** The scalars that one primitive has of an input or output. */
    int scalars(StageVariable variable) {
        return VertexArrays.length(shader, variable) * variable.components();
    }
}
