package dev.atomport.internal.lower.hlsl;

import org.junit.jupiter.api.Test;

class TypeImagesTest {
    @Test
    void anImageHasTheChannelsOfItsFormat() {
        HlslPort.compute(
                        "layout(binding = 0, r32f) uniform image2D a; ivec2 p;",
                        "imageStore(a, p, vec4(imageLoad(a, p).x)); vec4 all4 = imageLoad(a, p);")
                .has("RWTexture2D<float> a : register(u0);", "a[p] = a[p];", "float4(a[p], 0.0, 0.0, 1.0)")
                .lacks("image_format");
    }

    @Test
    void aFormatThatDxcWouldNotInferIsStated() {
        HlslPort.compute(
                        "layout(binding = 0, rgba8_snorm) uniform image2D a; layout(binding = 1) writeonly uniform image3D b;",
                        "")
                .has("[[vk::image_format(\"rgba8snorm\")]] RWTexture2D<snorm float4> a")
                .has("[[vk::image_format(\"unknown\")]] RWTexture3D<float4> b");
    }

    @Test
    void aParameterTakesTheTypeOfItsArguments() {
        HlslPort.compute(
                        "layout(binding = 0, rg32ui) writeonly uniform uimage2D a; uvec4 v;"
                                + "void put(writeonly uimage2D to) { imageStore(to, ivec2(1, 2), v); }",
                        "put(a);")
                .has("void put(RWTexture2D<uint2> to) { to[int2(1, 2)] = v.xy; }");
    }

    @Test
    void aCubeIsAnArrayOfFaces() {
        HlslPort.compute("layout(binding = 0, rgba32f) uniform imageCubeArray a;", "int cubes = imageSize(a).z;")
                .has("RWTexture2DArray<float4> a", "aSize.z / 6u")
                .reports(HlslWriterProblem.CUBE_IMAGE_AS_ARRAY);
    }
}
