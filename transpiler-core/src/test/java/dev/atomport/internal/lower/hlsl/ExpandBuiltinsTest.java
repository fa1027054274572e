package dev.atomport.internal.lower.hlsl;

import org.junit.jupiter.api.Test;

class ExpandBuiltinsTest {
    private static final String STATE =
            "vec2 v; mat2 pure() { return mat2(v, v); } mat2 moving() { v.x++; return mat2(2.0); }";

    @Test
    void aProductSwapsItsOperandsButNotTheirEffects() {
        HlslPort.compute(STATE, "v = pure() * v;").has("v = mul(v, pure());");
        HlslPort.compute(STATE, "v = moving() * v;").has("float2x2 factor = moving(); v = mul(v, factor);");
    }

    @Test
    void aLiteralDiagonalIsSpelledOut() {
        HlslPort.compute(STATE, "moving();").has("float2x2(2.0, 0.0, 0.0, 2.0)");
    }

    @Test
    void aMixByBoolsEvaluatesBothValues() {
        HlslPort.compute(
                        "float x; bool b; vec2 v; bvec2 m;",
                        "x = mix(1.0, x, b); x = mix(x++, 2.0, b); v = mix(v, -v, m);")
                .has("x = b ? x : 1.0;", "x = select(b, 2.0, x++);", "v = select(m, -v, v);");
    }

    @Test
    void resultsKeepGlslsTypes() {
        HlslPort.compute("float x; uint u;", "x = sign(x) / 2; u = uint(findMSB(u)); x = float(findLSB(u));")
                .has("x = float(sign(x)) / 2;", "u = firstbithigh(u);", "x = float(int(firstbitlow(u)));");
    }

    @Test
    void signedBitsAreReducedAsUnsigned() {
        HlslPort.compute("int i; uint u;", "i = subgroupAnd(i); u = subgroupBallotBitCount(subgroupBallot(i > 0));")
                .has("i = int(WaveActiveBitAnd(uint(i)));", "u = WaveActiveCountBits(i > 0);");
    }

    @Test
    void repackingShifts() {
        HlslPort.compute("uvec2 v; uint64_t w;", "w = packUint2x32(v); v = unpackUint2x32(w);")
                .has("uint64_t(v.x) |", "uint64_t(v.y) << 32", "uint2(uint(w), uint(w >> 32))");
    }
}
