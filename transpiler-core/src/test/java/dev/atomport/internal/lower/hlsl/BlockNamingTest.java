package dev.atomport.internal.lower.hlsl;

import org.junit.jupiter.api.Test;

class BlockNamingTest {
    private static final String QUEUE = "layout(binding = 0) buffer Queue { uint count; float items[]; } queue;";

    @Test
    void aBlockOfOneGlobalIsATypedef() {
        HlslPort.compute(
                        "// above\nlayout(binding = 0) buffer Words {\n// inside\nuint words[]; // beside\n};",
                        "words[0] = 1u;")
                .has("// above // inside typedef RWStructuredBuffer<uint> Words; Words words : register(u0); // beside")
                .reportsNothing();
    }

    @Test
    void theNameThatTheWayBackGivesNeedsNone() {
        HlslPort.compute("layout(binding = 0) buffer WordsBlock { uint words[]; };", "")
                .has("RWStructuredBuffer<uint> words : register(u0);")
                .lacks("typedef")
                .reports(HlslWriterProblem.NAME_DROPPED);
    }

    @Test
    void aReservedNameGetsNone() {
        HlslPort.compute("layout(binding = 0) buffer Texture { uint words[]; };", "")
                .lacks("typedef")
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
        HlslPort.compute(QUEUE, "uint n = queue.count;")
                .has("uint n = queue.Load(count);")
                .reportsNothing();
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
}
