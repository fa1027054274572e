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
    void soDoesWhatIsReadOfADimensionsQuery() {
        GlslPort.compute(
                        "RWStructuredBuffer<uint> u; Texture2D t;",
                        "uint levels; uint2 size; t.GetDimensions(0, size.x, size.y, levels); u[0] = levels;")
                .assertHas("uint levels = textureQueryLevels(t);")
                .assertLacks("textureSize");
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
