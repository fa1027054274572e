package dev.atomport.internal.lower.glsl;

import org.junit.jupiter.api.Test;

class LowerImagesTest {
    @Test
    void channelsAreCutAndFilled() {
        GlslPort.compute("RWTexture2D<float2> t;", "t[id.xy] = t[id.yx];")
                .assertHas("imageStore(t, ivec2(id.xy), vec4(imageLoad(t, ivec2(id.yx)).xy, 0.0, 0.0));");
    }

    @Test
    void fourChannelsAtSignedCoordinatesAreUntouched() {
        GlslPort.compute("RWTexture2D<float4> t;", "int2 p = 1; t[p] = t[p.yx];")
                .assertHas("imageStore(t, p, imageLoad(t, p.yx));");
    }

    @Test
    void aFloatIsComparedByItsBits() {
        GlslPort.compute("RWBuffer<float> b;", "float old; InterlockedCompareExchangeFloatBitwise(b[0], 1, 2, old);")
                .assertHas(
                        "uniform uimageBuffer b;",
                        "uintBitsToFloat(imageAtomicCompSwap(b, 0, floatBitsToUint(1.0), floatBitsToUint(2.0)))")
                .assertReports("image-view-format");
    }
}
