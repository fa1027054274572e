package dev.atomport.internal.lower.glsl;

import org.junit.jupiter.api.Test;

class SplitReassignedHandlesTest {
    @Test
    void aStraightLineNeedsNoBranch() {
        GlslPort.compute(
                        "RWStructuredBuffer<uint> a; RWStructuredBuffer<uint> b;",
                        "RWStructuredBuffer<uint> h = a; h[0] = 1; h = b; h[0] = 2;")
                .assertHas("a[0] = 1u; b[0] = 2u;")
                .assertLacks("Handle");
    }

    @Test
    void anAssignmentInABranchDoes() {
        GlslPort.compute(
                        "RWStructuredBuffer<uint> a; RWStructuredBuffer<uint> b;",
                        "RWStructuredBuffer<uint> h = a; if (id.x) h = b; h[0] = 2;")
                .assertHas("if (h == aHandle) a[0] = 2u; else b[0] = 2u;");
    }
}
