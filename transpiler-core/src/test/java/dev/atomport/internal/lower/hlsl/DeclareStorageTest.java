package dev.atomport.internal.lower.hlsl;

import org.junit.jupiter.api.Test;

class DeclareStorageTest {
    @Test
    void aLoneArrayIsAStructuredBufferOfItsElements() {
        HlslPort.compute(
                        "layout(binding = 1) buffer Out { uint words[]; };"
                                + "layout(set = 2, binding = 3) readonly buffer In { uint data[]; } source;",
                        "words[0] += source.data[1];")
                .has(
                        "RWStructuredBuffer<uint> words : register(u1);",
                        " StructuredBuffer<In> source : register(t3, space2);")
                .has("words[0] += source[1].data;");
    }

    @Test
    void aStructIsPaddedWhereStd430Pads() {
        HlslPort.compute(
                        "struct P { float mass; vec3 at; }; layout(binding = 0) buffer B { P ps[]; };",
                        "ps[0].mass = P(1.0, vec3(2.0)).mass;")
                .has(
                        "struct P { float mass; uint padding0[3]; float3 at; uint padding1; };",
                        "{ 1.0, (uint[3])0, (float3)2.0, 0u }");
    }

    @Test
    void aStructThatFitsIsLeftAlone() {
        HlslPort.compute(
                        "struct P { vec3 at; float mass; }; layout(binding = 0) buffer B { P ps[]; };",
                        "ps[0] = ps[1];")
                .has("struct P { float3 at; float mass; };", "ps[0] = ps[1];");
    }

    @Test
    void elementsAndMatricesGetSpareComponents() {
        HlslPort.compute(
                        "layout(binding = 0) buffer A { uvec3 points[]; }; layout(binding = 1) buffer B { mat3 turn; vec3 axis; } b;",
                        "points[0] = points[1]; b.axis = b.turn * b.turn[1];")
                .has("RWStructuredBuffer<uint4> points", "points[0].xyz = points[1].xyz;", "row_major float3x4 turn;")
                .has("b[0].axis = mul(b[0].turn[1].xyz, (float3x3)b[0].turn);");
    }

    @Test
    void onlyGlslsDefaultMatrixOrderIsRowMajor() {
        HlslPort.compute(
                        "layout(binding = 0) buffer A { mat4 columns[]; }; layout(binding = 1, row_major) buffer B { mat4 rows[]; };",
                        "rows[0] = columns[0];")
                .has("struct A { row_major float4x4 value; };", "RWStructuredBuffer<float4x4> rows")
                .has("rows[0] = columns[0].value;");
    }

    @Test
    void aBlockOfOneScalarTypeIsIndexed() {
        HlslPort.compute(
                        "layout(binding = 0) buffer Data { uint count; uint list[]; };",
                        "list[count] += uint(list.length());")
                .has(
                        "RWStructuredBuffer<uint> Data",
                        "static const uint count = 0u, list = 1u;",
                        "Data[list + Data[count]] += wordCount - list;");
    }

    @Test
    void aHeaderAndATailAreRaw() {
        HlslPort.compute(
                        "struct Item { float key; vec2 at; }; layout(binding = 0) buffer Queue { int n; Item items[]; } q;",
                        "q.items[q.n].at.y = 1.0;")
                .has("items = 8u;", "ITEM_STRIDE = 16u;", "ITEM_AT_OFFSET = 8u;")
                .has("q.Store<float>(items + q.Load<int>(n) * ITEM_STRIDE + ITEM_AT_OFFSET + 4u, 1.0);");
    }

    @Test
    void aBlockBeyondTheLargestStrideIsRaw() {
        HlslPort.compute("layout(binding = 0) buffer B { float a[600]; uint n; } b;", "b.n = 1u;")
                .has("RWByteAddressBuffer b");
    }

    @Test
    void blocksOfOneBindingAreOneRawBuffer() {
        HlslPort.compute(
                        "layout(binding = 0) readonly buffer A { uint words[]; }; layout(binding = 0) buffer B { uvec2 pairs[]; };",
                        "pairs[2] = uvec2(words[3]);")
                .has("RWByteAddressBuffer words : register(u0);", "words.Store2(2 * 8, (uint2)words.Load(3 * 4));")
                .reports(HlslWriterProblem.NAME_DROPPED);
    }

    @Test
    void aUniformBlockStatesOffsetsOnlyWhereTheyDiffer() {
        HlslPort.compute(
                        "layout(binding = 0) uniform A { float x; vec3 y; }; layout(binding = 1) uniform B { vec3 v; float w; };"
                                + "layout(binding = 2) uniform C { float p; vec2 q; } c;",
                        "")
                .has("cbuffer A : register(b0) { float x : packoffset(c0); float3 y : packoffset(c1); };")
                .has("cbuffer B : register(b1) { float3 v; float w; };")
                .has("struct C { float p; uint padding0; float2 q; }; ConstantBuffer<C> c : register(b2);");
    }

    @Test
    void aMatrixFillsItsLastRegisterRatherThanBePadded() {
        HlslPort.compute("layout(binding = 0) uniform U { mat3 m; float after; } u;", "")
                .has("struct U { row_major float3x4 m; float after; };");
    }

    @Test
    void aUniformBlockThatNoPackingFitsIsReadAsWords() {
        HlslPort.compute("layout(binding = 0, scalar) uniform U { float taps[5]; } u;", "float tap = u.taps[3];")
                .has("uint4 words[2];", "asfloat(u.words[3 * 4 / 16u][3 * 4 / 4u % 4u])");
    }

    @Test
    void pushConstantsKeepTheirOffsets() {
        HlslPort.compute("layout(push_constant) uniform Push { float taps[2]; vec4 tint; } push;", "")
                .has(
                        "struct Push { float taps[2]; uint2 padding0; float4 tint; };",
                        "[[vk::push_constant]] ConstantBuffer<Push> push;")
                .reports(HlslWriterProblem.PUSH_CONSTANTS_REPACKED);
    }

    @Test
    void aBlockThatOnlyWrapsAStructIsABufferOfIt() {
        HlslPort.compute(
                        "struct S { float x; }; layout(binding = 0) uniform SceneBlock { S scene; };",
                        "float x = scene.x;")
                .has("ConstantBuffer<S> scene : register(b0);", "float x = scene.x;");
    }

    @Test
    void aCoherentMemberMakesTheBufferCoherent() {
        HlslPort.compute("layout(binding = 0) buffer B { coherent uint flag; } b;", "b.flag = 1u;")
                .has("globallycoherent RWStructuredBuffer<B> b", "b[0].flag = 1u;");
    }
}
