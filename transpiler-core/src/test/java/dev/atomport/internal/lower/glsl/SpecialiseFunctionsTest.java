package dev.atomport.internal.lower.glsl;

import org.junit.jupiter.api.Test;

class SpecialiseFunctionsTest {
    @Test
    void eachBufferGetsItsCopy() {
        GlslPort.compute(
                        "RWStructuredBuffer<uint> a; RWStructuredBuffer<uint> b; void add(RWStructuredBuffer<uint> to, uint i) { to[i]++; }",
                        "add(a, 1); add(b, 2);")
                .assertHas("void addA(uint i) { a[i]++; }", "addA(1u); addB(2u);")
                .assertReports("function-copied")
                .assertReports("resource-name-replaced");
    }

    @Test
    void oneCopyKeepsTheName() {
        GlslPort.compute(
                        "RWStructuredBuffer<uint> a; RWStructuredBuffer<uint> b; void add(RWStructuredBuffer<uint> to) { to[0]++; }",
                        "RWStructuredBuffer<uint> alias = b; add(alias);")
                .assertHas("void add() { b[0]++; }")
                .assertLacks("alias");
    }

    @Test
    void anElementPassesItsIndex() {
        GlslPort.compute(
                        "RWStructuredBuffer<uint> many[4]; void add(RWStructuredBuffer<uint> to) { to[0]++; }",
                        "add(many[id.x]);")
                .assertHas("void add(uint to) { many[to].data[0]++; }", "add(id.x);");
    }

    @Test
    void aNameForAnElementBecomesItsIndex() {
        GlslPort.compute(
                        "RWStructuredBuffer<uint> many[4];",
                        "uint i = id.x; RWStructuredBuffer<uint> own = many[i++]; own[0] = 1;")
                .assertHas("uint own = i++; many[own].data[0] = 1u;");
    }

    @Test
    void aStaticAliasMayFollowTheCall() {
        GlslPort.compute(
                        "RWStructuredBuffer<uint> a; void copy(RWStructuredBuffer<uint> to); void first() { copy(a); }"
                                + " static RWStructuredBuffer<uint> from = a; void copy(RWStructuredBuffer<uint> to) { to[0] = from[1]; }",
                        "first();")
                .assertHas("a[0] = a[1];")
                .assertLacks("from");
    }

    @Test
    void texturesStayParameters() {
        GlslPort.compute(
                        "Texture2D t; SamplerState s; RWStructuredBuffer<float4> o; float4 tap(Texture2D x, SamplerState y) { return x.SampleLevel(y, 0, 0); }",
                        "o[0] = tap(t, s);")
                .assertHas("vec4 tap(texture2D x, sampler y)", "tap(t, s)");
    }

    @Test
    void anUncalledFunctionIsLeftOut() {
        GlslPort.compute("void idle(RWBuffer<uint> to) { to[0] = 1; }", "")
                .assertLacks("idle")
                .assertReports("left-out");
    }
}
