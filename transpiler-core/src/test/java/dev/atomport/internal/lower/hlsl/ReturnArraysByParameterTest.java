package dev.atomport.internal.lower.hlsl;

import org.junit.jupiter.api.Test;

class ReturnArraysByParameterTest {
    private static final String PAIR =
            "int given[2]; int[2] pair(bool early) { if (early) return given; given[0]++; return given; }";

    @Test
    void anArrayGoesThroughAParameter() {
        HlslPort.compute(PAIR, "int p[2] = pair(true); int first = pair(false)[0];")
                .has(
                        "void pair(bool early, out int result[2])",
                        "{ result = given; return; } given[0]++; result = given; }")
                .has("int p[2]; pair(true, p);", "pair(false, pairResult); int first = pairResult[0];");
    }

    @Test
    void aStructIsStillReturned() {
        HlslPort.compute("struct S { int a[2]; }; S s; S get() { return s; }", "get();")
                .has("S get() { return s; }");
    }
}
