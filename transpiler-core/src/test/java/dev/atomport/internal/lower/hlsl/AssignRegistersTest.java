package dev.atomport.internal.lower.hlsl;

import dev.atomport.Stage;
import org.junit.jupiter.api.Test;

class AssignRegistersTest {
    @Test
    void anArrayThatWouldCoverOthersMoves() {
        HlslPort.compute(
                        "layout(binding = 0) uniform texture2D many[3]; layout(binding = 1) uniform texture2D one;", "")
                .has("[[vk::binding(0)]] Texture2D many[3] : register(t2);", "; Texture2D one : register(t1);")
                .reports(HlslWriterProblem.REGISTER_MOVED);
    }

    @Test
    void aHugeBindingMoves() {
        HlslPort.compute("layout(binding = 2147483647) uniform texture2D t;", "")
                .has("t : register(t0)")
                .reports(HlslWriterProblem.REGISTER_MOVED);
    }

    @Test
    void aMacroThatNamesABindingIsKept() {
        HlslPort.compute("#define SLOT 4\nlayout(binding = SLOT) uniform texture2D t;", "")
                .has("[[vk::binding(SLOT)]] Texture2D t : register(t4);")
                .reportsNothing();
    }

    @Test
    void shaderModel5HasNoSpacesOrPushConstants() {
        HlslPort.legacy(
                        "layout(set = 1, binding = 0) uniform A { float a; }; layout(push_constant) uniform P { float p; };",
                        "")
                .has("cbuffer A : register(b0)", "cbuffer P : register(b1)")
                .lacks("vk::")
                .reports(HlslWriterProblem.REGISTER_MOVED);
    }

    @Test
    void shaderModel5sRenderTargetsTakeTheFirstURegisters() {
        HlslPort.of(
                        Stage.FRAGMENT,
                        50,
                        "layout(location = 1) out vec4 c; layout(binding = 0) buffer B { uint w[]; };",
                        "c = vec4(w[0]);")
                .has("w : register(u2)");
    }

    @Test
    void aMacroThatNamesAnAttachmentIsKept() {
        HlslPort.fragment(
                        "#define UNDER 1\nlayout(input_attachment_index = UNDER, binding = 0) uniform subpassInput s;",
                        "")
                .has("[[vk::input_attachment_index(UNDER)]]");
    }
}
