package dev.atomport.internal.vulkan;

import java.lang.reflect.Method;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.Struct;
import org.lwjgl.vulkan.VK10;
import org.lwjgl.vulkan.VK11;
import org.lwjgl.vulkan.VkBaseOutStructure;
import org.lwjgl.vulkan.VkExtensionProperties;
import org.lwjgl.vulkan.VkPhysicalDevice;
import org.lwjgl.vulkan.VkPhysicalDeviceComputeShaderDerivativesFeaturesKHR;
import org.lwjgl.vulkan.VkPhysicalDeviceFeatures2;
import org.lwjgl.vulkan.VkPhysicalDeviceMaintenance8FeaturesKHR;
import org.lwjgl.vulkan.VkPhysicalDevicePortabilitySubsetFeaturesKHR;
import org.lwjgl.vulkan.VkPhysicalDeviceRobustness2FeaturesEXT;
import org.lwjgl.vulkan.VkPhysicalDeviceShaderAtomicFloat2FeaturesEXT;
import org.lwjgl.vulkan.VkPhysicalDeviceShaderAtomicFloatFeaturesEXT;
import org.lwjgl.vulkan.VkPhysicalDeviceShaderExpectAssumeFeatures;
import org.lwjgl.vulkan.VkPhysicalDeviceShaderImageAtomicInt64FeaturesEXT;
import org.lwjgl.vulkan.VkPhysicalDeviceShaderIntegerDotProductFeatures;
import org.lwjgl.vulkan.VkPhysicalDeviceShaderMaximalReconvergenceFeaturesKHR;
import org.lwjgl.vulkan.VkPhysicalDeviceShaderSubgroupRotateFeatures;
import org.lwjgl.vulkan.VkPhysicalDeviceShaderSubgroupUniformControlFlowFeaturesKHR;
import org.lwjgl.vulkan.VkPhysicalDeviceVulkan11Features;
import org.lwjgl.vulkan.VkPhysicalDeviceVulkan12Features;
import org.lwjgl.vulkan.VkPhysicalDeviceWorkgroupMemoryExplicitLayoutFeaturesKHR;
import org.lwjgl.vulkan.VkPhysicalDeviceZeroInitializeWorkgroupMemoryFeatures;

/** All that a device offers to compute shaders, ready to be enabled. It lives on the stack that it was read with. */
final class DeviceFeatures {
    /** In the order of {@code VkSubgroupFeatureFlagBits}. */
    private static final List<String> SUBGROUP_OPERATIONS =
            List.of("BASIC", "VOTE", "ARITHMETIC", "BALLOT", "SHUFFLE", "SHUFFLE_RELATIVE", "CLUSTERED", "QUAD");

    /** The extensions that have no features. */
    private static final List<String> PLAIN = List.of(
            "VK_KHR_format_feature_flags2",
            "VK_KHR_shader_non_semantic_info",
            "VK_EXT_depth_range_unrestricted",
            "VK_EXT_shader_subgroup_ballot",
            "VK_EXT_shader_subgroup_vote",
            "VK_AMD_gpu_shader_half_float",
            "VK_AMD_gpu_shader_int16",
            "VK_AMD_shader_trinary_minmax");

    private final Set<String> offered;
    private final VkPhysicalDeviceFeatures2 chain;
    private final List<Struct<?>> structs = new ArrayList<>();
    private final List<String> extensions = new ArrayList<>();
    private final Set<String> names = new HashSet<>();

    DeviceFeatures(VkPhysicalDevice device, int subgroupOperations, MemoryStack stack) {
        offered = offeredExtensions(device, stack);
        chain = VkPhysicalDeviceFeatures2.calloc(stack).sType$Default();
        var version12 = VkPhysicalDeviceVulkan12Features.calloc(stack).sType$Default();
        link(VkPhysicalDeviceVulkan11Features.calloc(stack).sType$Default());
        link(version12);
        PLAIN.stream().filter(offered::contains).forEach(extensions::add);
        enable(VkPhysicalDevicePortabilitySubsetFeaturesKHR.calloc(stack).sType$Default(), "VK_KHR_portability_subset");
        enable(VkPhysicalDeviceRobustness2FeaturesEXT.calloc(stack).sType$Default(), "VK_EXT_robustness2");
        enable(
                VkPhysicalDeviceShaderAtomicFloatFeaturesEXT.calloc(stack).sType$Default(),
                "VK_EXT_shader_atomic_float");
        enable(
                VkPhysicalDeviceShaderAtomicFloat2FeaturesEXT.calloc(stack).sType$Default(),
                "VK_EXT_shader_atomic_float2");
        enable(
                VkPhysicalDeviceShaderImageAtomicInt64FeaturesEXT.calloc(stack).sType$Default(),
                "VK_EXT_shader_image_atomic_int64");
        enable(
                VkPhysicalDeviceZeroInitializeWorkgroupMemoryFeatures.calloc(stack)
                        .sType$Default(),
                "VK_KHR_zero_initialize_workgroup_memory");
        enable(
                VkPhysicalDeviceWorkgroupMemoryExplicitLayoutFeaturesKHR.calloc(stack)
                        .sType$Default(),
                "VK_KHR_workgroup_memory_explicit_layout");
        enable(
                VkPhysicalDeviceComputeShaderDerivativesFeaturesKHR.calloc(stack)
                        .sType$Default(),
                "VK_KHR_compute_shader_derivatives",
                "VK_NV_compute_shader_derivatives");
        enable(
                VkPhysicalDeviceShaderIntegerDotProductFeatures.calloc(stack).sType$Default(),
                "VK_KHR_shader_integer_dot_product");
        enable(
                VkPhysicalDeviceShaderSubgroupUniformControlFlowFeaturesKHR.calloc(stack)
                        .sType$Default(),
                "VK_KHR_shader_subgroup_uniform_control_flow");
        enable(
                VkPhysicalDeviceShaderMaximalReconvergenceFeaturesKHR.calloc(stack)
                        .sType$Default(),
                "VK_KHR_shader_maximal_reconvergence");
        enable(
                VkPhysicalDeviceShaderSubgroupRotateFeatures.calloc(stack).sType$Default(),
                "VK_KHR_shader_subgroup_rotate");
        enable(VkPhysicalDeviceShaderExpectAssumeFeatures.calloc(stack).sType$Default(), "VK_KHR_shader_expect_assume");
        enable(VkPhysicalDeviceMaintenance8FeaturesKHR.calloc(stack).sType$Default(), "VK_KHR_maintenance8");
        VK11.vkGetPhysicalDeviceFeatures2(device, chain);
        // With the model enabled and this not, no shader may use device scope, as every plain atomic does.
        version12.vulkanMemoryModel(version12.vulkanMemoryModel() && version12.vulkanMemoryModelDeviceScope());

        names.addAll(extensions);
        addNames(chain.features());
        structs.forEach(this::addNames);
        for (int i = 0; i < SUBGROUP_OPERATIONS.size(); i++) {
            if ((subgroupOperations >> i & 1) != 0) {
                names.add("VK_SUBGROUP_FEATURE_" + SUBGROUP_OPERATIONS.get(i) + "_BIT");
            }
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

    /** Enables those of the extensions that are offered; several may share their features. */
    private void enable(Struct<?> features, String... owners) {
        if (extensions.addAll(List.of(owners).stream().filter(offered::contains).toList())) {
            link(features);
        }
    }

    private void link(Struct<?> features) {
        MemoryUtil.memPutAddress(features.address() + VkBaseOutStructure.PNEXT, chain.pNext());
        chain.pNext(features.address());
        structs.add(features);
    }

    /** LWJGL gives each feature a method of the name that the specification has for it. */
    private void addNames(Struct<?> features) {
        try {
            for (Method method : features.getClass().getMethods()) {
                if (method.getReturnType() == boolean.class
                        && method.getParameterCount() == 0
                        && (Boolean) method.invoke(features)) {
                    names.add(method.getName());
                }
            }
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("cannot read " + features.getClass().getSimpleName(), e);
        }
    }

    /** For the {@code pNext} of a device. */
    long chain() {
        return chain.address();
    }

    PointerBuffer extensionNames(MemoryStack stack) {
        PointerBuffer pointers = stack.mallocPointer(extensions.size());
        extensions.forEach(extension -> pointers.put(stack.UTF8(extension)));
        return pointers.flip();
    }

    /** The features, extensions and subgroup operations that the device will have. */
    Set<String> names() {
        return Set.copyOf(names);
    }
}
