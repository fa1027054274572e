package dev.atomport.internal.vulkan;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.emulator.Program;
import dev.atomport.internal.emulator.host.BoundResources;
import dev.atomport.internal.emulator.host.Dispatch;
import dev.atomport.internal.emulator.host.ImageShape;
import dev.atomport.internal.emulator.host.Resource;
import dev.atomport.internal.emulator.host.TexelFormat;
import dev.atomport.internal.ir.ResourceSlot;
import dev.atomport.internal.pipeline.ShaderReader;
import dev.atomport.internal.validate.ToolException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Objects;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class VulkanKernelTest {
    private static VulkanDevice device;

    @BeforeAll
    static void open() {
        device = TestDevice.openOrSkip();
    }

    @AfterAll
    static void close() {
        if (device != null) {
            device.close();
        }
    }

    private static byte[] words(int... values) {
        ByteBuffer bytes = ByteBuffer.allocate(values.length * 4).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asIntBuffer().put(values);
        return bytes.array();
    }

    private static void run(String body, int groups, Resource... resources) {
        Source source = Source.of("kernel.comp", "#version 450\nlayout(local_size_x = 4) in;\n" + body);
        Diagnostics diagnostics = new Diagnostics();
        Program program = Program.compile(Objects.requireNonNull(
                ShaderReader.read(source, Options.defaults(), diagnostics),
                () -> diagnostics.list().toString()));
        BoundResources bound = new BoundResources();
        int next = 0;
        for (ResourceSlot slot : program.slots()) {
            for (int element = 0; element < slot.count() && next < resources.length; element++) {
                bound.bind(slot, element, resources[next++]);
            }
        }
        try (VulkanKernel kernel = device.compile(source, Options.defaults(), program)) {
            kernel.accept(bound, Dispatch.of(groups, 1, 1));
        }
    }

    @Test
    void runsEveryGroupOnBuffersAndConstants() {
        Resource sum = Resource.buffer(words(1));
        run("""
                layout(set = 1, binding = 3) buffer Sum { uint sum; };
                layout(binding = 0) uniform Scale { uint scale; } scales[2];
                layout(push_constant) uniform Bias { uint bias; };
                void main() { atomicAdd(sum, scales[0].scale * scales[1].scale + bias); }
                """, 3, sum, Resource.buffer(words(10)), Resource.buffer(words(20)), Resource.buffer(words(5)));
        assertArrayEquals(words(1 + 12 * 205), sum.bytes());
    }

    @Test
    void copiesImagesThereAndBack() {
        TexelFormat format = Objects.requireNonNull(TexelFormat.named("r32ui"));
        Resource layers = Resource.image(words(1, 2, 3, 4), format, new ImageShape(ImageShape.View.D2_ARRAY, 2, 1, 2));
        Resource levels =
                Resource.image(words(0, 0, 0, 0, 100), format, new ImageShape(ImageShape.View.D2, 2, 2, 1, 2, 1));
        Resource row = Resource.texelBuffer(words(1000, 2000, 3000, 4000), format);
        run("""
                layout(binding = 0, r32ui) uniform uimage2DArray layers;
                layout(binding = 1) uniform usampler2D levels;
                layout(binding = 2) uniform usamplerBuffer row;
                void main() {
                    int i = int(gl_LocalInvocationIndex);
                    imageAtomicAdd(layers, ivec3(i & 1, 0, i >> 1), textureLod(levels, vec2(0.5), 1.0).x + texelFetch(row, i).x);
                }
                """, 1, layers, levels, row);
        assertArrayEquals(words(1101, 2102, 3103, 4104), layers.bytes());
    }

    @Test
    void readsZerosFromWhatIsNotBound() {
        Resource result = Resource.buffer(words(7));
        run("""
                layout(binding = 0) buffer Result { uint result; };
                layout(binding = 1) buffer Missing { uint missing; };
                layout(binding = 2) uniform usamplerCube sky;
                void main() { atomicMin(result, 1u + missing + textureLod(sky, vec3(1), 0.0).x); }
                """, 1, result);
        assertArrayEquals(words(1), result.bytes());
    }

    @Test
    void sendsNoUnknownCapabilityToTheDriver() {
        int opCapability = 2 << 16 | 17;
        SpirvModule module = new SpirvModule(ByteBuffer.wrap(words(0, 0, 0, 0, 0, opCapability, 4472)));
        String message = assertThrows(ToolException.class, () -> ShaderRequirements.checkFeatures(device, module))
                .getMessage();
        assertTrue(message.contains("capability 4472"), message);
    }

    @Test
    void saysWhyOpenGlSourcesDoNotRun() {
        ToolException thrown = assertThrows(
                ToolException.class, () -> run("uniform int loose; shared int s; void main() { s = loose; }", 1));
        assertTrue(thrown.getMessage().startsWith("only Vulkan GLSL runs"), thrown.getMessage());
    }
}
