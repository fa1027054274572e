package dev.atomport.internal.emulator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.atomport.internal.emulator.host.Bytes;
import dev.atomport.internal.emulator.host.Finding;
import dev.atomport.internal.emulator.host.ImageShape;
import dev.atomport.internal.emulator.host.Resource;
import dev.atomport.internal.emulator.host.SamplerState;
import dev.atomport.internal.emulator.host.TexelFormat;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.constants.Arithmetic;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class EmulatedImageTest {
    /** An image in which each texel holds its own index. */
    private static Resource counting(ImageShape shape) {
        byte[] bytes = new byte[(int) shape.texels() * Float.BYTES];
        for (int i = 0; i < shape.texels(); i++) {
            Bytes.writeInt(bytes, i * Float.BYTES, Float.floatToIntBits(i));
        }
        return Resource.image(bytes, TexelFormat.R32F, shape);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            sampler2D; false; REPEAT; texture(t, vec2(0.6, 0.3)).x; 6
            sampler2D; false; REPEAT; texture(t, vec2(-0.1, 0.0)).x; 3
            sampler2D; false; MIRROR; texture(t, vec2(-0.3, 0.0)).x; 1
            sampler2D; false; CLAMP; textureOffset(t, vec2(0.6, 0.3), ivec2(5, 1)).x; 11
            sampler2D; false; BORDER; texture(t, vec2(1.5, 0.5)).x; 0
            sampler2D; true; CLAMP; texture(t, vec2(0.25, 0.25)).x; 2.5
            sampler2D; false; CLAMP; textureProj(t, vec3(1.2, 0.6, 2.0)).x; 6
            sampler2D; false; CLAMP; textureLod(t, vec2(0.6, 0.3), 1.0).x; 17
            sampler2D; true; CLAMP; textureLod(t, vec2(0.0), 0.25).x; 4
            sampler2D; false; CLAMP; textureGrad(t, vec2(0.0), vec2(0.5, 0.0), vec2(0.0)).x; 16
            sampler2D; false; CLAMP; dot(textureGather(t, vec2(0.25)), vec4(1000, 100, 10, 1)); 4510
            sampler2D; false; CLAMP; texelFetch(t, ivec2(1, 1), 1).x + texelFetch(t, ivec2(0), 0).w; 20
            sampler2D; false; CLAMP; textureSize(t, 1).x * 10 + textureQueryLevels(t); 22
            sampler2DShadow; true; CLAMP; texture(t, vec3(0.25, 0.25, 4.5)); 0.25
            sampler2DArray; false; CLAMP; texture(t, vec3(0.0, 0.0, 1.6)).x; 32
            sampler3D; true; CLAMP; texture(t, vec3(0.0, 0.0, 0.5)).x; 40
            samplerCube; false; REPEAT; texture(t, vec3(0.1, -1.0, 0.9)).x; 50
            samplerCube; false; REPEAT; texture(t, vec3(1.0, 0.9, 0.9)).x; 0
            """)
    void lookups(String type, boolean linear, SamplerState.Address address, String expression, float expected) {
        Emulated shader = Emulated.glsl(
                1,
                "layout(binding = 1) uniform " + type + " t;",
                "data[0] = floatBitsToUint(float(" + expression + "));");
        ImageShape.View view =
                ImageShape.View.of(Objects.requireNonNull(shader.slot("t").texture()));
        Resource image = counting(new ImageShape(view, 4, 4, view == ImageShape.View.D2 ? 1 : 6, 2, 1));
        shader.bind("t", image.withSampler(new SamplerState(linear, address, SamplerState.Comparison.LESS)))
                .gives(Float.floatToIntBits(expected));
    }

    @Test
    void aSeparateSamplerDecidesTheFilter() {
        Emulated.hlsl(
                        1,
                        "Texture1D<float> t : register(t1); SamplerState s : register(s2);",
                        "data[0] = t.SampleLevel(s, 0.5, 0) * 10;")
                .bind("t", counting(new ImageShape(ImageShape.View.D1, 4, 1, 1)))
                .bind(
                        "s",
                        Resource.buffer(new byte[0])
                                .withSampler(new SamplerState(
                                        true, SamplerState.Address.CLAMP, SamplerState.Comparison.NEVER)))
                .gives(15);
    }

    @Test
    void storesConvertToTheFormat() {
        Emulated.glsl(1, "layout(rgba8, binding = 1) uniform image1DArray picture;", """
                imageStore(picture, ivec2(1, 2), vec4(0.5, 2.0, -1.0, 0.2));
                for (int i = 0; i < 4; i++) data[i] = uint(round(imageLoad(picture, ivec2(1, 2))[i] * 255.0));
                data[4] = uint(imageSize(picture).y);
                """)
                .bind(
                        "picture",
                        Resource.image(
                                new byte[24], TexelFormat.RGBA8, new ImageShape(ImageShape.View.D1_ARRAY, 2, 1, 3)))
                .gives(128, 255, 0, 51, 3);
    }

    @Test
    void aTexelBeyondARowIsNotTheNextRows() {
        Emulated shader = Emulated.hlsl(1, "RWTexture2D<float> t : register(u1);", "data[0] = t[uint2(2, 0)];")
                .bind("t", counting(new ImageShape(ImageShape.View.D2, 2, 2, 1)));
        assertTrue(shader.finds(Finding.Kind.OUT_OF_BOUNDS).message().contains("'t[2, 0]'"));
        assertEquals(List.of(0), shader.leaves(1));
    }

    @Test
    void aRaceNamesItsTexel() {
        Emulated shader = Emulated.hlsl(2, "RWTexture2D<float> t : register(u1);", "t[uint2(1, 2)] = id;")
                .bind("t", counting(new ImageShape(ImageShape.View.D2, 2, 3, 1)));
        assertTrue(shader.finds(Finding.Kind.RACE).message().contains("'t[1, 2]'"));
    }

    @ParameterizedTest
    @EnumSource
    void everyFormatKeepsItsChannelsApart(TexelFormat format) {
        long one = Arithmetic.convert(ScalarKind.INT, format.kind(), 1);
        for (int written = 0; written < format.channels(); written++) {
            byte[] texel = new byte[format.bytes()];
            format.write(texel, 0, written, one);
            for (int channel = 0; channel < format.channels(); channel++) {
                assertEquals(channel == written ? one : 0, format.read(texel, 0, channel));
            }
        }
    }
}
