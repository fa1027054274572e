package dev.atomport.internal.vulkan;

import dev.atomport.internal.ir.ResourceSlot;
import dev.atomport.internal.ir.ResourceSlot.Kind;
import java.nio.ByteBuffer;
import java.nio.LongBuffer;
import java.util.List;
import java.util.Map;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.vulkan.VK10;
import org.lwjgl.vulkan.VkCommandBuffer;
import org.lwjgl.vulkan.VkComputePipelineCreateInfo;
import org.lwjgl.vulkan.VkDescriptorPoolCreateInfo;
import org.lwjgl.vulkan.VkDescriptorPoolSize;
import org.lwjgl.vulkan.VkDescriptorSetAllocateInfo;
import org.lwjgl.vulkan.VkDescriptorSetLayoutBinding;
import org.lwjgl.vulkan.VkDescriptorSetLayoutCreateInfo;
import org.lwjgl.vulkan.VkDevice;
import org.lwjgl.vulkan.VkPipelineLayoutCreateInfo;
import org.lwjgl.vulkan.VkPushConstantRange;
import org.lwjgl.vulkan.VkShaderModuleCreateInfo;

/** A compiled shader with the layouts of its descriptor sets. */
final class ComputePipeline {
    private static final int STAGE = VK10.VK_SHADER_STAGE_COMPUTE_BIT;

    private final VkDevice device;
    private final Map<ResourceSlot, Integer> counts;
    private final long[] setLayouts;
    private final long layout;
    private final long pipeline;

    /** Compiles a shader; {@code counts} has one slot for each binding, with its number of descriptors. */
    ComputePipeline(
            VulkanDevice owner,
            VulkanObjects objects,
            ByteBuffer spirv,
            Map<ResourceSlot, Integer> counts,
            int pushedBytes) {
        requireWithinLimits(owner, counts);
        VkDevice handle = owner.handle();
        this.device = handle;
        this.counts = counts;
        this.setLayouts = new long
                [counts.keySet().stream().mapToInt(ResourceSlot::set).max().orElse(0) + 1];
        try (MemoryStack stack = MemoryStack.stackPush()) {
            LongBuffer made = stack.mallocLong(1);
            for (int set = 0; set < setLayouts.length; set++) {
                var info = VkDescriptorSetLayoutCreateInfo.calloc(stack)
                        .sType$Default()
                        .pBindings(bindingsOf(set, counts, stack));
                setLayouts[set] = objects.own(
                        VK10.vkCreateDescriptorSetLayout(handle, info, null, made),
                        made,
                        "a set layout",
                        it -> VK10.vkDestroyDescriptorSetLayout(handle, it, null));
            }
            var layoutInfo =
                    VkPipelineLayoutCreateInfo.calloc(stack).sType$Default().pSetLayouts(stack.longs(setLayouts));
            if (pushedBytes > 0) {
                layoutInfo.pPushConstantRanges(
                        VkPushConstantRange.calloc(1, stack).stageFlags(STAGE).size(pushedBytes));
            }
            this.layout = objects.own(
                    VK10.vkCreatePipelineLayout(handle, layoutInfo, null, made),
                    made,
                    "a pipeline layout",
                    it -> VK10.vkDestroyPipelineLayout(handle, it, null));
            long module = module(handle, objects, spirv, stack);
            var info =
                    VkComputePipelineCreateInfo.calloc(1, stack).sType$Default().layout(layout);
            info.stage().sType$Default().stage(STAGE).module(module).pName(stack.UTF8("main"));
            this.pipeline = objects.own(
                    VK10.vkCreateComputePipelines(handle, VK10.VK_NULL_HANDLE, info, null, made),
                    made,
                    "the pipeline",
                    it -> VK10.vkDestroyPipeline(handle, it, null));
        }
    }

    private static void requireWithinLimits(VulkanDevice owner, Map<ResourceSlot, Integer> counts) {
        var limits = owner.properties().limits();
        // A combined sampler counts twice, and a texel buffer as an image.
        long samplers = total(counts, Kind.SAMPLER, Kind.COMBINED_SAMPLER);
        long textures = total(counts, Kind.SAMPLED_IMAGE, Kind.COMBINED_SAMPLER, Kind.UNIFORM_TEXEL_BUFFER);
        long images = total(counts, Kind.STORAGE_IMAGE, Kind.STORAGE_TEXEL_BUFFER);
        long uniform = total(counts, Kind.UNIFORM_BUFFER);
        long storage = total(counts, Kind.STORAGE_BUFFER);
        requireDescriptors(
                owner, samplers, "Samplers", limits.maxPerStageDescriptorSamplers(), limits.maxDescriptorSetSamplers());
        requireDescriptors(
                owner,
                textures,
                "SampledImages",
                limits.maxPerStageDescriptorSampledImages(),
                limits.maxDescriptorSetSampledImages());
        requireDescriptors(
                owner,
                images,
                "StorageImages",
                limits.maxPerStageDescriptorStorageImages(),
                limits.maxDescriptorSetStorageImages());
        requireDescriptors(
                owner,
                uniform,
                "UniformBuffers",
                limits.maxPerStageDescriptorUniformBuffers(),
                limits.maxDescriptorSetUniformBuffers());
        requireDescriptors(
                owner,
                storage,
                "StorageBuffers",
                limits.maxPerStageDescriptorStorageBuffers(),
                limits.maxDescriptorSetStorageBuffers());
        owner.requireAtMost(
                textures + images + uniform + storage,
                "resources",
                "maxPerStageResources",
                limits.maxPerStageResources());
        owner.requireAtMost(samplers, "samplers", "maxSamplerAllocationCount", limits.maxSamplerAllocationCount());
    }

    private static long total(Map<ResourceSlot, Integer> counts, Kind... kinds) {
        return counts.entrySet().stream()
                .filter(entry -> List.of(kinds).contains(entry.getKey().kind()))
                .mapToLong(Map.Entry::getValue)
                .sum();
    }

    private static void requireDescriptors(VulkanDevice owner, long count, String kind, int inStage, int inLayout) {
        owner.requireAtMost(count, "descriptors of one kind", "maxPerStageDescriptor" + kind, inStage);
        owner.requireAtMost(count, "descriptors of one kind", "maxDescriptorSet" + kind, inLayout);
    }

    private static VkDescriptorSetLayoutBinding.Buffer bindingsOf(
            int set, Map<ResourceSlot, Integer> counts, MemoryStack stack) {
        var bindings = VkDescriptorSetLayoutBinding.calloc(counts.size(), stack);
        counts.forEach((slot, count) -> {
            if (slot.set() == set) {
                bindings.get()
                        .binding(slot.binding())
                        .descriptorType(DeviceResources.descriptorType(slot.kind()))
                        .descriptorCount(count)
                        .stageFlags(STAGE);
            }
        });
        return bindings.flip();
    }

    private static long module(VkDevice device, VulkanObjects objects, ByteBuffer spirv, MemoryStack stack) {
        ByteBuffer code = MemoryUtil.memAlloc(spirv.remaining());
        try {
            LongBuffer made = stack.mallocLong(1);
            var info = VkShaderModuleCreateInfo.calloc(stack)
                    .sType$Default()
                    .pCode(code.put(spirv.duplicate()).flip());
            return objects.own(
                    VK10.vkCreateShaderModule(device, info, null, made),
                    made,
                    "the shader",
                    it -> VK10.vkDestroyShaderModule(device, it, null));
        } finally {
            MemoryUtil.memFree(code);
        }
    }

    /** Fresh descriptor sets, by their numbers. */
    LongBuffer allocateSets(VulkanObjects objects, MemoryStack stack) {
        var sizes = VkDescriptorPoolSize.calloc(counts.size() + 1, stack);
        sizes.get().set(VK10.VK_DESCRIPTOR_TYPE_STORAGE_BUFFER, 1); // a pool cannot be empty
        counts.forEach((slot, count) -> sizes.get().set(DeviceResources.descriptorType(slot.kind()), count));
        LongBuffer made = stack.mallocLong(1);
        var poolInfo = VkDescriptorPoolCreateInfo.calloc(stack)
                .sType$Default()
                .maxSets(setLayouts.length)
                .pPoolSizes(sizes.flip());
        long pool = objects.own(
                VK10.vkCreateDescriptorPool(device, poolInfo, null, made),
                made,
                "a descriptor pool",
                it -> VK10.vkDestroyDescriptorPool(device, it, null));
        LongBuffer sets = stack.mallocLong(setLayouts.length);
        var info = VkDescriptorSetAllocateInfo.calloc(stack)
                .sType$Default()
                .descriptorPool(pool)
                .pSetLayouts(stack.longs(setLayouts));
        VulkanObjects.check(VK10.vkAllocateDescriptorSets(device, info, sets), "create descriptor sets");
        return sets;
    }

    void bind(VkCommandBuffer commands, LongBuffer sets, ByteBuffer pushed) {
        VK10.vkCmdBindPipeline(commands, VK10.VK_PIPELINE_BIND_POINT_COMPUTE, pipeline);
        VK10.vkCmdBindDescriptorSets(commands, VK10.VK_PIPELINE_BIND_POINT_COMPUTE, layout, 0, sets, null);
        if (pushed.hasRemaining()) {
            VK10.vkCmdPushConstants(commands, layout, STAGE, 0, pushed);
        }
    }
}
