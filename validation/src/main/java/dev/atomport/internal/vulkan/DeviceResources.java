package dev.atomport.internal.vulkan;

import dev.atomport.internal.emulator.host.ImageShape;
import dev.atomport.internal.emulator.host.Resource;
import dev.atomport.internal.emulator.host.ResourceSlot;
import dev.atomport.internal.emulator.host.TexelFormat;
import dev.atomport.internal.tree.TextureType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import java.nio.LongBuffer;
import java.util.IdentityHashMap;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VK10;
import org.lwjgl.vulkan.VkBufferImageCopy;
import org.lwjgl.vulkan.VkCommandBuffer;
import org.lwjgl.vulkan.VkDescriptorBufferInfo;
import org.lwjgl.vulkan.VkDescriptorImageInfo;
import org.lwjgl.vulkan.VkImageMemoryBarrier;
import org.lwjgl.vulkan.VkWriteDescriptorSet;

/** The device's copies of the resources of one dispatch: bound, filled, and read back. Aliases share one copy. */
final class DeviceResources {
    private final VulkanDevice device;
    private final DeviceMemory memory;
    private final IdentityHashMap<byte[], DeviceMemory.Mapped> buffers = new IdentityHashMap<>();
    private final IdentityHashMap<byte[], DeviceMemory.Viewed> images = new IdentityHashMap<>();

    DeviceResources(VulkanDevice device, VulkanObjects objects) {
        this.device = device;
        this.memory = new DeviceMemory(device, objects);
    }

    static int descriptorType(ResourceSlot.Kind kind) {
        return switch (kind) {
            case SAMPLER -> VK10.VK_DESCRIPTOR_TYPE_SAMPLER;
            case COMBINED_SAMPLER -> VK10.VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER;
            case SAMPLED_IMAGE -> VK10.VK_DESCRIPTOR_TYPE_SAMPLED_IMAGE;
            case STORAGE_IMAGE -> VK10.VK_DESCRIPTOR_TYPE_STORAGE_IMAGE;
            case UNIFORM_TEXEL_BUFFER -> VK10.VK_DESCRIPTOR_TYPE_UNIFORM_TEXEL_BUFFER;
            case STORAGE_TEXEL_BUFFER -> VK10.VK_DESCRIPTOR_TYPE_STORAGE_TEXEL_BUFFER;
            case UNIFORM_BUFFER -> VK10.VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER;
            case STORAGE_BUFFER -> VK10.VK_DESCRIPTOR_TYPE_STORAGE_BUFFER;
            case PUSH_CONSTANTS -> throw new IllegalArgumentException("push constants have no descriptor");
        };
    }

    /** Writes one descriptor. Vulkan leaves none empty, so what was not given is a few zeros. */
    void bind(long set, ResourceSlot slot, int element, @Nullable Resource given) {
        Resource resource = given == null ? Resource.buffer(new byte[0]) : given;
        try (MemoryStack stack = MemoryStack.stackPush()) {
            var write = VkWriteDescriptorSet.calloc(1, stack)
                    .sType$Default()
                    .dstSet(set)
                    .dstBinding(slot.binding())
                    .dstArrayElement(element)
                    .descriptorCount(1)
                    .descriptorType(descriptorType(slot.kind()));
            switch (slot.kind()) {
                case UNIFORM_BUFFER, STORAGE_BUFFER -> write.pBufferInfo(bufferInfo(slot, resource, stack));
                case UNIFORM_TEXEL_BUFFER, STORAGE_TEXEL_BUFFER ->
                    write.pTexelBufferView(texelView(slot, resource, stack));
                default -> write.pImageInfo(imageInfo(slot, resource, stack));
            }
            VK10.vkUpdateDescriptorSets(device.handle(), write, null);
        }
    }

    private DeviceMemory.Mapped buffer(byte[] bytes) {
        return buffers.computeIfAbsent(bytes, memory::buffer);
    }

    private VkDescriptorBufferInfo.Buffer bufferInfo(ResourceSlot slot, Resource resource, MemoryStack stack) {
        DeviceMemory.Mapped buffer = buffer(resource.bytes());
        var limits = device.properties().limits();
        int most = slot.kind() == ResourceSlot.Kind.UNIFORM_BUFFER
                ? limits.maxUniformBufferRange()
                : limits.maxStorageBufferRange();
        if (buffer.bytes().capacity() > Integer.toUnsignedLong(most)) {
            throw device.lacks("a buffer as large as '" + slot.name() + "'");
        }
        return VkDescriptorBufferInfo.calloc(1, stack).buffer(buffer.handle()).range(VK10.VK_WHOLE_SIZE);
    }

    private LongBuffer texelView(ResourceSlot slot, Resource resource, MemoryStack stack) {
        return stack.longs(memory.texelView(buffer(resource.bytes()), format(slot, resource), slot.isWritable()));
    }

    private static TexelFormat format(ResourceSlot slot, Resource resource) {
        return Objects.requireNonNullElseGet(
                resource.format(), () -> TexelFormat.suiting(Objects.requireNonNull(slot.texture())));
    }

    private VkDescriptorImageInfo.Buffer imageInfo(ResourceSlot slot, Resource resource, MemoryStack stack) {
        var info = VkDescriptorImageInfo.calloc(1, stack).imageLayout(VK10.VK_IMAGE_LAYOUT_GENERAL);
        TextureType texture = slot.texture();
        if (texture == null || slot.kind() == ResourceSlot.Kind.COMBINED_SAMPLER) {
            boolean compares = texture == null
                    ? Types.innermost(slot.variable().type()).equals(new Type.Sampler(true))
                    : texture.shadow();
            info.sampler(memory.sampler(resource.sampler(), compares));
        }
        if (texture != null) {
            TexelFormat format = format(slot, resource);
            ImageShape stated = resource.shape();
            boolean given = stated != null && stated.width() > 0;
            int faces = texture.dimension() == TextureType.Dimension.CUBE ? 6 : 1;
            ImageShape shape =
                    stated != null && given ? stated : new ImageShape(ImageShape.View.of(texture), 1, 1, faces);
            byte[] texels = given ? resource.bytes() : new byte[faces * format.bytes()];
            info.imageView(images.computeIfAbsent(texels, key -> memory.image(shape, format, slot.isWritable()))
                    .view());
        }
        return info;
    }

    /** Records the copying of every image's texels to the device, or back. */
    void copyImages(VkCommandBuffer commands, boolean upload) {
        images.forEach((texels, image) -> {
            try (MemoryStack stack = MemoryStack.stackPush()) {
                long staging = buffer(texels).handle();
                if (upload) {
                    prepare(commands, image, stack);
                    VK10.vkCmdCopyBufferToImage(
                            commands, staging, image.image(), VK10.VK_IMAGE_LAYOUT_GENERAL, levels(image, stack));
                } else {
                    VK10.vkCmdCopyImageToBuffer(
                            commands, image.image(), VK10.VK_IMAGE_LAYOUT_GENERAL, staging, levels(image, stack));
                }
            }
        });
    }

    private static void prepare(VkCommandBuffer commands, DeviceMemory.Viewed image, MemoryStack stack) {
        var transition = VkImageMemoryBarrier.calloc(1, stack)
                .sType$Default()
                .dstAccessMask(VK10.VK_ACCESS_TRANSFER_WRITE_BIT)
                .newLayout(VK10.VK_IMAGE_LAYOUT_GENERAL)
                .srcQueueFamilyIndex(VK10.VK_QUEUE_FAMILY_IGNORED)
                .dstQueueFamilyIndex(VK10.VK_QUEUE_FAMILY_IGNORED)
                .image(image.image())
                .subresourceRange(range -> range.set(
                        VK10.VK_IMAGE_ASPECT_COLOR_BIT, 0, image.shape().levels(), 0, image.layers()));
        VK10.vkCmdPipelineBarrier(
                commands,
                VK10.VK_PIPELINE_STAGE_TOP_OF_PIPE_BIT,
                VK10.VK_PIPELINE_STAGE_TRANSFER_BIT,
                0,
                null,
                null,
                transition);
    }

    private static VkBufferImageCopy.Buffer levels(DeviceMemory.Viewed image, MemoryStack stack) {
        ImageShape shape = image.shape();
        var regions = VkBufferImageCopy.calloc(shape.levels(), stack);
        for (int level = 0; level < shape.levels(); level++) {
            VkBufferImageCopy region = regions.get(level)
                    .bufferOffset(shape.texelsBefore(level) * image.format().bytes());
            region.imageSubresource().set(VK10.VK_IMAGE_ASPECT_COLOR_BIT, level, 0, image.layers());
            region.imageExtent().set(shape.width(level), shape.height(level), shape.depth(level) / image.layers());
        }
        return regions;
    }

    /** Puts what the device left into the resources' own bytes. */
    void readBack() {
        buffers.forEach((bytes, buffer) -> buffer.bytes().get(0, bytes));
    }
}
