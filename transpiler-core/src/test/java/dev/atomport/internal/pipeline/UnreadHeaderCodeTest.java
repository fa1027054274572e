package dev.atomport.internal.pipeline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.atomport.BindingRule;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The ways in which header code bears on a shader that does not use it. The fixture holds each against a whole reading. */
class UnreadHeaderCodeTest extends HeaderFixture {
    private static final String FRAGMENT = INCLUDE + "float4 main() : SV_Target { return 1; }\n";

    @Test
    void aHelperThatItNeedsIsSharedWithTheShader() {
        List<String> ports =
                port("float wrap(float x) { return fmod(x, 2); }\n", storing("1"), storing("fmod(a[1], 3)"));
        assertEquals(List.of(false, true), abridged);
        assertFalse(ports.get(1).contains("float fmod("), ports.get(1));
    }

    @Test
    void anInstanceThatItNeedsServesTheShader() {
        List<String> ports = port(
                "template<typename T> T sqr(T x) { return x * x; }\nfloat area(float r) { return 3 * sqr(r); }\n",
                storing("1"),
                storing("sqr(a[1])"));
        assertEquals(List.of(false, true), abridged);
        assertFalse(ports.get(1).contains("float sqr("), ports.get(1));
    }

    @Test
    void anotherInstanceIsAnOverloadOfThatOne() {
        List<String> ports = port(
                "template<typename T> T sqr(T x) { return x * x; }\nfloat area(float r) { return 3 * sqr(r); }\n",
                storing("1"),
                storing("sqr(a[1].xx).y"));
        assertEquals(List.of(false, false), abridged);
        assertHas(ports.get(1), "sqr(");
    }

    @Test
    void anInstanceOfLessPrecisionHasOneNameInAllShaders() {
        List<String> ports = port(
                "template<typename T> T sqr(T x) { return x * x; }\n",
                storing("sqr(min16float(a[1]))"),
                storing("sqr(a[2]) + sqr(min16float(a[1]))"));
        assertHas(ports.get(0), "sqr_min16(");
        assertHas(ports.get(1), "sqr_min16(");
    }

    @Test
    void itsHeapsAreInTheReflection() {
        options.bindingRule(new BindingRule.Heap(BindingRule.Heap.Kind.RESOURCE, 1, 0));
        port(
                "float fetch(uint i) { Texture2D<float> t = ResourceDescriptorHeap[i]; return t[uint2(0, 0)]; }\n",
                storing("1"),
                storing("2"));
        assertEquals(List.of(false, true), abridged);
        assertEquals(List.of(), said);
    }

    @Test
    void aViewThatOnlyItNeedsIsStillDeclared() {
        port(
                "ByteAddressBuffer bytes;\nuint64_t wide() { return bytes.Load<uint64_t>(8); }\n",
                storing("1"),
                storing("2"));
        assertEquals(List.of(false, true), abridged);
    }

    @Test
    void whatIsSaidOfItPointsToEachShadersInclude() {
        port("float scale(float input) { return input * 2; }\n", storing("1"), "\n\n" + storing("2"));
        assertEquals(List.of(false, true), abridged);
        assertEquals(List.of("renamed"), said);
    }

    @Test
    void whatIsSaidOfOneShadersCopiesIsNotSaidOfAnother() {
        String start = INCLUDE + "RWStructuredBuffer<uint> x, y;\n" + KERNEL;
        port(
                "void bump(RWStructuredBuffer<uint> to) { to[0]++; }\n",
                start + "{ bump(x); bump(y); }",
                start + "{ x[0] = 1; }");
        assertEquals(List.of(false, true), abridged);
        assertTrue(said.contains("function-copied"), said::toString);
    }

    @Test
    void aShaderMayTakeItsHeadersNameForItsOwnLines() {
        String shader = INCLUDE + "#line 900 \"h.h\"\nRWBuffer<float> input;\n" + KERNEL + "{ input[0] = 1; }\n";
        port("float twice(float x) { return x * 2; }\n", shader, shader);
        assertEquals(List.of(false, true), abridged);
    }

    @Test
    void itsNarrowTypesStillNeedTheCompilersFlag() {
        String shader =
                GLSL + "#extension GL_EXT_shader_explicit_arithmetic_types : require\n" + INCLUDE + "void main() {}\n";
        port("float16_t halved(float16_t x) { return x / 2.0hf; }\n", shader, shader);
        assertEquals(List.of(false, true), abridged);
        assertEquals(List.of("needs-16-bit-flag"), said);
    }

    @Test
    void aHeaderServesAnotherStageIfItPortsAlikeThere() {
        port("float rounded(float x) { return ldexp(x, 2); }\n", storing("1"), FRAGMENT);
        assertEquals(List.of(false, true), abridged);
    }

    @Test
    void whatOnlyOneStageCanDoIsNotTakenIntoAnother() {
        port("void cut(float x) { if (x < 0) discard; }\n", FRAGMENT, storing("1"), storing("2"));
        assertEquals(List.of(false, false, true), abridged);
        assertHas(String.valueOf(headers.get("h.glsl")), "#ifdef ATOMPORT_FRAGMENT_STAGE");
    }

    @Test
    void itIsPortedAgainAfterAnotherFormOfWhatItUses() {
        sources.put("g.h", "#ifdef WIDE\nstruct Cell { float2 v; };\n#else\nstruct Cell { float v; };\n#endif\n");
        String shader = "#include \"g.h\"\n" + storing("1");
        port("Cell zero() { Cell c; c.v = 0; return c; }\n", shader, "#define WIDE\n" + shader);
        assertHas(String.valueOf(headers.get("h.glsl")), "c.v = vec2(0.0);");
    }

    @Test
    void aMacroOfAnotherHeaderKeepsThePortThatItNeeds() {
        sources.put("g.h", "#define PART(x) frac(x)\n");
        String shader = "#include \"g.h\"\n" + storing("1");
        port("float part(float x) { return PART(x); }\n", "#include \"g.h\"\n" + KERNEL + "{}", shader, shader);
        assertEquals("#define PART(x) fract(x)\n", headers.get("g.glsl"));
    }

    @Test
    void aShadersMacroGivesWayToItsPort() {
        List<String> ports =
                port("float part(float x) { return frac(x); }\n", storing("1"), "#define fract 1\n" + storing("fract"));
        assertFalse(ports.get(1).contains("#define fract"), ports.get(1));
    }

    @Test
    void aMacroThatOnlyASkippedConditionNamesIsNotDefinedAgain() {
        String shader = INCLUDE + "#if 1\n#define STEP 1\n#elif LEVEL > 1\n#define STEP 2\n#endif\nRWBuffer<float> a;\n"
                + KERNEL + "{ a[0] = STEP; }\n";
        List<String> ports = port("#define LEVEL 2\n", shader, shader);
        assertEquals(List.of(false, true), abridged);
        assertFalse(ports.get(1).contains("#define LEVEL"), ports.get(1));
    }

    @Test
    void aMethodContestsNoNameWithThatOfAnotherStruct() {
        port(
                "struct A { float v; float get() { return v; } };\nstruct B { float w; float get() { return w; } };\n",
                storing("1"),
                INCLUDE + "RWBuffer<float> a;\n" + KERNEL + "{ A x = { a[1] }; a[0] = x.get(); }\n");
        assertEquals(List.of(false, true), abridged);
    }

    @Test
    void anOwnArrayStillMakesWayForUnusedTextures() {
        String header = "layout(binding = 1) uniform texture2D sky;\nlayout(binding = 3) uniform texture2D sea;\n"
                + "layout(binding = 4) uniform texture2D land;\n";
        String start = GLSL + INCLUDE;
        List<String> ports = port(
                header,
                start + "void main() {}\n",
                start + "void main() {}\n",
                start + "layout(binding = 2) uniform texture2D maps[2];\nvoid main() {}\n");
        assertEquals(List.of(false, true, true), abridged);
        assertHas(ports.get(2), "maps[2] : register(t5)");
    }

    @Test
    void aHeaderWithinADeclarationIsAlwaysRead() {
        String shader = "cbuffer C {\n" + INCLUDE + "};\nRWBuffer<float> a;\n" + KERNEL + "{ a[0] = gain; }\n";
        port("float gain;\n", shader, shader);
        assertEquals(List.of(false, false), abridged);
    }

    @Test
    void anImagesUseBearsOnNoOtherKindOfResource() {
        String start = INCLUDE + KERNEL;
        port(
                "RWTexture2D<float> sheet;\nRWStructuredBuffer<float> cells;\n",
                start + "{ sheet[uint2(0, 0)] = 1; }",
                start + "{ cells[0] = cells[1]; }");
        assertEquals(List.of(false, true), abridged);
    }
}
