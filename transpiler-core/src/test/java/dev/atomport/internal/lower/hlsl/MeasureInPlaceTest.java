package dev.atomport.internal.lower.hlsl;

import org.junit.jupiter.api.Test;

class MeasureInPlaceTest {
    private static final String MAP = "layout(binding = 0) uniform sampler2D t;";

    @Test
    void aLocalIsWrittenDirectly() {
        HlslPort.compute(MAP, "ivec2 size = textureSize(t, 2);")
                .has("int2 size; uint levelCount; t.GetDimensions(2, size.x, size.y, levelCount);");
    }

    @Test
    void anyOtherUseHasATemporary() {
        HlslPort.compute(MAP, "vec2 size = vec2(textureSize(t, 0));")
                .has("uint2 tSize; t.GetDimensions(tSize.x, tSize.y);");
        HlslPort.compute("layout(binding = 0) buffer B { uint w[]; };", "int n = w.length();")
                .has("w.GetDimensions(wCount, stride); int n = wCount;");
    }
}
