package dev.atomport.internal.pipeline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Several shaders with the same headers, each of which must come out as one text. */
class HeaderSharingTest extends HeaderFixture {
    @Test
    void aShadersOwnBindingsAndNamesGiveWay() {
        List<String> ports = port(
                "RWStructuredBuffer<uint> hits;\nuint flat(uint i) { return hits[i]; }\n",
                INCLUDE + KERNEL + "{ hits[0] = flat(1); }\n",
                "RWStructuredBuffer<uint> own;\nstatic uint flat_ = 1;\n" + INCLUDE + KERNEL
                        + "{ own[0] = flat(flat_); }\n");
        assertEquals("""
                layout(std430, binding = 0) buffer HitsBlock { uint hits[]; };
                uint flat_(uint i) { return hits[i]; }
                """, headers.get("h.glsl"));
        assertHas(ports.get(1), "binding = 1) buffer OwnBlock");
    }

    @Test
    void aResourceMovesInAllShadersIfOneHasFixedItsBinding() {
        port(
                "RWStructuredBuffer<uint> hits : register(u0);\n",
                INCLUDE + KERNEL + "{ hits[0] = 1; }\n",
                INCLUDE + "[[vk::binding(0)]] StructuredBuffer<uint> own;\n" + KERNEL + "{ hits[1] = own[1]; }\n");
        assertEquals("layout(std430, binding = 1) buffer HitsBlock { uint hits[]; };\n", headers.get("h.glsl"));
        assertEquals(List.of("binding-moved"), said);
    }

    @Test
    void aRunThatLacksSomeShadersSaysWhereHeadersCollide() {
        complete = false;
        sources.put("g.h", "StructuredBuffer<uint> given : register(t0);\n");
        port(
                "RWStructuredBuffer<uint> hits : register(u0);\n",
                INCLUDE + "#include \"g.h\"\n" + KERNEL + "{ hits[1] = given[1]; }\n");
        assertTrue(said.contains("header-binding"), said::toString);
    }

    @Test
    void anImageHasTheFormatThatOneShaderNeeds() {
        port(
                "RWTexture2D<uint> depth;\n",
                INCLUDE + KERNEL + "{ depth[uint2(0, 0)] = 1; }",
                INCLUDE + KERNEL + "{ InterlockedMax(depth[uint2(0, 0)], 1); }");
        assertEquals("layout(r32ui, binding = 0) uniform uimage2D depth;\n", headers.get("h.glsl"));
    }

    @Test
    void aBufferIsCoherentIfOneShaderNeedsThat() {
        port(
                "RWStructuredBuffer<uint> cells;\n",
                INCLUDE + KERNEL + "{ cells[1] = 1; }",
                INCLUDE + KERNEL + "{ cells[1] = 1; DeviceMemoryBarrierWithGroupSync(); cells[2] = cells[3]; }");
        assertEquals(
                "layout(std430, binding = 0) coherent buffer CellsBlock { uint cells[]; };\n", headers.get("h.glsl"));
    }

    @Test
    void aBlockHasTheLayoutThatOneShaderNeeds() {
        List<String> ports = port(
                "layout(binding = 0) buffer SumsBlock { float sums[]; };\n",
                GLSL + INCLUDE + "void main() { sums[0] = 1.0; }\n",
                GLSL + INCLUDE + "void main() { atomicAdd(sums[0], 1.0); }\n");
        assertEquals("RWStructuredBuffer<uint> sums : register(u0);\n", headers.get("h.hlsli"));
        assertHas(ports.get(0), "sums[0] = asuint(1.0);");
    }

    @Test
    void aHeapHasOneBindingThatIsFreeInAllShaders() {
        port(
                "float fetch(uint i) { Texture2D<float> t = ResourceDescriptorHeap[i]; return t[uint2(0, 0)]; }\n",
                INCLUDE + "RWBuffer<float> a : register(u0);\n" + KERNEL + "{ a[1] = fetch(1); }",
                INCLUDE + "RWBuffer<float> b : register(u1);\n" + KERNEL + "{ b[1] = fetch(1); }");
        assertEquals(
                List.of("layout(binding = 2) uniform texture2D resourceHeapTexture2DFloat[];"),
                String.join("", headers.values())
                        .lines()
                        .filter(line -> line.contains("binding"))
                        .toList());
    }

    @Test
    void aRegistersSpaceFollowsTheMacroOfItsSet() {
        String user = INCLUDE + "void main() { cells[1] = 1u; }\n";
        port(
                "// The cells.\nlayout(set = SET, binding = 2) buffer CellsBlock { uint cells[]; };\n",
                GLSL + "#define SET 0\n" + user,
                GLSL + "#define SET 3\n" + user);
        assertEquals("""
                #define ATOMPORT_SPACE_OF(number) space##number
                #define ATOMPORT_SPACE(set) ATOMPORT_SPACE_OF(set)

                // The cells.
                [[vk::binding(2, SET)]] RWStructuredBuffer<uint> cells : register(u2, ATOMPORT_SPACE(SET));
                """, headers.get("h.hlsli"));
    }

    @Test
    void offsetsThatOnlySomeShadersNeedAreIncludedForAll() {
        String header = """
                struct Wide { vec3 a; vec3 b; };
                layout(binding = 0) buffer Items { uint count; Wide items[]; };
                float first() {
                #ifdef DEEP
                    return float(items.length());
                #else
                    return 0.0;
                #endif
                }
                """;
        String user = INCLUDE + "void main() { count = uint(first()); }\n";
        port(header, GLSL + "#define DEEP\n" + user, GLSL + user);
        String text = String.valueOf(headers.get("h.hlsli"));
        assertHas(text, "#include \"atomport/Wide.layout.hlsli\"\n\nfloat first() {");
        assertEquals(List.of(), said);
    }

    private void portTwoLayouts() {
        String header = """
                struct Wide { vec3 a; vec3 b; };
                struct Tall { vec3 a; vec3 b; vec3 c; };
                layout(binding = 0) buffer Wides { uint count; Wide wides[]; };
                layout(binding = 1) buffer Talls { uint total; Tall talls[]; };
                """;
        port(
                header,
                GLSL + INCLUDE + "void main() { count = uint(wides.length()); }\n",
                GLSL + INCLUDE + "void main() { total = uint(talls.length()); }\n");
    }

    @Test
    void theOffsetsOfAllStructsShareAFile() {
        portTwoLayouts();
        assertHas(String.valueOf(headers.get("atomport/layouts.hlsli")), "TALL_STRIDE = 48u;");
        assertHas(String.valueOf(headers.get("atomport/layouts.hlsli")), "WIDE_STRIDE = 32u;");
        assertEquals(List.of(), said);
    }

    @Test
    void aRunThatLacksSomeShadersGivesEachStructsOffsetsAFile() {
        complete = false;
        portTwoLayouts();
        assertHas(String.valueOf(headers.get("atomport/Tall.layout.hlsli")), "TALL_STRIDE = 48u;");
        assertHas(String.valueOf(headers.get("atomport/Wide.layout.hlsli")), "WIDE_STRIDE = 32u;");
    }

    @Test
    void eachShaderPicksItsEntryPointInAHeader() {
        List<String> ports = port(
                "RWBuffer<uint> a;\n[numthreads(1, 1, 1)]\nvoid Clear() { a[0] = 0; }\n[numthreads(2, 1, 1)]\nvoid Fill() { a[0] = 1; }\n",
                "// -E Clear\n" + INCLUDE,
                "// -E Fill\n" + INCLUDE);
        assertHas(String.valueOf(headers.get("h.glsl")), "#ifdef ATOMPORT_ENTRY_Clear\nlayout(local_size_x = 1) in;");
        assertHas(ports.get(0), "#define ATOMPORT_ENTRY_Clear\n");
    }

    @Test
    void anotherHeaderMayGiveTheSet() {
        sources.put("g.h", "#define SET 3\n" + INCLUDE);
        String main = "void main() { cells[1] = 1u; }\n";
        port(
                "layout(set = SET, binding = 2) buffer CellsBlock { uint cells[]; };\n",
                GLSL + "#define SET 1\n" + INCLUDE + main,
                GLSL + "#include \"g.h\"\n" + main);
        assertEquals(
                List.of(),
                String.valueOf(headers.get("h.hlsli"))
                        .lines()
                        .filter(line -> line.startsWith("#if"))
                        .toList());
    }

    @Test
    void aMacroIsPortedByItsUseInAnyShader() {
        String start = INCLUDE + "RWBuffer<float> a;\n" + KERNEL;
        port(
                "#define BLEND(x) lerp(x, 1.0, 0.5)\n#define PART(x) frac(x)\n#define UNUSED(x) rsqrt(x)\n",
                start + "{ a[0] = BLEND(a[1]); }",
                start + "{ a[0] = PART(a[1]); }");
        assertEquals(
                "#define BLEND(x) mix(x, 1.0, 0.5)\n#define PART(x) fract(x)\n// #define UNUSED(x) rsqrt(x)\n",
                headers.get("h.glsl"));
    }

    @Test
    void onlyABranchThatNoShaderTakesIsLost() {
        String header = "#if defined(A)\nstatic uint n = 1;\n#elif defined(B)\nstatic uint n = 2;\n"
                + "#else\nstatic float2 n = 3;\n#endif\n";
        port(header, "#define A\n" + INCLUDE + KERNEL + "{}", "#define B\n" + INCLUDE + KERNEL + "{}");
        assertEquals("""
                #if defined(A)
                uint n = 1u;
                #elif defined(B)
                uint n = 2u;
                #else
                #error this branch was not ported
                // static float2 n = 3;
                #endif
                """, headers.get("h.glsl"));
        assertEquals(List.of("switches-dropped"), said);
    }

    @Test
    void aHeaderWithoutAGuardMayDefineItsMacrosTwice() {
        List<String> ports =
                port("#define ONE 1u\n", INCLUDE + INCLUDE + "RWBuffer<uint> a;\n" + KERNEL + "{ a[0] = ONE; }");
        assertHas(ports.get(0), "#include \"h.glsl\"\n#include \"h.glsl\"\n");
        assertEquals(List.of(), said);
    }

    @Test
    void aMacroThatIsBuiltIntoAHeaderIsNotedThoughNoShaderUsesIt() {
        String shader = GLSL + INCLUDE + "void main() {}\n";
        port(
                "#define N 3\nlayout(binding = 0) buffer B { float head[N]; vec3 tail[]; };\n"
                        + "float last() { return tail[1].x; }\n",
                shader,
                shader);
        assertTrue(said.contains("macro-value-fixed"), () -> said + " " + headers);
    }

    @Test
    void anIndexIsNonUniformInAllShadersIfItIsInOne() {
        port(
                "Texture2D<float> maps[];\n#define MAP(i) maps[i]\nuint pick(uint i) { return NonUniformResourceIndex(i); }\n"
                        + "float fetch(uint i) { return maps[i][uint2(0, 0)]; }\n"
                        + "float read(Texture2D<float> map) { return map[uint2(0, 0)]; }\n"
                        + "float spare(Texture2D<float> map) { return map[uint2(1, 1)]; }\n",
                storing("fetch(a[1]) + read(MAP(uint(a[1])))"),
                storing("fetch(pick(a[1])) + read(MAP(pick(a[1])))"));
        String header = String.valueOf(headers.get("h.glsl"));
        assertHas(header, "float fetch(uint i) { return texelFetch(maps[nonuniformEXT(i)], ");
        assertHas(header, "float spare(texture2D map)");
        assertTrue(headers.values().stream().noneMatch(text -> text.contains("ATOMPORT_LIKE")), headers::toString);
    }

    @Test
    void aPointerHasOneFormThoughOnlySomeShadersFollowIt() {
        port(
                "struct Vertex { float height; };\nstruct Mesh { vk::BufferPointer<Vertex> top; uint count; };\n"
                        + "StructuredBuffer<Mesh> meshes;\n",
                storing("meshes[0].count"),
                storing("meshes[0].top.Get().height"));
        String header = String.valueOf(headers.get("h.glsl"));
        assertHas(header, "struct Mesh { VertexPointer top; uint count; };");
        assertTrue(!header.contains("#if"), header);
    }

    @Test
    void aPartlyWrittenParameterKeepsItsValueForAnyCaller() {
        String start = INCLUDE + "RWBuffer<float> a;\n" + KERNEL;
        port(
                "void setX(out float2 v) { v.x = 1; }\nvoid set(out float2 v) { v = 1; }\n",
                start + "{ float2 v; setX(v); a[0] = v.x; }",
                start + "{ float2 v = 2; setX(v); a[0] = v.y; }");
        assertEquals(
                "void setX(inout vec2 v) { v.x = 1.0; }\nvoid set(out vec2 v) { v = vec2(1.0); }\n",
                headers.get("h.glsl"));
    }

    @Test
    void aConditionMayAskForAMacroThatAnotherHeaderDefines() {
        sources.put("g.h", "#define READING\n" + INCLUDE);
        String main = "layout(binding = 1) buffer Out { uint result; };\nvoid main() { result = cells[0]; }\n";
        port(
                "#ifdef READING\n#define ACCESS readonly\n#else\n#define ACCESS\n#endif\n"
                        + "layout(binding = 0) ACCESS buffer Cells { uint cells[]; };\n",
                GLSL + "#include \"g.h\"\n" + main,
                GLSL + INCLUDE + main);
        String header = String.valueOf(headers.get("h.hlsli"));
        assertHas(header, "#ifdef READING\nStructuredBuffer<uint> cells");
    }
}
