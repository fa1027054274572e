package dev.atomport.internal.vulkan;

import dev.atomport.GlslTarget;
import dev.atomport.Language;
import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.Stage;
import dev.atomport.internal.emulator.Program;
import dev.atomport.internal.validate.Candidate;
import dev.atomport.internal.validate.EmbeddedGlslang;
import dev.atomport.internal.validate.NativeLibraries;
import dev.atomport.internal.validate.ToolException;
import dev.atomport.internal.validate.Validators;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.time.Duration;
import java.util.Set;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.KHRPortabilityEnumeration;
import org.lwjgl.vulkan.VK10;
import org.lwjgl.vulkan.VK11;
import org.lwjgl.vulkan.VK12;
import org.lwjgl.vulkan.VkApplicationInfo;
import org.lwjgl.vulkan.VkCommandBuffer;
import org.lwjgl.vulkan.VkDevice;
import org.lwjgl.vulkan.VkDeviceCreateInfo;
import org.lwjgl.vulkan.VkDeviceQueueCreateInfo;
import org.lwjgl.vulkan.VkExtensionProperties;
import org.lwjgl.vulkan.VkFenceCreateInfo;
import org.lwjgl.vulkan.VkInstance;
import org.lwjgl.vulkan.VkInstanceCreateInfo;
import org.lwjgl.vulkan.VkPhysicalDevice;
import org.lwjgl.vulkan.VkPhysicalDeviceMaintenance3Properties;
import org.lwjgl.vulkan.VkPhysicalDeviceProperties;
import org.lwjgl.vulkan.VkPhysicalDeviceProperties2;
import org.lwjgl.vulkan.VkPhysicalDeviceSubgroupProperties;
import org.lwjgl.vulkan.VkQueue;
import org.lwjgl.vulkan.VkQueueFamilyProperties;
import org.lwjgl.vulkan.VkSubmitInfo;

/** The first Vulkan 1.2 device that can compute. Any number of threads may share it; dispatches take turns. */
public final class VulkanDevice implements AutoCloseable {
    private static final String REMEDY =
            "; install a Vulkan 1.2 driver (mesa-vulkan-drivers has one for the CPU), or leave out --device";
    private static final String PORTABILITY = "VK_KHR_portability_enumeration";
    private static final Duration TIMEOUT = Duration.ofSeconds(60);

    private final VkInstance instance;
    private final VkDevice device;
    private final VkQueue queue;
    private final int queueFamily;
    private final int subgroupSize;
    private final Set<String> features;
    private final long largestAllocation;
    private final VkPhysicalDeviceProperties properties = VkPhysicalDeviceProperties.create();

    /** Once a dispatch has not ended, nothing that it uses may be freed. */
    private volatile boolean hung;

    private VulkanDevice(VkInstance instance, VkPhysicalDevice physical, MemoryStack stack) {
        this.instance = instance;
        this.queueFamily = computeFamily(physical, stack);
        var subgroups = VkPhysicalDeviceSubgroupProperties.calloc(stack).sType$Default();
        var sizes = VkPhysicalDeviceMaintenance3Properties.calloc(stack).sType$Default();
        var all = VkPhysicalDeviceProperties2.calloc(stack)
                .sType$Default()
                .pNext(subgroups)
                .pNext(sizes);
        VK11.vkGetPhysicalDeviceProperties2(physical, all);
        VK10.vkGetPhysicalDeviceProperties(physical, properties);
        this.subgroupSize = subgroups.subgroupSize();
        this.largestAllocation = sizes.maxMemoryAllocationSize();
        DeviceFeatures offered = new DeviceFeatures(physical, subgroups.supportedOperations(), stack);
        this.features = offered.names();
        var queues = VkDeviceQueueCreateInfo.calloc(1, stack)
                .sType$Default()
                .queueFamilyIndex(queueFamily)
                .pQueuePriorities(stack.floats(1));
        var info = VkDeviceCreateInfo.calloc(stack)
                .sType$Default()
                .pNext(offered.chain())
                .pQueueCreateInfos(queues)
                .ppEnabledExtensionNames(offered.extensionNames(stack));
        PointerBuffer handle = stack.mallocPointer(1);
        VulkanObjects.check(VK10.vkCreateDevice(physical, info, null, handle), "open its device");
        this.device = new VkDevice(handle.get(0), physical, info, VK12.VK_API_VERSION_1_2);
        VK10.vkGetDeviceQueue(device, queueFamily, 0, handle);
        this.queue = new VkQueue(handle.get(0), device);
    }

    /**
     * Opens the device.
     *
     * @throws ToolException if there is none
     */
    public static VulkanDevice open() {
        NativeLibraries.prepare();
        try (MemoryStack stack = MemoryStack.stackPush()) {
            var application = VkApplicationInfo.calloc(stack).sType$Default().apiVersion(VK12.VK_API_VERSION_1_2);
            var info = VkInstanceCreateInfo.calloc(stack).sType$Default().pApplicationInfo(application);
            if (instanceOffers(PORTABILITY, stack)) {
                // Unless asked, the loader hides drivers that are built on another API, such as MoltenVK.
                info.flags(KHRPortabilityEnumeration.VK_INSTANCE_CREATE_ENUMERATE_PORTABILITY_BIT_KHR)
                        .ppEnabledExtensionNames(stack.pointers(stack.UTF8(PORTABILITY)));
            }
            PointerBuffer handle = stack.mallocPointer(1);
            if (VK10.vkCreateInstance(info, null, handle) != VK10.VK_SUCCESS) {
                throw new ToolException("there is no Vulkan driver" + REMEDY);
            }
            VkInstance instance = new VkInstance(handle.get(0), info);
            try {
                return new VulkanDevice(instance, choose(instance, stack), stack);
            } catch (ToolException e) {
                VK10.vkDestroyInstance(instance, null);
                throw e;
            }
        } catch (LinkageError e) {
            throw new ToolException("the Vulkan loader was not found (libvulkan1 on Debian)" + REMEDY, e);
        }
    }

    private static boolean instanceOffers(String extension, MemoryStack stack) {
        IntBuffer count = stack.callocInt(1);
        if (VK10.vkEnumerateInstanceExtensionProperties((String) null, count, null) != VK10.VK_SUCCESS) {
            return false;
        }
        var all = VkExtensionProperties.calloc(count.get(0), stack);
        return VK10.vkEnumerateInstanceExtensionProperties((String) null, count, all) == VK10.VK_SUCCESS
                && all.stream().anyMatch(each -> each.extensionNameString().equals(extension));
    }

    private static VkPhysicalDevice choose(VkInstance instance, MemoryStack stack) {
        IntBuffer count = stack.callocInt(1);
        boolean listed = VK10.vkEnumeratePhysicalDevices(instance, count, null) == VK10.VK_SUCCESS;
        PointerBuffer handles = stack.mallocPointer(count.get(0));
        listed = listed && VK10.vkEnumeratePhysicalDevices(instance, count, handles) == VK10.VK_SUCCESS;
        VkPhysicalDeviceProperties offered = VkPhysicalDeviceProperties.calloc(stack);
        for (int i = 0; listed && i < count.get(0); i++) {
            VkPhysicalDevice physical = new VkPhysicalDevice(handles.get(i), instance);
            VK10.vkGetPhysicalDeviceProperties(physical, offered);
            if (offered.apiVersion() >= VK12.VK_API_VERSION_1_2 && computeFamily(physical, stack) >= 0) {
                return physical;
            }
        }
        throw new ToolException("no Vulkan 1.2 device can run compute shaders" + REMEDY);
    }

    private static int computeFamily(VkPhysicalDevice physical, MemoryStack stack) {
        IntBuffer count = stack.callocInt(1);
        VK10.vkGetPhysicalDeviceQueueFamilyProperties(physical, count, null);
        var families = VkQueueFamilyProperties.calloc(count.get(0), stack);
        VK10.vkGetPhysicalDeviceQueueFamilyProperties(physical, count, families);
        for (int i = 0; i < count.get(0); i++) {
            if ((families.get(i).queueFlags() & VK10.VK_QUEUE_COMPUTE_BIT) != 0) {
                return i;
            }
        }
        return -1;
    }

    public String name() {
        return properties.deviceNameString();
    }

    /** Whether a texel out of bounds reads as zero and is not written, as on the emulator. */
    public boolean guardsImages() {
        return has("robustImageAccess2") && has("robustBufferAccess2");
    }

    public int subgroupSize() {
        return subgroupSize;
    }

    /**
     * Compiles a Vulkan GLSL compute shader for this device.
     *
     * @param program the same shader as the emulator has it, for its slots
     * @throws ToolException if it is not Vulkan GLSL, or needs what the device lacks
     */
    public VulkanKernel compile(Source glsl, Options options, Program program) {
        if (program.shader().stage() != Stage.COMPUTE) {
            throw new ToolException("only compute shaders run on the Vulkan device; leave out --device");
        }
        Candidate candidate = Candidate.ofSource(
                glsl,
                Language.GLSL,
                Stage.COMPUTE,
                options.toBuilder().target(GlslTarget.VULKAN).build());
        EmbeddedGlslang glslang = new EmbeddedGlslang(Validators.TIMEOUT);
        ByteBuffer spirv = glslang.spirv(candidate)
                .orElseThrow(() -> new ToolException("only Vulkan GLSL runs on the Vulkan device, and glslang says: "
                        + glslang.validate(candidate).diagnostics().get(0)));
        SpirvModule module = new SpirvModule(spirv);
        ShaderRequirements.check(this, module, program);
        return new VulkanKernel(this, spirv, module, program);
    }

    /** Whether a feature or extension is enabled, by its name in the specification. */
    boolean has(String feature) {
        return features.contains(feature);
    }

    void require(String feature, String purpose) {
        if (!has(feature)) {
            throw lacks(purpose + " (" + feature + ")");
        }
    }

    /** Holds an amount to a limit, which Vulkan gives as an unsigned number. */
    void requireAtMost(long amount, String what, String limit, int most) {
        if (amount > Integer.toUnsignedLong(most)) {
            throw lacks(amount + " " + what + " (" + limit + " is " + Integer.toUnsignedString(most) + ")");
        }
    }

    long largestAllocation() {
        return largestAllocation;
    }

    ToolException lacks(String what) {
        return new ToolException("the Vulkan device " + name() + " does not support " + what + "; leave out --device");
    }

    VkDevice handle() {
        return device;
    }

    int queueFamily() {
        return queueFamily;
    }

    VkPhysicalDeviceProperties properties() {
        return properties;
    }

    /** Runs commands to their end. */
    synchronized void submit(VkCommandBuffer commands, VulkanObjects objects) {
        if (hung) {
            throw new ToolException("the Vulkan device is still busy with a shader that did not finish");
        }
        try (MemoryStack stack = MemoryStack.stackPush()) {
            LongBuffer handle = stack.mallocLong(1);
            int result =
                    VK10.vkCreateFence(device, VkFenceCreateInfo.calloc(stack).sType$Default(), null, handle);
            long fence = objects.own(result, handle, "a fence", made -> VK10.vkDestroyFence(device, made, null));
            var submission = VkSubmitInfo.calloc(stack).sType$Default().pCommandBuffers(stack.pointers(commands));
            VulkanObjects.check(VK10.vkQueueSubmit(queue, submission, fence), "start the dispatch");
            int waited = VK10.vkWaitForFences(device, fence, true, TIMEOUT.toNanos());
            hung = waited == VK10.VK_TIMEOUT;
            if (hung) {
                throw new ToolException(
                        "the shader did not finish on " + name() + " within " + TIMEOUT.toSeconds() + " s");
            }
            VulkanObjects.check(waited, "finish the dispatch");
        }
    }

    void release(VulkanObjects objects) {
        if (!hung) {
            objects.close();
        }
    }

    @Override
    public synchronized void close() {
        if (!hung) {
            VK10.vkDestroyDevice(device, null);
            VK10.vkDestroyInstance(instance, null);
        }
    }
}
