package dev.atomport.internal.vulkan;

import dev.atomport.internal.emulator.host.TexelFormat;
import dev.atomport.internal.ir.ResourceSlot;
import java.util.Set;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VK10;
import org.lwjgl.vulkan.VK11;
import org.lwjgl.vulkan.VkFormatProperties2;
import org.lwjgl.vulkan.VkFormatProperties3;

/** What a device can do with the images, or with the texel buffers, of one format. */
record FormatFeatures(VulkanDevice device, String format, long bits) {
    /** The bits of {@code VkFormatFeatureFlags2}, by their names there. */
    enum Ability {
        SAMPLED_IMAGE(0, "textures"),
        STORAGE_IMAGE(1, "storage images"),
        STORAGE_IMAGE_ATOMIC(2, "atomics on images"),
        UNIFORM_TEXEL_BUFFER(3, "texel buffers"),
        STORAGE_TEXEL_BUFFER(4, "storage texel buffers"),
        STORAGE_TEXEL_BUFFER_ATOMIC(5, "atomics on texel buffers"),
        SAMPLED_IMAGE_FILTER_LINEAR(12, "linear filtering"),
        STORAGE_READ_WITHOUT_FORMAT(31, "reads that state no format"),
        STORAGE_WRITE_WITHOUT_FORMAT(32, "writes that state no format"),
        SAMPLED_IMAGE_DEPTH_COMPARISON(33, "depth comparison");

        private final long bit;
        private final String words;

        Ability(int position, String words) {
            this.bit = 1L << position;
            this.words = words;
        }
    }

    /** What a device without {@code VK_KHR_format_feature_flags2} leaves to its features, or to all depth formats. */
    private static final long UNREPORTED = -1L << 31;

    static int vulkanFormat(TexelFormat format, boolean depth) {
        return depth ? VK10.VK_FORMAT_D32_SFLOAT : format.vulkanFormat();
    }

    static FormatFeatures ofImages(VulkanDevice device, TexelFormat format, boolean depth) {
        return new FormatFeatures(
                device, depth ? "32-bit depths" : format.spelling(), read(device, vulkanFormat(format, depth), false));
    }

    static FormatFeatures ofBuffers(VulkanDevice device, TexelFormat format) {
        return new FormatFeatures(device, format.spelling(), read(device, format.vulkanFormat(), true));
    }

    private static long read(VulkanDevice device, int format, boolean buffers) {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            var narrow = VkFormatProperties2.calloc(stack).sType$Default();
            var wide = VkFormatProperties3.calloc(stack).sType$Default();
            boolean reportsAll = device.has("VK_KHR_format_feature_flags2");
            if (reportsAll) {
                narrow.pNext(wide);
            }
            VK11.vkGetPhysicalDeviceFormatProperties2(device.handle().getPhysicalDevice(), format, narrow);
            if (reportsAll) {
                return buffers ? wide.bufferFeatures() : wide.optimalTilingFeatures();
            }
            var features = narrow.formatProperties();
            return UNREPORTED | (buffers ? features.bufferFeatures() : features.optimalTilingFeatures());
        }
    }

    boolean has(Ability ability) {
        return (bits & ability.bit) != 0;
    }

    void require(Set<Ability> abilities, ResourceSlot slot) {
        for (Ability ability : abilities) {
            if (!has(ability)) {
                throw device.lacks(ability.words + " with " + format + ", the format of '" + slot.name()
                        + "' (VK_FORMAT_FEATURE_2_" + ability + "_BIT)");
            }
        }
    }
}
