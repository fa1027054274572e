package dev.atomport.internal.random;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.Configuration;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.vulkan.VK10;
import org.lwjgl.vulkan.VK11;
import org.lwjgl.vulkan.VK13;
import org.lwjgl.vulkan.VkAllocationCallbacks;
import org.lwjgl.vulkan.VkApplicationInfo;
import org.lwjgl.vulkan.VkBufferCreateInfo;
import org.lwjgl.vulkan.VkCommandBuffer;
import org.lwjgl.vulkan.VkCommandBufferAllocateInfo;
import org.lwjgl.vulkan.VkCommandBufferBeginInfo;
import org.lwjgl.vulkan.VkCommandPoolCreateInfo;
import org.lwjgl.vulkan.VkComputePipelineCreateInfo;
import org.lwjgl.vulkan.VkDescriptorBufferInfo;
import org.lwjgl.vulkan.VkDescriptorImageInfo;
import org.lwjgl.vulkan.VkDescriptorPoolCreateInfo;
import org.lwjgl.vulkan.VkDescriptorPoolSize;
import org.lwjgl.vulkan.VkDescriptorSetAllocateInfo;
import org.lwjgl.vulkan.VkDescriptorSetLayoutBinding;
import org.lwjgl.vulkan.VkDescriptorSetLayoutCreateInfo;
import org.lwjgl.vulkan.VkDevice;
import org.lwjgl.vulkan.VkDeviceCreateInfo;
import org.lwjgl.vulkan.VkDeviceQueueCreateInfo;
import org.lwjgl.vulkan.VkFenceCreateInfo;
import org.lwjgl.vulkan.VkImageCreateInfo;
import org.lwjgl.vulkan.VkImageMemoryBarrier;
import org.lwjgl.vulkan.VkImageViewCreateInfo;
import org.lwjgl.vulkan.VkInstance;
import org.lwjgl.vulkan.VkInstanceCreateInfo;
import org.lwjgl.vulkan.VkMemoryAllocateInfo;
import org.lwjgl.vulkan.VkMemoryRequirements;
import org.lwjgl.vulkan.VkPhysicalDevice;
import org.lwjgl.vulkan.VkPhysicalDeviceFeatures2;
import org.lwjgl.vulkan.VkPhysicalDeviceProperties;
import org.lwjgl.vulkan.VkPhysicalDeviceVulkan11Features;
import org.lwjgl.vulkan.VkPhysicalDeviceVulkan12Features;
import org.lwjgl.vulkan.VkPipelineLayoutCreateInfo;
import org.lwjgl.vulkan.VkQueue;
import org.lwjgl.vulkan.VkShaderModuleCreateInfo;
import org.lwjgl.vulkan.VkSubmitInfo;
import org.lwjgl.vulkan.VkWriteDescriptorSet;

/**
 * Runs SPIR-V on lavapipe, with the resources of {@link RandomInputs}. It shares no code with atomport's own runner, and
 * counts on what lavapipe has: one queue, and one kind of memory, which the host sees.
 */
final class PlainRunner implements AutoCloseable {
    private static final int STAGE = VK10.VK_SHADER_STAGE_COMPUTE_BIT;
    private static final long TIMEOUT_NANOSECONDS = 600_000_000_000L;

    private final VkDevice device;
    private final VkQueue queue;
    private final VkCommandBuffer commands;
    private final long layout;
    private final long set;
    private final long fence;
    private final List<ByteBuffer> memories = new ArrayList<>();

    /** In the order in which they must run. */
    private final List<Runnable> destructors = new ArrayList<>();

    private long image;
    private boolean imageIsReady;

    /** Nothing if there is no lavapipe. */
    static Optional<PlainRunner> open() {
        // LWJGL lists the driver's extensions on its stack.
        Configuration.STACK_SIZE.set(512);
        try (MemoryStack stack = MemoryStack.stackPush()) {
            var application = VkApplicationInfo.calloc(stack).sType$Default().apiVersion(VK13.VK_API_VERSION_1_3);
            var info = VkInstanceCreateInfo.calloc(stack).sType$Default().pApplicationInfo(application);
            PointerBuffer handles = stack.mallocPointer(16);
            if (VK10.vkCreateInstance(info, null, handles) != VK10.VK_SUCCESS) {
                return Optional.empty();
            }
            VkInstance instance = new VkInstance(handles.get(0), info);
            IntBuffer count = stack.ints(handles.capacity());
            boolean listed = VK10.vkEnumeratePhysicalDevices(instance, count, handles) >= 0;
            var properties = VkPhysicalDeviceProperties.calloc(stack);
            for (int i = 0; listed && i < count.get(0); i++) {
                VkPhysicalDevice physical = new VkPhysicalDevice(handles.get(i), instance);
                VK10.vkGetPhysicalDeviceProperties(physical, properties);
                if (properties.deviceNameString().startsWith("llvmpipe")
                        && properties.apiVersion() >= VK13.VK_API_VERSION_1_3) {
                    return Optional.of(new PlainRunner(physical, stack));
                }
            }
            VK10.vkDestroyInstance(instance, null);
            return Optional.empty();
        } catch (LinkageError noLoader) {
            return Optional.empty();
        }
    }

    private PlainRunner(VkPhysicalDevice physical, MemoryStack stack) {
        var features = VkPhysicalDeviceFeatures2.calloc(stack)
                .sType$Default()
                .pNext(VkPhysicalDeviceVulkan11Features.calloc(stack).sType$Default())
                .pNext(VkPhysicalDeviceVulkan12Features.calloc(stack).sType$Default());
        VK11.vkGetPhysicalDeviceFeatures2(physical, features);
        var info = VkDeviceCreateInfo.calloc(stack)
                .sType$Default()
                .pNext(features.address())
                .pQueueCreateInfos(
                        VkDeviceQueueCreateInfo.calloc(1, stack).sType$Default().pQueuePriorities(stack.floats(1)));
        PointerBuffer handle = stack.mallocPointer(1);
        check(VK10.vkCreateDevice(physical, info, null, handle));
        device = new VkDevice(handle.get(0), physical, info);
        VK10.vkGetDeviceQueue(device, 0, 0, handle);
        queue = new VkQueue(handle.get(0), device);

        LongBuffer made = stack.mallocLong(1);
        var bindings = VkDescriptorSetLayoutBinding.calloc(RandomInputs.BINDINGS, stack);
        var sizes = VkDescriptorPoolSize.calloc(RandomInputs.BINDINGS, stack);
        for (int i = 0; i < RandomInputs.BINDINGS; i++) {
            bindings.get(i)
                    .binding(i)
                    .descriptorType(descriptorType(i))
                    .descriptorCount(1)
                    .stageFlags(STAGE);
            sizes.get(i).set(descriptorType(i), 1);
        }
        var setInfo =
                VkDescriptorSetLayoutCreateInfo.calloc(stack).sType$Default().pBindings(bindings);
        LongBuffer setLayout = stack.longs(own(
                VK10.vkCreateDescriptorSetLayout(device, setInfo, null, made),
                made,
                VK10::vkDestroyDescriptorSetLayout));
        var layoutInfo =
                VkPipelineLayoutCreateInfo.calloc(stack).sType$Default().pSetLayouts(setLayout);
        layout = own(VK10.vkCreatePipelineLayout(device, layoutInfo, null, made), made, VK10::vkDestroyPipelineLayout);
        var poolInfo = VkDescriptorPoolCreateInfo.calloc(stack)
                .sType$Default()
                .maxSets(1)
                .pPoolSizes(sizes);
        long pool = own(VK10.vkCreateDescriptorPool(device, poolInfo, null, made), made, VK10::vkDestroyDescriptorPool);
        check(VK10.vkAllocateDescriptorSets(
                device,
                VkDescriptorSetAllocateInfo.calloc(stack)
                        .sType$Default()
                        .descriptorPool(pool)
                        .pSetLayouts(setLayout),
                made));
        set = made.get(0);
        for (int binding = 0; binding < RandomInputs.BINDINGS; binding++) {
            var write = VkWriteDescriptorSet.calloc(1, stack)
                    .sType$Default()
                    .dstSet(set)
                    .dstBinding(binding)
                    .descriptorCount(1)
                    .descriptorType(descriptorType(binding));
            VK10.vkUpdateDescriptorSets(
                    device,
                    binding == RandomInputs.IMAGE_BINDING
                            ? write.pImageInfo(image(stack))
                            : write.pBufferInfo(buffer(binding, stack)),
                    null);
        }

        var commandInfo = VkCommandPoolCreateInfo.calloc(stack)
                .sType$Default()
                .flags(VK10.VK_COMMAND_POOL_CREATE_RESET_COMMAND_BUFFER_BIT);
        long commandPool =
                own(VK10.vkCreateCommandPool(device, commandInfo, null, made), made, VK10::vkDestroyCommandPool);
        check(VK10.vkAllocateCommandBuffers(
                device,
                VkCommandBufferAllocateInfo.calloc(stack)
                        .sType$Default()
                        .commandPool(commandPool)
                        .commandBufferCount(1),
                handle));
        commands = new VkCommandBuffer(handle.get(0), device);
        fence = own(
                VK10.vkCreateFence(device, VkFenceCreateInfo.calloc(stack).sType$Default(), null, made),
                made,
                VK10::vkDestroyFence);
    }

    private interface Destructor {
        void destroy(VkDevice device, long object, VkAllocationCallbacks allocator);
    }

    private long own(int result, LongBuffer made, Destructor destructor) {
        check(result);
        long object = made.get(0);
        destructors.add(0, () -> destructor.destroy(device, object, null));
        return object;
    }

    /** The driver has refused a call, as it does for SPIR-V that is not valid. */
    static final class Failure extends IllegalStateException {
        private static final long serialVersionUID = 1L;

        Failure(int result) {
            super("VkResult " + result);
        }
    }

    private static void check(int result) {
        if (result != VK10.VK_SUCCESS) {
            throw new Failure(result);
        }
    }

    private static int descriptorType(int binding) {
        if (binding == RandomInputs.IMAGE_BINDING) {
            return VK10.VK_DESCRIPTOR_TYPE_STORAGE_IMAGE;
        }
        return RandomInputs.CONSTANT_BINDINGS.contains(binding)
                ? VK10.VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER
                : VK10.VK_DESCRIPTOR_TYPE_STORAGE_BUFFER;
    }

    private VkDescriptorBufferInfo.Buffer buffer(int binding, MemoryStack stack) {
        LongBuffer made = stack.mallocLong(1);
        var info = VkBufferCreateInfo.calloc(stack)
                .sType$Default()
                .size(RandomInputs.bytes(binding))
                .usage(VK10.VK_BUFFER_USAGE_STORAGE_BUFFER_BIT | VK10.VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT);
        long buffer = own(VK10.vkCreateBuffer(device, info, null, made), made, VK10::vkDestroyBuffer);
        check(VK10.vkBindBufferMemory(device, buffer, memory(info.size(), stack), 0));
        return VkDescriptorBufferInfo.calloc(1, stack).buffer(buffer).range(VK10.VK_WHOLE_SIZE);
    }

    /** Its rows are 64 bytes long, which lavapipe does not pad. */
    private VkDescriptorImageInfo.Buffer image(MemoryStack stack) {
        LongBuffer made = stack.mallocLong(1);
        var info = VkImageCreateInfo.calloc(stack)
                .sType$Default()
                .imageType(VK10.VK_IMAGE_TYPE_2D)
                .format(VK10.VK_FORMAT_R32_UINT)
                .extent(extent -> extent.set(RandomInputs.IMAGE_WIDTH, RandomInputs.IMAGE_HEIGHT, 1))
                .mipLevels(1)
                .arrayLayers(1)
                .samples(VK10.VK_SAMPLE_COUNT_1_BIT)
                .tiling(VK10.VK_IMAGE_TILING_LINEAR)
                .usage(VK10.VK_IMAGE_USAGE_STORAGE_BIT)
                .initialLayout(VK10.VK_IMAGE_LAYOUT_PREINITIALIZED);
        image = own(VK10.vkCreateImage(device, info, null, made), made, VK10::vkDestroyImage);
        var needs = VkMemoryRequirements.calloc(stack);
        VK10.vkGetImageMemoryRequirements(device, image, needs);
        check(VK10.vkBindImageMemory(device, image, memory(needs.size(), stack), 0));
        var viewInfo = VkImageViewCreateInfo.calloc(stack)
                .sType$Default()
                .image(image)
                .viewType(VK10.VK_IMAGE_VIEW_TYPE_2D)
                .format(info.format())
                .subresourceRange(range -> range.set(VK10.VK_IMAGE_ASPECT_COLOR_BIT, 0, 1, 0, 1));
        long view = own(VK10.vkCreateImageView(device, viewInfo, null, made), made, VK10::vkDestroyImageView);
        return VkDescriptorImageInfo.calloc(1, stack).imageView(view).imageLayout(VK10.VK_IMAGE_LAYOUT_GENERAL);
    }

    private long memory(long bytes, MemoryStack stack) {
        LongBuffer made = stack.mallocLong(1);
        var info = VkMemoryAllocateInfo.calloc(stack).sType$Default().allocationSize(bytes);
        long memory = own(VK10.vkAllocateMemory(device, info, null, made), made, VK10::vkFreeMemory);
        PointerBuffer address = stack.mallocPointer(1);
        check(VK10.vkMapMemory(device, memory, 0, bytes, 0, address));
        memories.add(address.getByteBuffer(0, (int) bytes));
        return memory;
    }

    /** The resources after one dispatch. */
    synchronized List<byte[]> run(byte[] spirv, List<byte[]> inputs) {
        for (int binding = 0; binding < inputs.size(); binding++) {
            memories.get(binding).put(0, inputs.get(binding));
        }
        ByteBuffer code = MemoryUtil.memAlloc(spirv.length).put(0, spirv);
        try (MemoryStack stack = MemoryStack.stackPush()) {
            LongBuffer module = stack.mallocLong(1);
            check(VK10.vkCreateShaderModule(
                    device,
                    VkShaderModuleCreateInfo.calloc(stack).sType$Default().pCode(code),
                    null,
                    module));
            var info =
                    VkComputePipelineCreateInfo.calloc(1, stack).sType$Default().layout(layout);
            info.stage().sType$Default().stage(STAGE).module(module.get(0)).pName(stack.UTF8("main"));
            LongBuffer pipeline = stack.mallocLong(1);
            int created = VK10.vkCreateComputePipelines(device, VK10.VK_NULL_HANDLE, info, null, pipeline);
            VK10.vkDestroyShaderModule(device, module.get(0), null);
            check(created);
            dispatch(pipeline.get(0), stack);
            VK10.vkDestroyPipeline(device, pipeline.get(0), null);
        } finally {
            MemoryUtil.memFree(code);
        }
        List<byte[]> outputs =
                inputs.stream().map(input -> new byte[input.length]).toList();
        for (int binding = 0; binding < outputs.size(); binding++) {
            memories.get(binding).get(0, outputs.get(binding));
        }
        return outputs;
    }

    private void dispatch(long pipeline, MemoryStack stack) {
        check(VK10.vkBeginCommandBuffer(
                commands, VkCommandBufferBeginInfo.calloc(stack).sType$Default()));
        int shader = VK10.VK_PIPELINE_STAGE_COMPUTE_SHADER_BIT;
        if (!imageIsReady) {
            var transition = VkImageMemoryBarrier.calloc(1, stack)
                    .sType$Default()
                    .image(image)
                    .oldLayout(VK10.VK_IMAGE_LAYOUT_PREINITIALIZED)
                    .newLayout(VK10.VK_IMAGE_LAYOUT_GENERAL)
                    .subresourceRange(range -> range.set(VK10.VK_IMAGE_ASPECT_COLOR_BIT, 0, 1, 0, 1));
            VK10.vkCmdPipelineBarrier(commands, VK10.VK_PIPELINE_STAGE_HOST_BIT, shader, 0, null, null, transition);
            imageIsReady = true;
        }
        VK10.vkCmdBindPipeline(commands, VK10.VK_PIPELINE_BIND_POINT_COMPUTE, pipeline);
        VK10.vkCmdBindDescriptorSets(commands, VK10.VK_PIPELINE_BIND_POINT_COMPUTE, layout, 0, stack.longs(set), null);
        VK10.vkCmdDispatch(commands, Wording.GROUPS, 1, 1);
        check(VK10.vkEndCommandBuffer(commands));
        check(VK10.vkQueueSubmit(
                queue, VkSubmitInfo.calloc(stack).sType$Default().pCommandBuffers(stack.pointers(commands)), fence));
        check(VK10.vkWaitForFences(device, fence, true, TIMEOUT_NANOSECONDS));
        check(VK10.vkResetFences(device, fence));
    }

    @Override
    public synchronized void close() {
        destructors.forEach(Runnable::run);
        VK10.vkDestroyDevice(device, null);
        VK10.vkDestroyInstance(device.getPhysicalDevice().getInstance(), null);
    }
}
