package dev.atomport.internal.vulkan;

import dev.atomport.internal.emulator.host.ImageShape;
import dev.atomport.internal.emulator.host.SamplerState;
import dev.atomport.internal.emulator.host.TexelFormat;
import java.nio.ByteBuffer;
import java.nio.LongBuffer;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VK10;
import org.lwjgl.vulkan.VK12;
import org.lwjgl.vulkan.VkBufferCreateInfo;
import org.lwjgl.vulkan.VkBufferDeviceAddressInfo;
import org.lwjgl.vulkan.VkBufferViewCreateInfo;
import org.lwjgl.vulkan.VkDevice;
import org.lwjgl.vulkan.VkImageCreateInfo;
import org.lwjgl.vulkan.VkImageFormatProperties;
import org.lwjgl.vulkan.VkImageViewCreateInfo;
import org.lwjgl.vulkan.VkMemoryAllocateFlagsInfo;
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
    private int allocations;

    /** A buffer that the host reads and writes in place. */
    record Mapped(long handle, ByteBuffer bytes) {}

    /** An image; one for depth comparison holds a float for each texel, whatever the format of its resource. */
    record Image(long handle, ImageShape shape, TexelFormat format, boolean depth) {
        int aspect() {
            return depth ? VK10.VK_IMAGE_ASPECT_DEPTH_BIT : VK10.VK_IMAGE_ASPECT_COLOR_BIT;
        }

        int vulkanFormat() {
            return FormatFeatures.vulkanFormat(format, depth);
        }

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
        return buffer(content, false);
    }

    /** With {@code addressed}, the device must have the feature {@code bufferDeviceAddress}. */
    Mapped buffer(byte[] content, boolean addressed) {
        byte[] bytes = content.length == 0 ? new byte[STAND_IN_BYTES] : content;
        try (MemoryStack stack = MemoryStack.stackPush()) {
            LongBuffer handle = stack.mallocLong(1);
            var info = VkBufferCreateInfo.calloc(stack)
                    .sType$Default()
                    .size(bytes.length)
                    .usage(EVERY_BUFFER_USAGE | (addressed ? VK12.VK_BUFFER_USAGE_SHADER_DEVICE_ADDRESS_BIT : 0));
            long buffer = objects.own(
                    VK10.vkCreateBuffer(device, info, null, handle),
                    handle,
                    "a buffer",
                    made -> VK10.vkDestroyBuffer(device, made, null));
            VkMemoryRequirements needs = VkMemoryRequirements.calloc(stack);
            VK10.vkGetBufferMemoryRequirements(device, buffer, needs);
            long memory = allocate(
                    needs,
                    VK10.VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT | VK10.VK_MEMORY_PROPERTY_HOST_COHERENT_BIT,
                    addressed,
                    stack);
            VulkanObjects.check(VK10.vkBindBufferMemory(device, buffer, memory, 0), "give a buffer its memory");
            PointerBuffer address = stack.mallocPointer(1);
            VulkanObjects.check(VK10.vkMapMemory(device, memory, 0, VK10.VK_WHOLE_SIZE, 0, address), "map a buffer");
            return new Mapped(buffer, address.getByteBuffer(0, bytes.length).put(0, bytes));
        }
    }

    long addressOf(Mapped buffer) {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            return VK12.vkGetBufferDeviceAddress(
                    device,
                    VkBufferDeviceAddressInfo.calloc(stack).sType$Default().buffer(buffer.handle()));
        }
    }

    long texelView(Mapped buffer, TexelFormat format) {
        long texels = buffer.bytes().capacity() / format.bytes();
        owner.requireAtMost(
                texels,
                "texels in a buffer",
                "maxTexelBufferElements",
                owner.properties().limits().maxTexelBufferElements());
        try (MemoryStack stack = MemoryStack.stackPush()) {
            LongBuffer handle = stack.mallocLong(1);
            var info = VkBufferViewCreateInfo.calloc(stack)
                    .sType$Default()
                    .buffer(buffer.handle())
                    .format(format.vulkanFormat())
                    .range(texels * format.bytes());
            return objects.own(
                    VK10.vkCreateBufferView(device, info, null, handle),
                    handle,
                    "a texel buffer",
                    made -> VK10.vkDestroyBufferView(device, made, null));
        }
    }

    /** An image that can be used in every way that its format allows. */
    Image image(ImageShape shape, TexelFormat format, boolean depth) {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            FormatFeatures features = FormatFeatures.ofImages(owner, format, depth);
            int type = imageType(shape.view());
            boolean volume = type == VK10.VK_IMAGE_TYPE_3D;
            boolean cube = shape.view() == ImageShape.View.CUBE || shape.view() == ImageShape.View.CUBE_ARRAY;
            var info = VkImageCreateInfo.calloc(stack)
                    .sType$Default()
                    .flags(cube ? VK10.VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT : 0)
                    .imageType(type)
                    .format(FormatFeatures.vulkanFormat(format, depth))
                    .extent(extent -> extent.set(shape.width(), shape.height(), volume ? shape.depth() : 1))
                    .mipLevels(shape.levels())
                    .arrayLayers(volume ? 1 : shape.depth())
                    .samples(VK10.VK_SAMPLE_COUNT_1_BIT)
                    .usage(VK10.VK_IMAGE_USAGE_TRANSFER_SRC_BIT
                            | VK10.VK_IMAGE_USAGE_TRANSFER_DST_BIT
                            | (features.has(FormatFeatures.Ability.SAMPLED_IMAGE) ? VK10.VK_IMAGE_USAGE_SAMPLED_BIT : 0)
                            | (!depth && features.has(FormatFeatures.Ability.STORAGE_IMAGE)
                                    ? VK10.VK_IMAGE_USAGE_STORAGE_BIT
                                    : 0));
            requireWithinLimits(info, shape.view().spelling() + " images of " + format.spelling(), stack);
            LongBuffer handle = stack.mallocLong(1);
            long image = objects.own(
                    VK10.vkCreateImage(device, info, null, handle),
                    handle,
                    "an image",
                    made -> VK10.vkDestroyImage(device, made, null));
            VkMemoryRequirements needs = VkMemoryRequirements.calloc(stack);
            VK10.vkGetImageMemoryRequirements(device, image, needs);
            VulkanObjects.check(
                    VK10.vkBindImageMemory(device, image, allocate(needs, 0, false, stack), 0),
                    "give an image its memory");
            return new Image(image, shape, format, depth);
        }
    }

    static int imageType(ImageShape.View view) {
        return switch (view) {
            case D1, D1_ARRAY -> VK10.VK_IMAGE_TYPE_1D;
            case D3 -> VK10.VK_IMAGE_TYPE_3D;
            default -> VK10.VK_IMAGE_TYPE_2D;
        };
    }

    private void requireWithinLimits(VkImageCreateInfo info, String images, MemoryStack stack) {
        var most = VkImageFormatProperties.calloc(stack);
        int result = VK10.vkGetPhysicalDeviceImageFormatProperties(
                device.getPhysicalDevice(),
                info.format(),
                info.imageType(),
                info.tiling(),
                info.usage(),
                info.flags(),
                most);
        if (result != VK10.VK_SUCCESS) {
            throw owner.lacks(images);
        }
        String limit = "maxImageDimension" + (info.flags() != 0 ? "Cube" : (info.imageType() + 1) + "D");
        var extent = info.extent();
        owner.requireAtMost(
                extent.width(), "texels along x", limit, most.maxExtent().width());
        owner.requireAtMost(
                extent.height(), "texels along y", limit, most.maxExtent().height());
        owner.requireAtMost(
                extent.depth(), "texels along z", limit, most.maxExtent().depth());
        owner.requireAtMost(info.arrayLayers(), "layers", "maxImageArrayLayers", most.maxArrayLayers());
        int longest = Math.max(extent.width(), Math.max(extent.height(), extent.depth()));
        int levels = Math.min(most.maxMipLevels(), Integer.SIZE - Integer.numberOfLeadingZeros(longest));
        owner.requireAtMost(info.mipLevels(), "levels in an image of this size", "the most", levels);
    }

    @SuppressWarnings("EnumOrdinal") // the views are declared in Vulkan's order
    long view(Image image, ImageShape.View type) {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            LongBuffer handle = stack.mallocLong(1);
            var info = VkImageViewCreateInfo.calloc(stack)
                    .sType$Default()
                    .image(image.handle())
                    .viewType(type.ordinal())
                    .format(image.vulkanFormat())
                    .subresourceRange(
                            range -> range.set(image.aspect(), 0, image.shape().levels(), 0, image.layers()));
            return objects.own(
                    VK10.vkCreateImageView(device, info, null, handle),
                    handle,
                    "an image view",
                    made -> VK10.vkDestroyImageView(device, made, null));
        }
    }

    @SuppressWarnings("EnumOrdinal") // the address modes and comparisons are declared in Vulkan's order
    long sampler(SamplerState state, boolean compares, boolean ofIntegers) {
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
                    .borderColor(
                            ofIntegers
                                    ? VK10.VK_BORDER_COLOR_INT_TRANSPARENT_BLACK
                                    : VK10.VK_BORDER_COLOR_FLOAT_TRANSPARENT_BLACK)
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

    private long allocate(VkMemoryRequirements needs, int flags, boolean addressed, MemoryStack stack) {
        int most = owner.properties().limits().maxMemoryAllocationCount();
        owner.requireAtMost(++allocations, "buffers and images", "maxMemoryAllocationCount", most);
        if (Long.compareUnsigned(needs.size(), owner.largestAllocation()) > 0) {
            throw owner.lacks("a resource of " + needs.size() + " bytes (maxMemoryAllocationSize)");
        }
        var offered = VkPhysicalDeviceMemoryProperties.calloc(stack);
        VK10.vkGetPhysicalDeviceMemoryProperties(device.getPhysicalDevice(), offered);
        for (int type = 0; type < offered.memoryTypeCount(); type++) {
            if ((needs.memoryTypeBits() >> type & 1) != 0
                    && (offered.memoryTypes(type).propertyFlags() & flags) == flags
                    && offered.memoryHeaps(offered.memoryTypes(type).heapIndex())
                                    .size()
                            >= needs.size()) {
                LongBuffer handle = stack.mallocLong(1);
                var info = VkMemoryAllocateInfo.calloc(stack)
                        .sType$Default()
                        .allocationSize(needs.size())
                        .memoryTypeIndex(type);
                if (addressed) {
                    info.pNext(VkMemoryAllocateFlagsInfo.calloc(stack)
                            .sType$Default()
                            .flags(VK12.VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_BIT));
                }
                return objects.own(
                        VK10.vkAllocateMemory(device, info, null, handle),
                        handle,
                        "memory",
                        made -> VK10.vkFreeMemory(device, made, null));
            }
        }
        throw owner.lacks("a resource of " + needs.size() + " bytes in any of its heaps");
    }
}
