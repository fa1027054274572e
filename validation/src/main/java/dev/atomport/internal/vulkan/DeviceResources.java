package dev.atomport.internal.vulkan;

import dev.atomport.internal.emulator.host.ImageShape;
import dev.atomport.internal.emulator.host.Resource;
import dev.atomport.internal.emulator.host.SamplerState;
import dev.atomport.internal.emulator.host.TexelFormat;
import dev.atomport.internal.ir.ResourceSlot;
import dev.atomport.internal.tree.TextureType;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.util.IdentityHashMap;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.KHRAccelerationStructure;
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
    private final IdentityHashMap<byte[], DeviceMemory.Image> images = new IdentityHashMap<>();

    /** The texels of each image that is compared, as depths. */
    private final IdentityHashMap<byte[], byte[]> depths = new IdentityHashMap<>();

    private final Relocation relocation = new Relocation();
    private final ImageUses uses;

    DeviceResources(VulkanDevice device, VulkanObjects objects, ImageUses uses) {
        this.device = device;
        this.memory = new DeviceMemory(device, objects);
        this.uses = uses;
    }

    static int descriptorType(ResourceSlot.Kind kind) {
        return switch (kind) {
            case ACCELERATION_STRUCTURE -> KHRAccelerationStructure.VK_DESCRIPTOR_TYPE_ACCELERATION_STRUCTURE_KHR;
            case SAMPLER -> VK10.VK_DESCRIPTOR_TYPE_SAMPLER;
            case COMBINED_SAMPLER -> VK10.VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER;
            case SAMPLED_IMAGE -> VK10.VK_DESCRIPTOR_TYPE_SAMPLED_IMAGE;
            case STORAGE_IMAGE -> VK10.VK_DESCRIPTOR_TYPE_STORAGE_IMAGE;
            case UNIFORM_TEXEL_BUFFER -> VK10.VK_DESCRIPTOR_TYPE_UNIFORM_TEXEL_BUFFER;
            case STORAGE_TEXEL_BUFFER -> VK10.VK_DESCRIPTOR_TYPE_STORAGE_TEXEL_BUFFER;
            case UNIFORM_BUFFER -> VK10.VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER;
            case STORAGE_BUFFER -> VK10.VK_DESCRIPTOR_TYPE_STORAGE_BUFFER;
            case PUSH_CONSTANTS, BUFFER_REFERENCE ->
                throw new IllegalArgumentException(kind.spelling() + " takes no descriptor");
        };
    }

    /** Makes a buffer that pointers may lead to. That comes before any is bound. */
    void address(Resource resource) {
        byte[] bytes = resource.bytes();
        DeviceMemory.Mapped buffer = buffers.computeIfAbsent(bytes, key -> memory.buffer(key, true));
        relocation.add(Objects.requireNonNull(resource.pointee()).address(), memory.addressOf(buffer), bytes.length);
    }

    /** Puts the device's addresses into the buffers that are there by now, and into the push constants. */
    void relocate(ByteBuffer pushed) {
        buffers.values().forEach(buffer -> relocation.toDevice(buffer.bytes()));
        relocation.toDevice(pushed);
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
        var limits = device.properties().limits();
        boolean uniform = slot.kind() == ResourceSlot.Kind.UNIFORM_BUFFER;
        device.requireAtMost(
                resource.bytes().length,
                "bytes in '" + slot.name() + "'",
                uniform ? "maxUniformBufferRange" : "maxStorageBufferRange",
                uniform ? limits.maxUniformBufferRange() : limits.maxStorageBufferRange());
        return VkDescriptorBufferInfo.calloc(1, stack)
                .buffer(buffer(resource.bytes()).handle())
                .range(VK10.VK_WHOLE_SIZE);
    }

    private LongBuffer texelView(ResourceSlot slot, Resource resource, MemoryStack stack) {
        TexelFormat format = format(slot, resource);
        FormatFeatures.ofBuffers(device, format).require(uses.abilitiesFor(slot), slot);
        byte[] texels = resource.bytes().length < format.bytes() ? new byte[0] : resource.bytes();
        return stack.longs(memory.texelView(buffer(texels), format));
    }

    /** Vulkan converts nothing between a view's format and the one that the shader declares. */
    private TexelFormat format(ResourceSlot slot, Resource resource) {
        TextureType texture = Objects.requireNonNull(slot.texture());
        TexelFormat declared = TexelFormat.suiting(texture);
        TexelFormat format = Objects.requireNonNullElse(resource.format(), declared);
        if (texture.format() == null ? format.kind() != declared.kind() : format != declared) {
            throw device.lacks("texels of " + format.spelling() + " in '" + slot.name() + "', which is declared for "
                    + (texture.format() == null ? "another type" : declared.spelling()));
        }
        return format;
    }

    private VkDescriptorImageInfo.Buffer imageInfo(ResourceSlot slot, Resource resource, MemoryStack stack) {
        var info = VkDescriptorImageInfo.calloc(1, stack).imageLayout(VK10.VK_IMAGE_LAYOUT_GENERAL);
        TextureType texture = slot.texture();
        if (texture == null || slot.kind() == ResourceSlot.Kind.COMBINED_SAMPLER) {
            info.sampler(sampler(slot, resource.sampler()));
        }
        if (texture != null) {
            info.imageView(view(slot, texture, resource));
        }
        return info;
    }

    private long sampler(ResourceSlot slot, SamplerState state) {
        boolean compares = uses.compares(slot);
        if (compares && uses.looksUpWithoutComparing(slot)) {
            throw device.lacks("'" + slot.name() + "' as a sampler for lookups both with and without comparison");
        } else if (compares && device.has("VK_KHR_portability_subset")) {
            device.require("mutableComparisonSamplers", "samplers that compare");
        }
        // A filter that no lookup applies would still ask for a format that can be filtered.
        boolean linear = state.linear() && uses.filters(slot);
        return memory.sampler(
                new SamplerState(linear, state.address(), state.comparison()), compares, uses.looksUpIntegers(slot));
    }

    private long view(ResourceSlot slot, TextureType texture, Resource resource) {
        TexelFormat format = format(slot, resource);
        ImageShape.View view = ImageShape.View.of(texture);
        ImageShape stated = resource.shape();
        boolean given = stated != null && stated.width() > 0;
        int faces = texture.dimension() == TextureType.Dimension.CUBE ? 6 : 1;
        ImageShape shape = stated != null && given
                ? new ImageShape(
                        view, stated.width(), stated.height(), stated.depth(), stated.levels(), stated.samples())
                : new ImageShape(view, 1, 1, faces);
        if (texture.multisampled() || shape.samples() > 1) {
            throw device.lacks("filling the multisampled image '" + slot.name() + "'");
        } else if (!fits(shape, texture)) {
            throw device.lacks("a " + view.spelling() + " image of the size of '" + slot.name() + "'");
        }
        boolean depth = uses.compares(slot);
        FormatFeatures.ofImages(device, format, depth).require(uses.abilitiesFor(slot), slot);
        byte[] texels = given ? resource.bytes() : new byte[faces * format.bytes()];
        DeviceMemory.Image image = images.computeIfAbsent(
                depth ? depths.computeIfAbsent(texels, key -> depthsOf(slot, key, format, shape)) : texels,
                key -> memory.image(shape, depth ? TexelFormat.R32F : format, depth));
        ImageShape.View made = image.shape().view();
        boolean needsCube = faces > 1 && made != ImageShape.View.CUBE && made != ImageShape.View.CUBE_ARRAY;
        if (needsCube
                || DeviceMemory.imageType(made) != DeviceMemory.imageType(view)
                || (!depth && image.format() != format)) {
            throw device.lacks("'" + slot.name() + "' as a view of an image of another shape or format");
        }
        return memory.view(image, view);
    }

    private static boolean fits(ImageShape shape, TextureType texture) {
        return switch (texture.dimension()) {
            case CUBE ->
                shape.width() == shape.height() && (texture.arrayed() ? shape.depth() % 6 == 0 : shape.depth() == 6);
            case D3 -> true;
            default ->
                (texture.arrayed() || shape.depth() == 1)
                        && (texture.dimension().axes() > 1 || shape.height() == 1);
        };
    }

    /** Only depth formats are sure to compare, and a comparison reads the first channel. */
    private byte[] depthsOf(ResourceSlot slot, byte[] texels, TexelFormat format, ImageShape shape) {
        if (format.channels() > 1 && uses.readsWithoutComparing(slot)) {
            throw device.lacks("comparing '" + slot.name() + "' and also reading its other channels");
        }
        byte[] floats = new byte[Math.toIntExact(shape.texels() * Float.BYTES)];
        ByteBuffer written = ByteBuffer.wrap(floats).order(ByteOrder.LITTLE_ENDIAN);
        for (int i = 0; i < shape.texels(); i++) {
            TexelFormat.R32F.write(floats, i * Float.BYTES, 0, format.read(texels, i * format.bytes(), 0));
            float value = written.getFloat(i * Float.BYTES);
            if (!(value >= 0 && value <= 1)) {
                device.require("VK_EXT_depth_range_unrestricted", "depths outside 0 to 1, as in '" + slot.name() + "'");
            }
        }
        return floats;
    }

    /** Records the copying of every image's texels to the device, or back. */
    void copyImages(VkCommandBuffer commands, boolean upload) {
        images.forEach((texels, image) -> {
            try (MemoryStack stack = MemoryStack.stackPush()) {
                long staging = buffer(texels).handle();
                if (upload) {
                    prepare(commands, image, stack);
                    VK10.vkCmdCopyBufferToImage(
                            commands, staging, image.handle(), VK10.VK_IMAGE_LAYOUT_GENERAL, levels(image, stack));
                } else {
                    VK10.vkCmdCopyImageToBuffer(
                            commands, image.handle(), VK10.VK_IMAGE_LAYOUT_GENERAL, staging, levels(image, stack));
                }
            }
        });
    }

    private static void prepare(VkCommandBuffer commands, DeviceMemory.Image image, MemoryStack stack) {
        var transition = VkImageMemoryBarrier.calloc(1, stack)
                .sType$Default()
                .dstAccessMask(VK10.VK_ACCESS_TRANSFER_WRITE_BIT)
                .newLayout(VK10.VK_IMAGE_LAYOUT_GENERAL)
                .srcQueueFamilyIndex(VK10.VK_QUEUE_FAMILY_IGNORED)
                .dstQueueFamilyIndex(VK10.VK_QUEUE_FAMILY_IGNORED)
                .image(image.handle())
                .subresourceRange(
                        range -> range.set(image.aspect(), 0, image.shape().levels(), 0, image.layers()));
        VK10.vkCmdPipelineBarrier(
                commands,
                VK10.VK_PIPELINE_STAGE_TOP_OF_PIPE_BIT,
                VK10.VK_PIPELINE_STAGE_TRANSFER_BIT,
                0,
                null,
                null,
                transition);
    }

    private static VkBufferImageCopy.Buffer levels(DeviceMemory.Image image, MemoryStack stack) {
        ImageShape shape = image.shape();
        var regions = VkBufferImageCopy.calloc(shape.levels(), stack);
        for (int level = 0; level < shape.levels(); level++) {
            VkBufferImageCopy region = regions.get(level)
                    .bufferOffset(shape.texelsBefore(level) * image.format().bytes());
            region.imageSubresource().set(image.aspect(), level, 0, image.layers());
            region.imageExtent().set(shape.width(level), shape.height(level), shape.depth(level) / image.layers());
        }
        return regions;
    }

    /** Puts what the device left into the resources' own bytes. */
    void readBack() {
        buffers.forEach((bytes, buffer) -> {
            relocation.toHost(buffer.bytes());
            buffer.bytes().get(0, bytes);
        });
    }
}
