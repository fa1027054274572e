package dev.atomport.internal.lower.hlsl;

import org.junit.jupiter.api.Test;

class FloatAtomicsTest {
    private static final String SUMS = "layout(binding = 0) buffer B { float sums[]; };";

    @Test
    void aSumLoopsOnTheBitsInOneFunction() {
        HlslPort.compute(SUMS, "atomicAdd(sums[0], 1.0); sums[2] = atomicAdd(sums[1], sums[3]);")
                .has(
                        "RWStructuredBuffer<uint> sums",
                        "} while (previousBits != expectedBits); return asfloat(previousBits);")
                .has(
                        "InterlockedCompareExchange(sums[index], expectedBits, asuint(asfloat(expectedBits) + amount), previousBits);")
                .has("atomicAddSums(0, 1.0); sums[2] = asuint(atomicAddSums(1, asfloat(sums[3])));");
    }

    @Test
    void onlyTheMemberConcernedHoldsBits() {
        HlslPort.compute(
                        "struct C { float sum; float other; }; layout(binding = 0) buffer B { C cells[]; };",
                        "atomicAdd(cells[0].sum, 1.0);")
                .has("struct C { uint sum; float other; };");
    }

    @Test
    void anExchangeAloneLeavesFloats() {
        HlslPort.compute(SUMS, "float old = atomicExchange(sums[0], 1.0);")
                .has("RWStructuredBuffer<float> sums", "InterlockedExchange(sums[0], 1.0, old);");
    }

    @Test
    void anImageKeepsItsFormat() {
        HlslPort.compute("layout(binding = 0, r32f) uniform image2D heat;", "imageAtomicAdd(heat, ivec2(1, 2), 1.0);")
                .has(
                        "RWTexture2D<float> heat",
                        "InterlockedCompareExchangeFloatBitwise(heat[texel], expected, expected + amount, previous);")
                .has("while (asuint(previous) != asuint(expected));")
                .reports(HlslWriterProblem.DIRECT3D_ONLY);
    }
}
