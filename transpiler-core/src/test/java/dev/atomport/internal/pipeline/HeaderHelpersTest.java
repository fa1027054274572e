package dev.atomport.internal.pipeline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Where the helpers of a kept header go, and what tells its shaders apart where they must differ. */
class HeaderHelpersTest extends HeaderFixture {
    private static final String PACKING = "uint pack(float x)\n{\n\treturn f32tof16(x);\n}\n";

    @Test
    void aHeaderKeepsAHelperInItsOwnStyleIfAllUsersIncludeIt() {
        String shader = INCLUDE + "RWBuffer<uint> a;\n" + KERNEL + "{ a[0] = pack(a[1]) + f32tof16(float(a[2])); }\n";
        List<String> ports = port(PACKING, shader, shader);
        assertEquals(List.of("h.glsl"), List.copyOf(headers.keySet()));
        assertHas(String.valueOf(headers.get("h.glsl")), "uint floatToHalfBits(float x)\n{\n\t");
        assertTrue(ports.stream().noneMatch(port -> port.contains("atomport/")), ports::toString);
    }

    @Test
    void aHelperHasItsOwnFileIfAHeaderMayNeedItWithoutTheOther() {
        sources.put("g.h", PACKING.replace("pack", "wrap"));
        port(PACKING, INCLUDE + "#include \"g.h\"\nRWBuffer<uint> a;\n" + KERNEL + "{ a[0] = pack(1) + wrap(2); }\n");
        assertEquals(List.of("atomport/floatToHalfBits.glsl", "g.glsl", "h.glsl"), List.copyOf(headers.keySet()));
    }

    @Test
    void helpersThatDifferBetweenShadersStandWholeUnderOneConditionEach() {
        String shader = GLSL + "#define %s\n" + INCLUDE + "void main() { cells[0] = turn(cells[1]); }\n";
        port("""
                layout(binding = 0) buffer Cells { float cells[]; };
                float turn(float x) {
                #if defined(A)
                    return asinh(x) + acosh(x);
                #elif defined(B)
                    return acosh(x) + atanh(x);
                #elif defined(C)
                    return atanh(x) + asinh(x);
                #endif
                }
                """, shader.formatted("A"), shader.formatted("B"), shader.formatted("C"));
        int depth = 0;
        for (String line : String.valueOf(headers.get("h.hlsli"))
                .split("float turn", -1)[0]
                .lines()
                .toList()) {
            assertTrue(depth == 0 || !line.startsWith("#"), headers::toString);
            depth += line.endsWith("{") ? 1 : line.equals("}") ? -1 : 0;
        }
    }

    @Test
    void aMacroSaysWhichShadersHaveARawBuffer() {
        String shader = GLSL + "#extension GL_EXT_shader_explicit_arithmetic_types_int8 : require\n"
                + "struct Cell { %s value; };\n" + INCLUDE + "void main() { total = uint(cells[1].value); }\n";
        List<String> ports = port(
                "layout(binding = 0) readonly buffer Cells { Cell cells[]; };\nlayout(binding = 1) buffer Out { uint total; };\n",
                shader.formatted("uint"),
                shader.formatted("uint8_t"));
        assertHas(String.valueOf(headers.get("h.hlsli")), "#ifndef ATOMPORT_RAW_cells\nStructuredBuffer<Cell> cells");
        assertHas(ports.get(1), "#define ATOMPORT_RAW_cells\n");
    }

    @Test
    void aMacroSaysWhichShadersHaveAnOrderedView() {
        String start = "#version 450\n#extension GL_ARB_fragment_shader_interlock : require\n" + INCLUDE
                + "layout(binding = 0, r32ui) uniform coherent COUNTS counts;\n";
        String store = "imageStore(counts, ivec2(gl_FragCoord.xy), uvec4(1));";
        List<String> ports = port(
                "#define COUNTS uimage2D\n",
                start + "void main() { " + store + " }\n",
                start + "layout(pixel_interlock_ordered) in;\nvoid main() { beginInvocationInterlockARB(); " + store
                        + " endInvocationInterlockARB(); }\n");
        assertHas(ports.get(1), "#define ATOMPORT_ORDERED_COUNTS\n");
    }
}
