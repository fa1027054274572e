package dev.atomport.internal.vulkan;

import dev.atomport.internal.emulator.host.ImageShape;
import dev.atomport.internal.emulator.host.SamplerState;
import dev.atomport.internal.emulator.host.TexelFormat;
import java.nio.ByteBuffer;
import java.nio.LongBuffer;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VK10;
import org.lwjgl.vulkan.VkBufferCreateInfo;
import org.lwjgl.vulkan.VkBufferViewCreateInfo;
import org.lwjgl.vulkan.VkDevice;
import org.lwjgl.vulkan.VkFormatProperties;
import org.lwjgl.vulkan.VkImageCreateInfo;
import org.lwjgl.vulkan.VkImageViewCreateInfo;
import org.lwjgl.vulkan.VkMemoryAllocateInfo;
import org.lwjgl.vulkan.VkMemoryRequirements;
import org.lwjgl.vulkan.VkPhysicalDeviceMemoryProperties;
import org.lwjgl.vulkan.VkSamplerCreateInfo;

/** Makes the buffers, images and samplers of one dispatch. */
final class DeviceMemory {
    private static final int EVERY_BUFFER_USAGE = VK10.VK_BUFFER_USAGE_TRANSFER_SRC_BIT
            | VK10.VK_BUFFER_USAGE_TRANSFER_DST_BIT
            | VK10.VK_BUFFER_USAGE_UNIFORM_TEXEL_BUFFER_BIT
            | VK10.VK_BUFFER_USAGE_STORAGE_TEXEL_BUFFER_BIT
            | VK10.VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT
            | VK10.VK_BUFFER_USAGE_STORAGE_BUFFER_BIT;

    /** Vulkan has no empty buffers; this is the largest texel. */
    private static final int STAND_IN_BYTES = 16;

    private final VulkanDevice owner;
    private final VkDevice device;
    private final VulkanObjects objects;

    /** A buffer that the host reads and writes in place. */
    record Mapped(long handle, ByteBuffer bytes) {}

    /** An image, and a view of all of it. */
    record Viewed(long image, long view, ImageShape shape, TexelFormat format) {
        int layers() {
            return shape.view() == ImageShape.View.D3 ? 1 : shape.depth();
        }
    }

    DeviceMemory(VulkanDevice owner, VulkanObjects objects) {
        this.owner = owner;
        this.device = owner.handle();
        this.objects = objects;
    }

    Mapped buffer(byte[] content) {
        byte[] bytes = content.length == 0 ? new byte[STAND_IN_BYTES] : content;
        try (MemoryStack stack = MemoryStack.stackPush()) {
            LongBuffer handle = stack.mallocLong(1);
            var info = VkBufferCreateInfo.calloc(stack)
                    .sType$Default()
                    .size(bytes.length)
                    .usage(EVERY_BUFFER_USAGE);
            long buffer = objects.own(
                    VK10.vkCreateBuffer(device, info, null, handle),
                    handle,
                    "a buffer",
                    made -> VK10.vkDestroyBuffer(device, made, null));
            VkMemoryRequirements needs = VkMemoryRequirements.calloc(stack);
            VK10.vkGetBufferMemoryRequirements(device, buffer, needs);
            long memory = allocate(
                    needs, VK10.VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT | VK10.VK_MEMORY_PROPERTY_HOST_COHERENT_BIT, stack);
            VulkanObjects.check(VK10.vkBindBufferMemory(device, buffer, memory, 0), "give a buffer its memory");
            PointerBuffer address = stack.mallocPointer(1);
            VulkanObjects.check(VK10.vkMapMemory(device, memory, 0, VK10.VK_WHOLE_SIZE, 0, address), "map a buffer");
            return new Mapped(buffer, address.getByteBuffer(0, bytes.length).put(0, bytes));
        }
    }

    long texelView(Mapped buffer, TexelFormat format, boolean storage) {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            int needed = storage
                    ? VK10.VK_FORMAT_FEATURE_STORAGE_TEXEL_BUFFER_BIT
                    : VK10.VK_FORMAT_FEATURE_UNIFORM_TEXEL_BUFFER_BIT;
            if ((features(format, stack).bufferFeatures() & needed) == 0) {
                throw owner.lacks("texel buffers of " + format.spelling());
            }
            LongBuffer handle = stack.mallocLong(1);
            var info = VkBufferViewCreateInfo.calloc(stack)
                    .sType$Default()
                    .buffer(buffer.handle())
                    .format(format.vulkanFormat())
                    .range(VK10.VK_WHOLE_SIZE);
            return objects.own(
                    VK10.vkCreateBufferView(device, info, null, handle),
                    handle,
                    "a texel buffer",
                    made -> VK10.vkDestroyBufferView(device, made, null));
        }
    }

    @SuppressWarnings("EnumOrdinal") // the views are declared in Vulkan's order
    Viewed image(ImageShape shape, TexelFormat format, boolean storage) {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            int features = features(format, stack).optimalTilingFeatures();
            boolean stores = (features & VK10.VK_FORMAT_FEATURE_STORAGE_IMAGE_BIT) != 0;
            if (shape.samples() > 1
                    || shape.width() > owner.properties().limits().maxImageDimension2D()) {
                throw owner.lacks("filling a multisampled image, or one this wide");
            } else if ((features & VK10.VK_FORMAT_FEATURE_SAMPLED_IMAGE_BIT) == 0 || (storage && !stores)) {
                throw owner.lacks("such images of " + format.spelling());
            }
            boolean volume = shape.view() == ImageShape.View.D3;
            boolean row = shape.view() == ImageShape.View.D1 || shape.view() == ImageShape.View.D1_ARRAY;
            boolean cube = shape.view() == ImageShape.View.CUBE || shape.view() == ImageShape.View.CUBE_ARRAY;
            var info = VkImageCreateInfo.calloc(stack)
                    .sType$Default()
                    .flags(cube ? VK10.VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT : 0)
                    .imageType(volume ? VK10.VK_IMAGE_TYPE_3D : row ? VK10.VK_IMAGE_TYPE_1D : VK10.VK_IMAGE_TYPE_2D)
                    .format(format.vulkanFormat())
                    .extent(extent -> extent.set(shape.width(), shape.height(), volume ? shape.depth() : 1))
                    .mipLevels(shape.levels())
                    .arrayLayers(volume ? 1 : shape.depth())
                    .samples(VK10.VK_SAMPLE_COUNT_1_BIT)
                    .usage(VK10.VK_IMAGE_USAGE_TRANSFER_SRC_BIT
                            | VK10.VK_IMAGE_USAGE_TRANSFER_DST_BIT
                            | VK10.VK_IMAGE_USAGE_SAMPLED_BIT
                            | (stores ? VK10.VK_IMAGE_USAGE_STORAGE_BIT : 0));
            LongBuffer handle = stack.mallocLong(1);
            long image = objects.own(
                    VK10.vkCreateImage(device, info, null, handle),
                    handle,
                    "an image",
                    made -> VK10.vkDestroyImage(device, made, null));
            VkMemoryRequirements needs = VkMemoryRequirements.calloc(stack);
            VK10.vkGetImageMemoryRequirements(device, image, needs);
            VulkanObjects.check(
                    VK10.vkBindImageMemory(device, image, allocate(needs, 0, stack), 0), "give an image its memory");
            var viewInfo = VkImageViewCreateInfo.calloc(stack)
                    .sType$Default()
                    .image(image)
                    .viewType(shape.view().ordinal())
                    .format(format.vulkanFormat())
                    .subresourceRange(range ->
                            range.set(VK10.VK_IMAGE_ASPECT_COLOR_BIT, 0, shape.levels(), 0, info.arrayLayers()));
            long view = objects.own(
                    VK10.vkCreateImageView(device, viewInfo, null, handle),
                    handle,
                    "an image view",
                    made -> VK10.vkDestroyImageView(device, made, null));
            return new Viewed(image, view, shape, format);
        }
    }

    @SuppressWarnings("EnumOrdinal") // the address modes and comparisons are declared in Vulkan's order
    long sampler(SamplerState state, boolean compares) {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            int filter = state.linear() ? VK10.VK_FILTER_LINEAR : VK10.VK_FILTER_NEAREST;
            int address = state.address().ordinal();
            var info = VkSamplerCreateInfo.calloc(stack)
                    .sType$Default()
                    .magFilter(filter)
                    .minFilter(filter)
                    .mipmapMode(
                            state.linear() ? VK10.VK_SAMPLER_MIPMAP_MODE_LINEAR : VK10.VK_SAMPLER_MIPMAP_MODE_NEAREST)
                    .addressModeU(address)
                    .addressModeV(address)
                    .addressModeW(address)
                    .compareEnable(compares)
                    .compareOp(state.comparison().ordinal())
                    .maxLod(VK10.VK_LOD_CLAMP_NONE);
            LongBuffer handle = stack.mallocLong(1);
            return objects.own(
                    VK10.vkCreateSampler(device, info, null, handle),
                    handle,
                    "a sampler",
                    made -> VK10.vkDestroySampler(device, made, null));
        }
    }

    private VkFormatProperties features(TexelFormat format, MemoryStack stack) {
        VkFormatProperties features = VkFormatProperties.calloc(stack);
        VK10.vkGetPhysicalDeviceFormatProperties(device.getPhysicalDevice(), format.vulkanFormat(), features);
        return features;
    }

    private long allocate(VkMemoryRequirements needs, int flags, MemoryStack stack) {
        var offered = VkPhysicalDeviceMemoryProperties.calloc(stack);
        VK10.vkGetPhysicalDeviceMemoryProperties(device.getPhysicalDevice(), offered);
        for (int type = 0; type < offered.memoryTypeCount(); type++) {
            if ((needs.memoryTypeBits() >> type & 1) != 0
                    && (offered.memoryTypes(type).propertyFlags() & flags) == flags) {
                LongBuffer handle = stack.mallocLong(1);
                var info = VkMemoryAllocateInfo.calloc(stack)
                        .sType$Default()
                        .allocationSize(needs.size())
                        .memoryTypeIndex(type);
                return objects.own(
                        VK10.vkAllocateMemory(device, info, null, handle),
                        handle,
                        "memory",
                        made -> VK10.vkFreeMemory(device, made, null));
            }
        }
        throw owner.lacks("memory that the host can see");
    }
}
