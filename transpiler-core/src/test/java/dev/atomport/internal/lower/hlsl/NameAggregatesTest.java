package dev.atomport.internal.lower.hlsl;

import org.junit.jupiter.api.Test;

class NameAggregatesTest {
    private static final String HIT = "struct Hit { float t; vec2 at; }; Hit a, b; bool near;";

    @Test
    void anInitialiserIsAListWithEveryComponent() {
        HlslPort.compute(HIT, "Hit hits[2] = Hit[](Hit(1, vec2(0.0)), a);")
                .has("Hit hits[2] = { { 1, (float2)0.0 }, a };");
    }

    @Test
    void elsewhereAConstructorGetsAVariable() {
        HlslPort.compute(HIT, "a = Hit(1.0, b.at);").has("Hit hit = { 1.0, b.at }; a = hit;");
    }

    @Test
    void onlyAChoiceOfStructsBecomesAnIf() {
        HlslPort.compute(HIT, "Hit h = near ? a : b; float t = near ? a.t : b.t;")
                .has("if (near) { h = a; } else { h = b; }", "near ? a.t : b.t");
    }

    @Test
    void aConstantBufferInAListIsCastToItsStruct() {
        HlslPort.compute(
                        "struct A { int x; }; struct C { A a; }; layout(binding = 0) uniform OneBlock { A one; };",
                        "C c = C(one);")
                .has("C c = { (A)one };");
    }
}
