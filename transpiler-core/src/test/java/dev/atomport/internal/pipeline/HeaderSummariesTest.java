package dev.atomport.internal.pipeline;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Shaders that read only part of a header, and must be ported as if they had read it all. */
class HeaderSummariesTest extends HeaderFixture {
    /** A header with some functions that need nothing, after other code. */
    private static String padded(String code) {
        return code
                + "float twice(float x) { return x * 2; } // doubles\n\n// Halves.\nfloat halved(float x) { return x / 2; }\n";
    }

    @Test
    void onlyTheFirstShaderInAContextReadsAHeaderWhole() {
        String other = "#define SCALE 3\n";
        port(
                padded("#ifndef SCALE\n#define SCALE 2\n#endif\nfloat scaled(float x) { return x * SCALE; }\n"),
                storing("1"),
                storing("twice(a[1])"),
                "#define UNRELATED 1\n" + storing("UNRELATED"),
                other + storing("1"),
                other + storing("scaled(a[1])"));
        assertEquals(List.of(false, true, true, false, true), abridged);
    }

    @Test
    void unreadCodeStillGetsItsExtensionsAndHelpers() {
        List<String> ports = port(
                padded("float sum(float x) { return WaveActiveSum(x); }\ndouble widen(float x) { return x; }\n"
                        + "double total(float x) { return WaveActiveSum(widen(x)); }\n"
                        + "float wrap(float x) { return fmod(x, 2); }\n"),
                storing("1"),
                storing("fmod(a[1], 3)"));
        assertHas(ports.get(1), "GL_KHR_shader_subgroup_arithmetic");
        assertEquals(List.of(false, true), abridged);
    }

    @Test
    void unreadCodeStillDecidesHowAResourceIsDeclared() {
        port(
                padded("RWTexture2D<uint> depth;\nuint peek() { return depth[uint2(0, 0)]; }\n"
                        + "void raise() { InterlockedMax(depth[uint2(0, 0)], 1); }\n"),
                storing("1"),
                storing("peek()"));
        assertEquals(List.of(false, true), abridged);
    }

    @Test
    void anUnreadGlobalIsStillInitialised() {
        port(
                padded(
                        "cbuffer C { float gain; };\nstatic const float ONE = gain;\nstatic const float TWO = gain * 2;\n"),
                storing("1"),
                storing("2"));
        assertEquals(List.of(false, true), abridged);
    }

    @Test
    void aShaderThatReadsPartOfAHeaderStillPortsItsMacros() {
        port(padded("#define PART(x) frac(x)\n"), storing("1"), storing("PART(a[1])"));
        assertHas(String.valueOf(headers.get("h.glsl")), "#define PART(x) fract(x)\n");
        assertEquals(List.of(false, true), abridged);
    }

    @Test
    void aShaderThatPortsAHeaderOtherwiseReadsItWhole() {
        String start = INCLUDE + KERNEL;
        port(
                padded("RWTexture2D<uint> depth;\n"),
                start + "{ InterlockedMax(depth[uint2(0, 0)], 1); }",
                INCLUDE + "[[vk::binding(0)]] RWBuffer<uint> own;\n" + KERNEL + "{ own[0] = 1; }",
                start + "{ depth[uint2(0, 0)] = 1; }");
        assertHas(String.valueOf(headers.get("h.glsl")), "layout(r32ui, binding = 1) uniform uimage2D depth;");
    }

    @Test
    void namesGiveWayToUnreadCode() {
        List<String> ports = port(
                padded(
                        "float part(float x) { return frac(x); }\nfloat other(float x) { float flat_ = x; return flat_; }\n"),
                storing("1"),
                INCLUDE + "RWBuffer<float> fract;\n" + KERNEL + "{ fract[0] = 1; }\n",
                INCLUDE + "RWBuffer<float> flat;\n" + KERNEL + "{ flat[0] = 1; }\n");
        assertHas(ports.get(1), "fract_");
        assertHas(ports.get(2), "flat2");
    }

    @Test
    void aFieldOfANamedBlockContestsNoName() {
        port(
                padded("struct Limits { float max; };\nConstantBuffer<Limits> limits;\n"
                        + "float larger(float x) { return max(x, 1); }\n"),
                storing("1"),
                storing("limits.max"));
        assertEquals(List.of(false, true), abridged);
    }

    @Test
    void aHelperThatStandsForABuiltInContestsNoName() {
        String start = GLSL + INCLUDE + "layout(binding = 0) buffer B { uint cell; };\nvoid main() { cell = ";
        port(padded("uint pack(vec2 v) { return packHalf2x16(v); }\n"), start + "1u; }", start + "pack(vec2(cell)); }");
        assertEquals(List.of(false, true), abridged);
    }

    @Test
    void linesKeepTheirPlacesAndCharactersWhileTheyWait() {
        List<String> ports = port(
                "uint twice(uint x) { return x * 2; }\n",
                "#line 40 \"other.hlsl\"\n" + storing("twice(1)"),
                "// \u00e9\u4e16\n" + storing("twice(2)"),
                "// \ud800\n" + storing("twice(3)"));
        assertHas(ports.get(1), "// \u00e9\u4e16");
        assertHas(ports.get(2), "// \ud800");
    }

    @Test
    void aConstantOfTheHeaderNeedsNoneOfItsUsersRead() {
        port(
                padded("#define N 3\nint third(int x) { return x / N; }\n"),
                storing("1"),
                storing("2"),
                INCLUDE + "RWBuffer<uint> b;\n" + KERNEL + "{ b[0] = N; }\n");
        assertHas(String.valueOf(headers.get("h.glsl")), "int third(int x) { return x / ");
        assertEquals(List.of(false, true), abridged.subList(0, 2));
    }

    @Test
    void aFormulaIsPortedByItsUnreadUserUnlessAShaderDisagrees() {
        port(
                padded("#define SAME(x, y) ((x) == (y))\nbool isOne(float x) { return SAME(x, 1.0); }\n"),
                storing("1"),
                storing("2"),
                storing("SAME(a[1], a[2]) ? 1.0 : 2.0"),
                storing("any(SAME(a[1].xx, a[2].xx)) ? 1.0 : 2.0"));
        assertEquals(List.of(false, true, true, false), abridged);
    }

    @Test
    void unreadCodeKeepsTheBranchesThatEachShaderTakes() {
        port(
                padded("float pick(float x) {\n#ifdef LOW\n    return frac(x);\n#else\n    return x;\n#endif\n}\n"),
                storing("1"),
                storing("2"),
                "#define LOW\n" + storing("3"));
        assertHas(String.valueOf(headers.get("h.glsl")), "#ifdef LOW\n    return fract(x);\n#else\n    return x;");
        assertEquals(List.of(false, true, false), abridged);
    }

    /** Enough macros for the preprocessor to jump over those that a shader does not name. */
    private static String manyMacros(String more) {
        StringBuilder header = new StringBuilder();
        for (int i = 0; i < 500; i++) {
            header.append("#define SCALE%d %d.5\n#define PART%d(x) frac(x * %d.5)\n".formatted(i, i, i, i));
            header.append(i % 50 == 0 ? "float f%d(float x) { return x * SCALE%d; }\n".formatted(i, i) : "");
            header.append(i == 260 ? more : "");
        }
        return header.toString();
    }

    @Test
    void aLongHeaderHasTheMacrosThatAnyShaderPorts() {
        port(manyMacros(""), storing("PART3(a[1])"), storing("PART70(f100(a[1]))"), storing("SCALE499"));
        String header = String.valueOf(headers.get("h.glsl"));
        assertHas(header, "\n#define PART3(x) fract(x * 3.5)\n");
        assertHas(header, "\n#define PART70(x) fract(x * 70.5)\n");
        assertHas(header, "\nfloat f450(float x) { return x * SCALE450; }\n");
        assertEquals(List.of(false, true, true), abridged);
    }

    @Test
    void aMacroThatAShaderJumpsOverStillGivesWayToItsPort() {
        List<String> ports = port(manyMacros("#define mix 1\n"), storing("1"), storing("lerp(a[1], 2, 0.5)"));
        assertHas(ports.get(1), "mix(");
        assertHas(ports.get(1), "#include");
    }

    @Test
    void aHeaderInGlslIsReadInPartToo() {
        String start = GLSL + INCLUDE + "void main() { ";
        port(
                "layout(binding = 0) buffer B { uint cells[]; };\nuint lane() { return gl_LocalInvocationIndex; }\n"
                        + "uint swap(uint x) { return atomicExchange(cells[0], x); }\n"
                        + "uint swapNext(uint x) { return atomicExchange(cells[1], x); }\n"
                        + "uint twice(uint x) { return x * 2u; }\nuint thrice(uint x) { return x * 3u; }\n",
                start + "cells[0] = 1u; }",
                start + "cells[1] = swapNext(2u); }");
        assertEquals(List.of(false, true), abridged);
    }
}
