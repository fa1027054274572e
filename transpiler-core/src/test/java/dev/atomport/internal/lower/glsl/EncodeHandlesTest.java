package dev.atomport.internal.lower.glsl;

import org.junit.jupiter.api.Test;

class EncodeHandlesTest {
    @Test
    void aChoiceBranchesAtItsUse() {
        GlslPort.compute(
                        "RWStructuredBuffer<uint> a; RWStructuredBuffer<uint> b;",
                        "RWStructuredBuffer<uint> h = id.x ? a : b; uint x = h[1];")
                .assertHas("uint h = id.x != 0u ? aHandle : bHandle;", "uint x = h == aHandle ? a[1] : b[1];");
    }

    @Test
    void aFieldWithOneResourceDoesNotBranch() {
        GlslPort.compute(
                        "RWStructuredBuffer<uint> a; RWStructuredBuffer<uint> b; struct S { RWStructuredBuffer<uint> to; };",
                        "S s; s.to = b; s.to[0] = 1;")
                .assertHas("struct S { uint to; };", "b[0] = 1u;")
                .assertLacks("if");
    }

    @Test
    void aReturnedElementIsItsIndex() {
        GlslPort.compute(
                        "RWStructuredBuffer<uint> many[4]; RWStructuredBuffer<uint> get(uint i) { return many[i]; }",
                        "get(2)[0] = 1;")
                .assertHas("uint get(uint i) { return i; }", "many[get(2u)].data[0] = 1u;");
    }

    @Test
    void aHandleThatIsNeverSetIsAnError() {
        GlslPort.compute(
                        "RWStructuredBuffer<uint> a; RWStructuredBuffer<uint> b; struct S { RWStructuredBuffer<uint> to; };",
                        "S s; s.to[0] = 1;")
                .assertRefused("handle-never-set");
    }

    @Test
    void aResourceStaysItself() {
        GlslPort.compute("RWStructuredBuffer<uint> a; RWStructuredBuffer<uint> b;", "a[0] = b[0];")
                .assertHas("a[0] = b[0];")
                .assertLacks("Handle");
    }
}
