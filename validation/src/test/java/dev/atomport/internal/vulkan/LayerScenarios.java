package dev.atomport.internal.vulkan;

import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.emulator.Program;
import dev.atomport.internal.emulator.host.BoundResources;
import dev.atomport.internal.emulator.host.Dispatch;
import dev.atomport.internal.emulator.host.ImageShape;
import dev.atomport.internal.emulator.host.ImageShape.View;
import dev.atomport.internal.emulator.host.Resource;
import dev.atomport.internal.emulator.host.SamplerState;
import dev.atomport.internal.emulator.host.TexelFormat;
import dev.atomport.internal.ir.ResourceSlot;
import dev.atomport.internal.pipeline.ShaderReader;
import dev.atomport.internal.validate.ToolException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VK10;
import org.lwjgl.vulkan.VkFenceCreateInfo;

/** Dispatches at the edges of what a device can do. It prints nothing but those that end as they should not. */
final class LayerScenarios {
    /** Printed before a deliberate misuse, which shows that the layer is listening. */
    static final String END = "all scenarios have run";

    private static final long ONE = Float.floatToIntBits(1);
    private static final SamplerState LINEAR =
            new SamplerState(true, SamplerState.Address.BORDER, SamplerState.Comparison.LESS);

    private final VulkanDevice device;

    private LayerScenarios(VulkanDevice device) {
        this.device = device;
    }

    public static void main(String[] arguments) {
        try (VulkanDevice device = VulkanDevice.open();
                MemoryStack stack = MemoryStack.stackPush()) {
            LayerScenarios scenarios = new LayerScenarios(device);
            scenarios.features();
            scenarios.limits();
            scenarios.sampling();
            scenarios.formats();
            System.out.println(END);
            System.out.flush();
            var fence = stack.callocLong(1);
            VK10.vkCreateFence(
                    device.handle(),
                    VkFenceCreateInfo.calloc(stack).sType$Default().flags(1 << 20),
                    null,
                    fence);
            VK10.vkDestroyFence(device.handle(), fence.get(0), null);
        }
    }

    private void features() {
        gives(
                1,
                using("EXT_nonuniform_qualifier")
                        + "void main() { result[nonuniformEXT(gl_LocalInvocationIndex)] = 1u; }");
        mayLack(
                "compute_shader_derivatives",
                using("NV_compute_shader_derivatives")
                        + "layout(derivative_group_linearNV) in; void main() { result[0] = uint(dFdx(float(gl_LocalInvocationIndex))); }");
        mayLack(
                "Descriptor",
                using("EXT_nonuniform_qualifier")
                        + "layout(binding = 1) buffer B { uint v; } many[]; void main() { result[0] = many[result[1]].v; }");
        mayLack(
                "NonUniformIndexing",
                using("EXT_nonuniform_qualifier")
                        + "layout(binding = 1) uniform usampler2D t[2]; void main() { result[0] = texelFetch(t[nonuniformEXT(result[1])], ivec2(0), 0).x; }");
        mayLack(
                "tomic",
                using("EXT_shader_atomic_float")
                        + "shared float f; void main() { result[0] = uint(atomicExchange(f, 1.0)); }");
        mayLack(
                "tomic",
                using("EXT_shader_atomic_float")
                        + "shared float f; void main() { result[0] = uint(atomicAdd(f, 1.0)); }");
        mayLack(
                "64",
                using("EXT_shader_atomic_int64") + using("ARB_gpu_shader_int64")
                        + "shared uint64_t wide; void main() { result[0] = uint(atomicAdd(wide, 1ul)); }");
        mayLack(
                "16",
                using("EXT_shader_16bit_storage")
                        + "layout(push_constant) uniform P { uint16_t n; }; void main() { result[0] = uint(n); }");
        mayLack(
                "CLUSTERED",
                using("KHR_shader_subgroup_clustered") + "void main() { result[0] = subgroupClusteredAdd(1u, 2u); }");
        mayLack("ZeroInitialize", using("EXT_null_initializer") + "shared uint s = {}; void main() { result[0] = s; }");
        mayLack(
                "emoryModel",
                "#pragma use_vulkan_memory_model\n" + using("KHR_memory_scope_semantics")
                        + "void main() { atomicAdd(result[0], 1u); }");
        gives(
                0,
                "layout(binding = 1) buffer B { uint v; }; layout(push_constant) uniform P { uint n; };"
                        + "void main() { if (false) { result[0] = v + n; } }");
    }

    private void limits() {
        var limits = device.properties().limits();
        lacks(
                "maxComputeSharedMemorySize",
                "shared uint s[%d]; void main() { result[0] = s[result[1]]; }"
                        .formatted(limits.maxComputeSharedMemorySize() / 4 + 1));
        gives(
                0,
                "shared uint s[%d]; void main() { s[result[1]] = 0u; }"
                        .formatted(limits.maxComputeSharedMemorySize() / 4));
        mayLack("maxComputeWorkGroup", "layout(local_size_y = 32, local_size_z = 32) in; void main() {}");
        lacks(
                "maxPushConstantsSize",
                "layout(push_constant) uniform P { uint n[%d]; }; void main() { result[0] = n[1]; }"
                        .formatted(limits.maxPushConstantsSize() / 4 + 1));
        mayLack(
                "maxBoundDescriptorSets",
                "layout(set = 40, binding = 0) buffer B { uint v; }; void main() { v = 1u; }");
        mayLack(
                "maxPerStage",
                "layout(binding = 1) uniform usampler2D a[20]; layout(binding = 2) uniform utexture2D b[120];"
                        + "layout(binding = 3) uniform sampler s[20];"
                        + "void main() { result[0] = texelFetch(a[0], ivec2(0), 0).x + texelFetch(usampler2D(b[0], s[0]), ivec2(0), 0).x; }");
        mayLack(
                "maxUniformBufferRange",
                "layout(binding = 1) uniform U { uint v; }; void main() { result[0] = v; }",
                Resource.buffer(new byte[1 << 20]));
        String fetch =
                "layout(binding = 1) uniform usampler%s t; void main() { result[0] = texelFetch(t, %s(0), 0).x; }";
        lacks(
                "maxImageDimension2D",
                fetch.formatted("2D", "ivec2"),
                ones(TexelFormat.R8UI, new ImageShape(View.D2, 1, 1 << 17, 1)));
        lacks(
                "maxImageDimension3D",
                fetch.formatted("3D", "ivec3"),
                ones(TexelFormat.R8UI, new ImageShape(View.D3, 1, 1, 1 << 17)));
        lacks(
                "maxImageArrayLayers",
                fetch.formatted("2DArray", "ivec3"),
                ones(TexelFormat.R8UI, new ImageShape(View.D2_ARRAY, 1, 1, 1 << 17)));
        lacks("levels", fetch.formatted("2D", "ivec2"), ones(TexelFormat.R8UI, new ImageShape(View.D2, 2, 2, 1, 3, 1)));
        lacks("multisampled", fetch.formatted("2DMS", "ivec2"));
        lacks(
                "maxTexelGatherOffset",
                "layout(binding = 1) uniform usampler2D t; void main() { result[0] = textureGatherOffset(t, vec2(0), ivec2(0, 999)).x; }");
    }

    private void sampling() {
        Resource integers = ones(TexelFormat.RGBA32UI).withSampler(LINEAR);
        String combined = "layout(binding = 1) uniform usampler2D t; void main() { result[0] = %s.x; }";
        lacks("FILTER_LINEAR", combined.formatted("textureLod(t, vec2(0.5), 0.0)"), integers);
        gives(1, combined.formatted("texelFetch(t, ivec2(0), 0)"), integers);
        gives(1, combined.formatted("textureGather(t, vec2(0.5))"), integers);
        lacks("another type", combined.formatted("texelFetch(t, ivec2(0), 0)"), ones(TexelFormat.RGBA8));
        lacks(
                "FILTER_LINEAR",
                "layout(binding = 1) uniform utexture2D t; layout(binding = 2) uniform sampler s;"
                        + "uint at(utexture2D image) { return textureLod(usampler2D(image, s), vec2(0.5), 0.0).x; }"
                        + "void main() { result[0] = at(t); }",
                integers,
                integers);
        String shadow =
                "layout(binding = 1) uniform sampler2DShadow t; void main() { result[0] = uint(textureLod(t, vec3(0.5, 0.5, %s), 0.0)); }";
        gives(1, shadow.formatted("0.5"), ones(TexelFormat.R16).withSampler(LINEAR));
        gives(1, shadow.formatted("0.5"), ones(TexelFormat.RGBA32F));
        gives(0, shadow.formatted("0.5"));
        gives(
                1,
                "layout(binding = 1) uniform texture2D t; layout(binding = 2) uniform sampler s;"
                        + "void main() { result[0] = uint(textureGather(sampler2DShadow(t, s), vec2(0.5), 0.5).x); }",
                ones(TexelFormat.R32F));
        mayLack(
                "imageCubeArray",
                "layout(binding = 1) uniform samplerCubeArray t; void main() { result[0] = uint(textureLod(t, vec4(1), 0.0).x); }");
    }

    private void formats() {
        for (TexelFormat format : List.of(TexelFormat.R8UI, TexelFormat.RGB10_A2UI, TexelFormat.R32UI)) {
            Resource row = Resource.texelBuffer(new byte[7], format);
            String stated = "layout(binding = 1, " + format.spelling() + ") uniform ";
            mayLack(
                    "FORMAT_FEATURE",
                    stated + "uimage2D i; void main() { imageStore(i, ivec2(0), imageLoad(i, ivec2(1))); }",
                    ones(format));
            mayLack("FORMAT_FEATURE", stated + "uimageBuffer i; void main() { imageStore(i, 0, uvec4(1)); }", row);
            mayLack(
                    "FORMAT_FEATURE",
                    "layout(binding = 1) uniform usamplerBuffer t; void main() { result[0] = texelFetch(t, 0).x; }",
                    row);
            mayLack(
                    "no format",
                    "layout(binding = 1) writeonly uniform uimage2D i; void main() { imageStore(i, ivec2(0), uvec4(1)); }",
                    ones(format));
            mayLack(
                    "no format",
                    using("EXT_shader_image_load_formatted")
                            + "layout(binding = 1) uniform uimage2D i; void main() { result[0] = imageLoad(i, ivec2(0)).x; }",
                    ones(format));
        }
        String atomic = "layout(binding = 1, %s) uniform %s i; void main() { imageAtomicExchange(i, %s); }";
        gives(0, atomic.formatted("r32ui", "uimageBuffer", "0, 1u"));
        gives(0, atomic.formatted("r32i", "iimage3D", "ivec3(0), 1"));
        mayLack("tomic", atomic.formatted("r32f", "image2D", "ivec2(0), 1.0"));
        lacks("r32ui", atomic.formatted("r32ui", "uimage2D", "ivec2(0), 1u"), ones(TexelFormat.R16UI));
    }

    private static String using(String extension) {
        return "#extension GL_" + extension + " : require\n";
    }

    private static Resource ones(TexelFormat format) {
        return ones(format, new ImageShape(View.D2, 2, 2, 1));
    }

    private static Resource ones(TexelFormat format, ImageShape shape) {
        byte[] bytes = new byte[(int) shape.texels() * format.bytes()];
        for (int at = 0; at < bytes.length; at += format.bytes()) {
            format.write(bytes, at, 0, format.kind().isFloating() ? ONE : 1);
        }
        return Resource.image(bytes, format, shape);
    }

    private void gives(int value, String shader, Resource... resources) {
        String outcome = run(shader, resources);
        expect(outcome.equals("gave " + value), outcome, shader);
    }

    private void lacks(String named, String shader, Resource... resources) {
        String outcome = run(shader, resources);
        expect(outcome.contains(named), outcome, shader);
    }

    /** For what some devices have. */
    private void mayLack(String named, String shader, Resource... resources) {
        String outcome = run(shader, resources);
        expect(outcome.startsWith("gave") || outcome.contains(named), outcome, shader);
    }

    private static void expect(boolean met, String outcome, String shader) {
        if (!met) {
            System.out.println(outcome + "\n    for " + shader);
        }
    }

    private String run(String shader, Resource... resources) {
        Source source = Source.of(
                "edge.comp",
                "#version 460\nlayout(local_size_x = 4) in;\nlayout(binding = 0) buffer Result { uint result[]; };\n"
                        + shader);
        Diagnostics diagnostics = new Diagnostics();
        Program program = Program.compile(Objects.requireNonNull(
                ShaderReader.read(source, Options.defaults(), diagnostics),
                () -> diagnostics.list() + " in " + shader));
        List<Resource> all = new ArrayList<>(List.of(Resource.buffer(new byte[16])));
        all.addAll(List.of(resources));
        BoundResources bound = new BoundResources();
        List<ResourceSlot> slots = program.slots();
        for (int i = 0; i < all.size(); i++) {
            bound.bind(slots.get(i), 0, all.get(i));
        }
        try (VulkanKernel kernel = device.compile(source, Options.defaults(), program)) {
            kernel.accept(bound, Dispatch.of(1, 1, 1));
            return "gave "
                    + ByteBuffer.wrap(all.get(0).bytes())
                            .order(ByteOrder.LITTLE_ENDIAN)
                            .getInt();
        } catch (ToolException e) {
            return e.getMessage();
        }
    }
}
