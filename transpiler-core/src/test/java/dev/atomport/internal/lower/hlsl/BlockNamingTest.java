package dev.atomport.internal.lower.hlsl;

import org.junit.jupiter.api.Test;

class BlockNamingTest {
    private static final String QUEUE = "layout(binding = 0) buffer Queue { uint count; float items[]; } queue;";

    @Test
    void aBlockOfOneGlobalHasItsNameInAComment() {
        HlslPort.compute("layout(binding = 0) buffer Words { uint words[]; };", "")
                .has("RWStructuredBuffer<uint> words : register(u0); // GLSL block Words")
                .reportsNothing();
        HlslPort.compute("// above\nlayout(binding = 0) buffer Words {\n// inside\nuint words[]; // beside\n};", "")
                .has(
                        "// above // inside RWStructuredBuffer<uint> words : register(u0); /* GLSL block Words */ // beside");
    }

    @Test
    void aBlockOfOneStructIsAStruct() {
        HlslPort.compute(
                        "struct S { float x; }; layout(binding = 0) buffer Setup { S s; }; layout(push_constant) uniform block { S p; };",
                        "s.x = p.x;")
                .has("struct Setup { S s; };", "setup[0].s.x = pushConstants.p.x;")
                .reportsNothing();
    }

    @Test
    void aBufferOfOffsetsHasTheBlocksName() {
        HlslPort.compute("layout(binding = 0) buffer Data { uint n; uint list[]; };", "n = 1u;")
                .has("Data[n] = 1u;")
                .reportsNothing();
    }

    @Test
    void theNameThatTheWayBackGivesNeedsNone() {
        HlslPort.compute("layout(binding = 0) buffer WordsBlock { uint words[]; };", "")
                .has("RWStructuredBuffer<uint> words : register(u0);")
                .lacks("GLSL block")
                .reports(HlslWriterProblem.NAME_DROPPED);
    }

    @Test
    void aBlockWithAnInstanceNameIsTheElement() {
        HlslPort.compute(
                        "layout(binding = 0) buffer Bins { uint data[]; } bins; layout(binding = 1) buffer Total { uint sum; } total;",
                        "total.sum = bins.data[3];")
                .has("struct Bins { uint data; }; RWStructuredBuffer<Bins> bins", "total[0].sum = bins[3].data;")
                .reportsNothing();
    }

    @Test
    void aUniformBlockOfOneStructIsACbuffer() {
        HlslPort.compute("struct S { float x; }; layout(binding = 0) uniform Frame { S scene; };", "")
                .has("cbuffer Frame : register(b0) { S scene; };")
                .reportsNothing();
    }

    @Test
    void offsetsHaveTheirMembersNamesUnlessOneIsTaken() {
        HlslPort.compute(QUEUE, "uint n = queue.count;").has("uint n = queue.Load(count);");
        HlslPort.compute(QUEUE, "uint count = queue.count;")
                .has("uint count = queue.Load(QUEUE_COUNT_OFFSET);")
                .reports(HlslWriterProblem.NAME_DROPPED);
    }

    @Test
    void aMadeUpNameTakesNoneOfTheSources() {
        HlslPort.compute("layout(binding = 0) buffer Stats { uint a; float b; };", "uint stats = a;")
                .has("uint stats = statsBuffer[0].a;")
                .reportsNothing();
    }

    @Test
    void aNamedMemberKeepsItsLengthWhereAStructCanHoldIt() {
        HlslPort.compute(
                        "layout(binding = 0) buffer A { uint few[6]; } a; layout(binding = 1) buffer B { uint many[600]; } b;",
                        "a.few[1] = b.many[2];")
                .has("struct A { uint few[6]; };", "a[0].few[1] = b[2].many;");
    }
}
