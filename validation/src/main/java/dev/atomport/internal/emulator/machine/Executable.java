package dev.atomport.internal.emulator.machine;

import dev.atomport.internal.emulator.host.ResourceSlot;
import dev.atomport.internal.emulator.host.StagePort;
import dev.atomport.internal.layout.Layout;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Constant;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Shader;
import java.util.List;

/**
 * A shader as flat code. Shaders do not recurse, so every variable has a register of its own and there is no stack.
 *
 * @param origins and {@code regions} have an entry for each step
 * @param start the first step of an invocation
 * @param frame the registers of a new invocation, constants included
 * @param shared a struct of all shared variables
 * @param zeroesShared whether those have initialisers, which can only be zero
 * @param tilesQuads whether four lanes in a row are a square of the group, as derivatives in a compute shader need
 */
public record Executable(
        Shader shader,
        Pages steps,
        List<Origin> origins,
        List<Region> regions,
        int start,
        Constant frame,
        List<ResourceSlot> slots,
        Layout shared,
        boolean zeroesShared,
        MemoryUse memoryUse,
        List<Integer> groupSize,
        boolean tilesQuads,
        List<Expr.Atomic> atomics,
        List<StagePort> inputs,
        List<StagePort> outputs) {}
