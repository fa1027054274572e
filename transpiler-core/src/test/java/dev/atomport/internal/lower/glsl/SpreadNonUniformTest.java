package dev.atomport.internal.lower.glsl;

import org.junit.jupiter.api.Test;

class SpreadNonUniformTest {
    @Test
    void theMarkFollowsAVariable() {
        GlslPort.compute("RWStructuredBuffer<uint> many[];", "uint i = NonUniformResourceIndex(id.x); many[i][0] = 1;")
                .assertHas("uint i = id.x;", "many[nonuniformEXT(i)]");
    }

    @Test
    void aMacroKeepsItsMark() {
        GlslPort.compute(
                        "#define SLOT(i) NonUniformResourceIndex(i)\nRWStructuredBuffer<uint> many[];",
                        "uint i = SLOT(id.x); many[i][0] = many[SLOT(id.y)][0];")
                .assertHas(
                        "#define SLOT(i) nonuniformEXT(i)",
                        "many[nonuniformEXT(i)].data[0] = many[SLOT(id.y)].data[0];");
    }

    @Test
    void otherIndicesStayUniform() {
        GlslPort.compute("RWStructuredBuffer<uint> many[];", "many[NonUniformResourceIndex(id.x)][0] = many[id.y][0];")
                .assertHas("many[nonuniformEXT(id.x)].data[0] = many[id.y].data[0];");
    }

    @Test
    void theCombinedSamplerIsMarkedToo() {
        GlslPort.compute(
                        "Texture2D many[]; SamplerState s;",
                        "float4 c = many[NonUniformResourceIndex(id.x)].SampleLevel(s, 0, 0);")
                .assertHas("nonuniformEXT(sampler2D(many[nonuniformEXT(id.x)], s))");
    }
}
