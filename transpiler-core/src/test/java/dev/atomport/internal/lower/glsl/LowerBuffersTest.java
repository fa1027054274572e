package dev.atomport.internal.lower.glsl;

import dev.atomport.GlslTarget;
import org.junit.jupiter.api.Test;

class LowerBuffersTest {
    @Test
    void thePlainestBlockServes() {
        GlslPort.compute("RWStructuredBuffer<uint> u;", "u[0] = 1;")
                .assertHas("layout(std430, binding = 0) buffer UBlock { uint u[]; };", "u[0] = 1u;")
                .assertLacks("#extension");
    }

    @Test
    void tightVectorsTakeScalarLayout() {
        GlslPort.compute("StructuredBuffer<float3> points;", "")
                .assertHas("layout(scalar, binding = 0) readonly buffer PointsBlock { vec3 points[]; };");
    }

    @Test
    void orArraysWhereThereIsNone() {
        GlslPort.compute(GlslTarget.OPENGL, "StructuredBuffer<float3> points;", "float y = points[1].y;")
                .assertHas("float points[][3];", "points[1][1]");
    }

    @Test
    void aStructOfOneConstantBufferIsItsBlock() {
        GlslPort.compute("struct View { float4 eye; }; ConstantBuffer<View> view;", "float4 eye = view.eye;")
                .assertHas("uniform View { vec4 eye; } view;")
                .assertLacks("struct");
    }

    @Test
    void itsCommentsAreKept() {
        GlslPort.compute(
                        "// Above.\nstruct View {\n float4 eye; // Beside.\n};\n// Bound.\nConstantBuffer<View> view;",
                        "")
                .assertHas("// Above.", "vec4 eye; // Beside.", "// Bound.")
                .assertLacks("struct");
    }

    @Test
    void oneThatIsAlsoAValueStays() {
        GlslPort.compute("struct View { float4 eye; }; ConstantBuffer<View> view;", "View copy = view;")
                .assertHas("uniform ViewBlock { View view; };", "View copy = view;");
    }

    @Test
    void aBufferThatOnlyCountsIsOneWord() {
        GlslPort.compute(
                        "RWStructuredBuffer<uint> hits; RWStructuredBuffer<uint> bins;",
                        "InterlockedAdd(hits[0], 1); InterlockedAdd(bins[0], 1); bins[1] = 0;")
                .assertHas("{ uint hits; };", "atomicAdd(hits, 1u);", "{ uint bins[]; };");
    }

    @Test
    void packoffsetIsAnOffset() {
        GlslPort.compute("cbuffer C { float a : packoffset(c2.y); };", "").assertHas("layout(offset = 36) float a;");
    }

    @Test
    void aValueInAnArraysLastRegisterSplitsIt() {
        GlslPort.compute("cbuffer C { float a[3]; float b; };", "float x = a[id.x];")
                .assertHas("float a[2];", "float a_last; float b;", "id.x == 2u ? a_last : a[id.x]");
    }

    @Test
    void rawOffsetsBecomeIndices() {
        GlslPort.compute("RWByteAddressBuffer raw;", "raw.Store(id.x * 16 + 4, raw.Load(id.y));")
                .assertHas("raw[id.x * 4u + 1u] = raw[id.y / 4u];");
    }

    @Test
    void onlySignedOrderNeedsAView() {
        GlslPort.compute("RWByteAddressBuffer raw;", "int v = -1; raw.InterlockedMin(4, v); raw.InterlockedAdd(8, v);")
                .assertHas(
                        "binding = 0) buffer RawAsIntBlock { int rawAsInt[]; };",
                        "atomicMin(rawAsInt[1], v);",
                        "atomicAdd(raw[2], uint(v));");
    }

    @Test
    void aCounterIsABlockOfItsOwn() {
        GlslPort.compute("AppendStructuredBuffer<uint> list[2];", "list[id.x].Append(3);")
                .assertHas(
                        "binding = 1) buffer ListCounterBlock { uint count; } listCounter[2];",
                        "list[id.x].data[atomicAdd(listCounter[id.x].count, 1u)] = 3u;");
    }

    @Test
    void aSharedFloatThatIsComparedHoldsBits() {
        GlslPort.compute("groupshared float g;", "g = 1; InterlockedCompareStoreFloatBitwise(g, 1, 2);")
                .assertHas("shared uint g;", "g = floatBitsToUint(1.0);");
    }

    @Test
    void boolsGoFromBlockToBlockThroughAVariable() {
        GlslPort.compute("struct S { bool on; }; cbuffer C { S s; }; RWStructuredBuffer<S> o;", "o[0] = s;")
                .assertHas("S copy = s; o[0] = copy;");
    }
}
