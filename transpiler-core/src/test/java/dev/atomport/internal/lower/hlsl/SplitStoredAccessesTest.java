package dev.atomport.internal.lower.hlsl;

import org.junit.jupiter.api.Test;

class SplitStoredAccessesTest {
    private static final String RAW = "layout(binding = 0) buffer B { uint n; vec2 at[]; } b;";

    @Test
    void aPaddedStructIsReadWholeAndWrittenByMembers() {
        HlslPort.compute(
                        "struct P { float m; vec2 v; }; layout(binding = 0) buffer B { P ps[]; };",
                        "P p = ps[0]; ps[1] = p;")
                .has("P p = ps[0]; ps[1].m = p.m; ps[1].v = p.v;");
    }

    @Test
    void aStructOfTwoLayoutsGetsATwin() {
        HlslPort.compute(
                        "struct S { float a[6]; }; layout(binding = 0) buffer A { S tight; };"
                                + "layout(binding = 1, std140) buffer B { S wide; };",
                        "tight = wide;")
                .has(
                        "struct StoredS { float4 a[6]; };",
                        "for (int i = 0; i < 6; i++) { aBuffer[0].tight.a[i] = b[0].wide.a[i].x; }");
    }

    @Test
    void anIndexThatTheCopyChangesIsEvaluatedFirst() {
        HlslPort.compute(
                        "struct N { int next; float w; }; layout(binding = 0) buffer B { uint n; N nodes[]; } b;",
                        "N node = N(0, 0.0); node = b.nodes[node.next];")
                .has("int index = node.next; node.next = b.Load<int>(nodes + index * N_STRIDE");
    }

    @Test
    void anUpdateOfARawValueGivesTheOldOrTheNewOne() {
        HlslPort.compute(RAW, "uint a = b.n++;")
                .has("uint previous = b.Load(n); b.Store(n, previous + 1u); uint a = previous;");
        HlslPort.compute(RAW, "uint a = b.n *= 2u;")
                .has("uint updated = b.Load(n) * 2u; b.Store(n, updated); uint a = updated;");
    }

    @Test
    void aRawValueIsCopiedInAndOutOfACall() {
        HlslPort.compute(RAW + "void twice(inout uint x) { x *= 2u; }", "twice(b.n);")
                .has("uint nCopy = b.Load(n); twice(nCopy); b.Store(n, nCopy);");
    }

    @Test
    void aSwizzleIsReadBeforeItIsWritten() {
        HlslPort.compute(RAW, "b.at[0].yx = b.at[0];")
                .has("float2 value = b.Load<float2>(at); b.Store<float>(at + 4u, value.x);");
    }

    @Test
    void aWholeBlockIsNoValue() {
        HlslPort.compute("layout(binding = 0) buffer B { uint n; float x; } b;", "b;")
                .reports(HlslWriterProblem.NO_HLSL_EQUIVALENT);
    }

    @Test
    void aTypedPlaceIsPassedAsItIs() {
        HlslPort.compute(
                        "layout(binding = 0) buffer B { uint w[]; }; void twice(inout uint x) { x *= 2u; }",
                        "twice(w[1]); w[2]++;")
                .has("twice(w[1]); w[2]++;");
    }

    @Test
    void aMatrixIsBuiltVectorByVectorUnlessItReadsTheBuffer() {
        String block = "layout(binding = 0, std140) buffer B { mat2 m; float x; } b;";
        HlslPort.compute(block, "b.m = mat2(1.0, 2.0, 3.0, 4.0);")
                .has("b[0].m[0].xy = float2(1.0, 2.0); b[0].m[1].xy = float2(3.0, 4.0);");
        HlslPort.compute(block, "b.m = mat2(b.m[1], b.m[0]);").has("b[0].m[0].xy = value[0];");
    }
}
