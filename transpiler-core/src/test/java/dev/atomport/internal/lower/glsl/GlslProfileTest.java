package dev.atomport.internal.lower.glsl;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.atomport.GlslTarget;
import dev.atomport.Options;
import org.junit.jupiter.api.Test;

class GlslProfileTest {
    @Test
    void openGlTakesItsLowestVersion() {
        GlslPort.compute(GlslTarget.OPENGL, "RWStructuredBuffer<uint> u;", "u[0] = 1;")
                .assertHas("#version 430 ")
                .assertLacks("#extension");
    }

    @Test
    void esBeginsWithItsVersionAndPastesNoTokens() {
        GlslPort port = GlslPort.compute(
                GlslTarget.ES,
                "// Licence.\n\n#define ATOMIC(op, to) Interlocked##op(to, 1)\nRWStructuredBuffer<uint> u;",
                "ATOMIC(Max, u[0]);");
        port.assertHas("atomicMax(u[0], 1u);").assertLacks("##");
        assertTrue(port.translation().text().startsWith("#version 310 es"));
    }

    @Test
    void aFeatureRaisesIt() {
        GlslPort.compute(GlslTarget.ES, "RWTexture2D<uint> t;", "InterlockedAdd(t[id.xy], 1);")
                .assertHas("#version 320 es precision highp float;");
    }

    @Test
    void sizedTypesNeedTheVersionOfTheirBuiltins() {
        GlslPort.compute(GlslTarget.OPENGL, "RWStructuredBuffer<int64_t> w;", "w[0] = abs(w[1]);")
                .assertHas("#version 450 #extension GL_ARB_gpu_shader_int64 : require");
    }

    @Test
    void orBringsItsExtension() {
        GlslPort.compute(
                        Options.builder().target(GlslTarget.ES).glslVersion(310),
                        "RWTexture2D<uint> t;",
                        "InterlockedAdd(t[id.xy], 1);")
                .assertHas("#version 310 es #extension GL_OES_shader_image_atomic : require");
    }

    @Test
    void aVersionThatIsTooLowIsAnError() {
        GlslPort.compute(
                        Options.builder().target(GlslTarget.OPENGL).glslVersion(430),
                        "RWStructuredBuffer<uint64_t> w;",
                        "InterlockedAdd(w[0], 1);")
                .assertRefused("glsl-version-too-low");
    }

    @Test
    void soIsOneThatDoesNotExist() {
        GlslPort.compute(Options.builder().target(GlslTarget.OPENGL).glslVersion(310), "", "")
                .assertRefused("glsl-version-unknown");
    }

    @Test
    void andAFeatureThatTheTargetLacks() {
        GlslPort.compute(GlslTarget.ES, "", "double d = id.x;").assertRefused("glsl-target-lacks");
    }

    @Test
    void unlessNothingReachesIt() {
        GlslPort.compute(GlslTarget.ES, "double unused() { return 1; }", "")
                .assertLacks("double")
                .assertReports("left-out");
    }
}
