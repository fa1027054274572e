package dev.atomport.internal.lower.glsl;

import dev.atomport.GlslTarget;
import org.junit.jupiter.api.Test;

class ChooseImageFormatsTest {
    @Test
    void anAtomicFixesTheFormat() {
        GlslPort.compute("RWTexture2D<int> t;", "InterlockedAdd(t[id.xy], 1);")
                .assertHas("layout(r32i, binding = 0) uniform iimage2D t;");
    }

    @Test
    void whatIsOnlyWrittenNeedsNone() {
        GlslPort.compute("RWTexture2D<float4> t;", "t[id.xy] = 1;")
                .assertHas("layout(binding = 0) writeonly uniform image2D t;")
                .assertLacks("#extension");
    }

    @Test
    void whatIsReadFollowsTheHost() {
        GlslPort.compute("RWTexture2D<float4> t;", "t[id.xy] += 1;")
                .assertHas("GL_EXT_shader_image_load_formatted")
                .assertLacks("rgba")
                .assertReports("image-read-without-format");
    }

    @Test
    void aStatedFormatStays() {
        GlslPort.compute("[[vk::image_format(\"rgba8\")]] RWTexture2D<float4> t;", "t[id.xy] += 1;")
                .assertHas("layout(rgba8, binding = 0) uniform image2D t;")
                .assertLacks("#extension");
    }

    @Test
    void esIsToldWhatWasAssumed() {
        GlslPort.compute(GlslTarget.ES, "RWTexture2D<float4> t;", "t[id.xy] = 1;")
                .assertHas("layout(rgba32f, binding = 0) writeonly uniform highp image2D t;")
                .assertReports("image-format-assumed");
    }
}
