package dev.atomport.internal.vulkan;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VK10;
import org.lwjgl.vulkan.VK11;
import org.lwjgl.vulkan.VkExtensionProperties;
import org.lwjgl.vulkan.VkPhysicalDevice;
import org.lwjgl.vulkan.VkPhysicalDeviceFeatures;
import org.lwjgl.vulkan.VkPhysicalDeviceFeatures2;
import org.lwjgl.vulkan.VkPhysicalDeviceRobustness2FeaturesEXT;
import org.lwjgl.vulkan.VkPhysicalDeviceShaderAtomicFloat2FeaturesEXT;
import org.lwjgl.vulkan.VkPhysicalDeviceShaderAtomicFloatFeaturesEXT;
import org.lwjgl.vulkan.VkPhysicalDeviceShaderImageAtomicInt64FeaturesEXT;
import org.lwjgl.vulkan.VkPhysicalDeviceVulkan11Features;
import org.lwjgl.vulkan.VkPhysicalDeviceVulkan12Features;
import org.lwjgl.vulkan.VkPhysicalDeviceZeroInitializeWorkgroupMemoryFeatures;

/** All that a device offers to compute shaders, ready to be enabled. It lives on the stack that it was read with. */
final class DeviceFeatures {
    private static final List<String> SUBGROUP_OPERATIONS =
            List.of("basic", "vote", "arithmetic", "ballot", "shuffle", "relative shuffle", "clustered", "quad");
    private static final int FIRST_SUBGROUP_CAPABILITY = 61;

    private final VkPhysicalDeviceFeatures2 chain;
    private final boolean guardsImages;
    private final List<String> extensions = new ArrayList<>();
    private final Map<Integer, String> lacking = new HashMap<>();

    DeviceFeatures(VkPhysicalDevice device, int subgroupOperations, MemoryStack stack) {
        Set<String> offered = offeredExtensions(device, stack);
        var version11 = VkPhysicalDeviceVulkan11Features.calloc(stack).sType$Default();
        var version12 = VkPhysicalDeviceVulkan12Features.calloc(stack).sType$Default();
        var floats = VkPhysicalDeviceShaderAtomicFloatFeaturesEXT.calloc(stack).sType$Default();
        var moreFloats =
                VkPhysicalDeviceShaderAtomicFloat2FeaturesEXT.calloc(stack).sType$Default();
        var wideImages =
                VkPhysicalDeviceShaderImageAtomicInt64FeaturesEXT.calloc(stack).sType$Default();
        chain = VkPhysicalDeviceFeatures2.calloc(stack)
                .sType$Default()
                .pNext(version11)
                .pNext(version12);
        if (enable("VK_EXT_shader_atomic_float", offered)) {
            chain.pNext(floats);
        }
        if (enable("VK_EXT_shader_atomic_float2", offered)) {
            chain.pNext(moreFloats);
        }
        if (enable("VK_EXT_shader_image_atomic_int64", offered)) {
            chain.pNext(wideImages);
        }
        if (enable("VK_KHR_zero_initialize_workgroup_memory", offered)) {
            chain.pNext(VkPhysicalDeviceZeroInitializeWorkgroupMemoryFeatures.calloc(stack)
                    .sType$Default());
        }
        var robustness = VkPhysicalDeviceRobustness2FeaturesEXT.calloc(stack).sType$Default();
        if (enable("VK_EXT_robustness2", offered)) {
            chain.pNext(robustness);
        }
        VK11.vkGetPhysicalDeviceFeatures2(device, chain);
        guardsImages = robustness.robustImageAccess2() && robustness.robustBufferAccess2();

        // The numbers are those of SPIR-V's capabilities.
        VkPhysicalDeviceFeatures core = chain.features();
        note(9, version12.shaderFloat16(), "16-bit floats");
        note(10, core.shaderFloat64(), "doubles");
        note(11, core.shaderInt64(), "64-bit integers");
        note(12, version12.shaderBufferInt64Atomics(), "64-bit atomics");
        note(22, core.shaderInt16(), "16-bit integers");
        note(39, version12.shaderInt8(), "8-bit integers");
        note(55, core.shaderStorageImageReadWithoutFormat(), "reads of images that state no format");
        note(56, core.shaderStorageImageWriteWithoutFormat(), "writes to images that state no format");
        note(4433, version11.storageBuffer16BitAccess(), "16-bit values in buffers");
        note(4448, version12.storageBuffer8BitAccess(), "8-bit values in buffers");
        note(5016, wideImages.shaderImageInt64Atomics(), "64-bit images");
        note(5301, version12.shaderStorageBufferArrayNonUniformIndexing(), "non-uniform indices of resources");
        note(5302, version12.runtimeDescriptorArray(), "unbounded arrays of resources");
        note(5345, version12.vulkanMemoryModel(), "the Vulkan memory model");
        note(5612, moreFloats.shaderBufferFloat32AtomicMinMax(), "atomic minima and maxima of floats");
        note(5613, moreFloats.shaderBufferFloat64AtomicMinMax(), "atomic minima and maxima of doubles");
        note(5616, moreFloats.shaderBufferFloat16AtomicMinMax(), "atomic minima and maxima of 16-bit floats");
        note(6033, floats.shaderBufferFloat32AtomicAdd(), "atomic addition of floats");
        note(6034, floats.shaderBufferFloat64AtomicAdd(), "atomic addition of doubles");
        note(6095, moreFloats.shaderBufferFloat16AtomicAdd(), "atomic addition of 16-bit floats");
        for (int i = 0; i < SUBGROUP_OPERATIONS.size(); i++) {
            note(
                    FIRST_SUBGROUP_CAPABILITY + i,
                    (subgroupOperations >> i & 1) != 0,
                    SUBGROUP_OPERATIONS.get(i) + " subgroup operations");
        }
    }

    private static Set<String> offeredExtensions(VkPhysicalDevice device, MemoryStack stack) {
        IntBuffer count = stack.mallocInt(1);
        VulkanObjects.check(
                VK10.vkEnumerateDeviceExtensionProperties(device, (String) null, count, null), "list its extensions");
        Set<String> names = new HashSet<>();
        try (VkExtensionProperties.Buffer all = VkExtensionProperties.calloc(count.get(0))) {
            VulkanObjects.check(
                    VK10.vkEnumerateDeviceExtensionProperties(device, (String) null, count, all),
                    "list its extensions");
            all.forEach(extension -> names.add(extension.extensionNameString()));
        }
        return names;
    }

    private boolean enable(String extension, Set<String> offered) {
        return offered.contains(extension) && extensions.add(extension);
    }

    private void note(int capability, boolean supported, String what) {
        if (!supported) {
            lacking.put(capability, what);
        }
    }

    VkPhysicalDeviceFeatures2 chain() {
        return chain;
    }

    boolean guardsImages() {
        return guardsImages;
    }

    PointerBuffer extensionNames(MemoryStack stack) {
        PointerBuffer names = stack.mallocPointer(extensions.size());
        extensions.forEach(extension -> names.put(stack.UTF8(extension)));
        return names.flip();
    }

    /** What the device cannot do, in words, by the SPIR-V capability that asks for it. */
    Map<Integer, String> lacking() {
        return Map.copyOf(lacking);
    }
}
