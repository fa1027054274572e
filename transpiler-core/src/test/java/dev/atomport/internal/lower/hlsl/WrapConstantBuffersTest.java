package dev.atomport.internal.lower.hlsl;

import org.junit.jupiter.api.Test;

class WrapConstantBuffersTest {
    @Test
    void aNamedBlockIsTheOneMemberOfACbuffer() {
        HlslPort.legacy(
                        "layout(binding = 1) uniform Scene { float time; } scene; layout(binding = 2) uniform Plain { float x; };",
                        "float t = scene.time;")
                .has(
                        "cbuffer SceneBuffer : register(b1) { Scene scene; };",
                        "cbuffer Plain : register(b2) { float x; };",
                        "t = scene.time;");
    }
}
