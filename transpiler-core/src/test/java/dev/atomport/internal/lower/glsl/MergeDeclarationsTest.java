package dev.atomport.internal.lower.glsl;

import org.junit.jupiter.api.Test;

class MergeDeclarationsTest {
    @Test
    void theResultInitialisesItsVariable() {
        GlslPort.compute("RWStructuredBuffer<uint> u;", "uint before; InterlockedXor(u[0], 1, before);")
                .assertHas("uint before = atomicXor(u[0], 1u);")
                .assertLacks("uint before;");
    }

    @Test
    void notIfTheAtomicReadsIt() {
        GlslPort.compute("RWStructuredBuffer<uint> u;", "uint before; InterlockedXor(u[0], before, before);")
                .assertHas("uint before; before = atomicXor(u[0], before);");
    }

    @Test
    void anOrdinaryAssignmentIsTheAuthors() {
        GlslPort.compute("RWStructuredBuffer<uint> u;", "uint x; x = u[0];").assertHas("uint x; x = u[0];");
    }
}
