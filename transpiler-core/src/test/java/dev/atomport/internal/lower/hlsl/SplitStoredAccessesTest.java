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
                        "for (int i = 0; i < 6; i++) { tight[0].a[i] = wide[0].a[i].x; }");
    }

    @Test
    void anIndexThatTheCopyChangesIsEvaluatedFirst() {
        HlslPort.compute(
                        "struct N { int next; float w; }; layout(binding = 0) buffer B { uint n; N nodes[]; } b;",
                        "N node = N(0, 0.0); node = b.nodes[node.next];")
                .has("int index = node.next; node.next = b.Load<int>(B_NODES_OFFSET + index * N_STRIDE");
    }

    @Test
    void anUpdateOfARawValueGivesTheOldOrTheNewOne() {
        HlslPort.compute(RAW, "uint a = b.n++;")
                .has("uint previous = b.Load(B_N_OFFSET); b.Store(B_N_OFFSET, previous + 1u); uint a = previous;");
        HlslPort.compute(RAW, "uint a = b.n *= 2u;")
                .has("uint updated = b.Load(B_N_OFFSET) * 2u; b.Store(B_N_OFFSET, updated); uint a = updated;");
    }

    @Test
    void aRawValueIsCopiedInAndOutOfACall() {
        HlslPort.compute(RAW + "void twice(inout uint x) { x *= 2u; }", "twice(b.n);")
                .has("uint nCopy = b.Load(B_N_OFFSET); twice(nCopy); b.Store(B_N_OFFSET, nCopy);");
    }

    @Test
    void aSwizzleIsReadBeforeItIsWritten() {
        HlslPort.compute(RAW, "b.at[0].yx = b.at[0];")
                .has("float2 value = b.Load<float2>(B_AT_OFFSET); b.Store<float>(B_AT_OFFSET + 4u, value.x);");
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
}
