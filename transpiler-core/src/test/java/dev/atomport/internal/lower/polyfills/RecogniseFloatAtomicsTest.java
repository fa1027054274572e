package dev.atomport.internal.lower.polyfills;

import static dev.atomport.internal.print.Ports.assertHas;
import static dev.atomport.internal.print.Ports.assertLacks;
import static dev.atomport.internal.print.Ports.body;
import static dev.atomport.internal.print.Ports.fromGlsl;
import static dev.atomport.internal.print.Ports.of;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.atomport.GlslTarget;
import dev.atomport.Options;
import dev.atomport.Translation;
import org.junit.jupiter.api.Test;

class RecogniseFloatAtomicsTest {
    private static final String SUMS = "layout(std430, binding = 1) buffer Sums { float sums[]; };";
    private static final String ADDING = "atomicAdd(sums[data[0]], 1.5);\nsums[2] = sums[3];\n";

    @Test
    void theLoopIsTheAtomicAgainAndTheBitsAreFloats() {
        Translation back = of(fromGlsl(SUMS, "atomicAdd(sums[data[0]], 1.5);\nsums[2] = 2.0 * sums[3];\n")
                .text());
        assertEquals("atomicAdd(sums[data[0]], 1.5);\nsums[2] = 2.0 * sums[3];\n", body(back));
        assertHas("float sums[];", back);
        assertHas("GL_EXT_shader_atomic_float :", back);
        assertLacks("atomicCompSwap", back);
    }

    @Test
    void aPlainCopyNeedsNoCasts() {
        assertEquals(ADDING, body(of(fromGlsl(SUMS, ADDING).text())));
    }

    @Test
    void fieldsSharedMemoryAndImagesToo() {
        String declarations = "struct P { uint n; float mass; };\nlayout(std430, binding = 1) buffer Ps { P ps[]; };\n"
                + "layout(r32f, binding = 2) uniform image2D heat;\nshared float least;";
        String statements =
                "atomicAdd(ps[1].mass, 1.0);\natomicMin(least, 2.0);\nimageAtomicAdd(heat, ivec2(1, 2), least);\n";
        Translation back = of(fromGlsl(declarations, statements).text());
        assertEquals(statements, body(back));
        assertHas("GL_EXT_shader_atomic_float2", back);
    }

    @Test
    void anEditedLoopStays() {
        String edited = fromGlsl(SUMS, ADDING).text().replace("+ amount", "* amount");
        assertHas("atomicCompSwap", of(edited));
    }

    @Test
    void soDoesOneOnMemoryThatIsAlsoUsedAsIntegers() {
        String edited = fromGlsl(SUMS, "atomicAdd(sums[0], 1.5);\ndata[0] = 7u;")
                .text()
                .replace("data[0] = 7u", "sums[1] += 7u");
        assertHas("uint sums[];", of(edited));
        assertHas("atomicCompSwap", of(edited));
    }

    @Test
    void andOneOnARawBuffer() {
        String raw = "layout(std430, binding = 1) buffer Sums { vec2 pair; float sums[]; };";
        String hlsl = fromGlsl(raw, "atomicAdd(sums[0], 1.5);").text();
        assertTrue(hlsl.contains("RWByteAddressBuffer"), hlsl);
        assertHas("atomicCompSwap", of(hlsl));
    }

    @Test
    void onlyVulkanHasTheAtomic() {
        assertHas(
                "atomicCompSwap",
                of(fromGlsl(SUMS, ADDING).text(), Options.builder().target(GlslTarget.OPENGL)));
    }
}
