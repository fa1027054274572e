package dev.atomport.internal.vulkan;

import dev.atomport.internal.emulator.Program;
import dev.atomport.internal.emulator.host.BoundResources;
import dev.atomport.internal.emulator.host.Dispatch;
import dev.atomport.internal.emulator.host.Resource;
import dev.atomport.internal.ir.ResourceSlot;
import dev.atomport.internal.layout.Layout;
import java.nio.ByteBuffer;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VK10;
import org.lwjgl.vulkan.VkCommandBuffer;
import org.lwjgl.vulkan.VkCommandBufferAllocateInfo;
import org.lwjgl.vulkan.VkCommandBufferBeginInfo;
import org.lwjgl.vulkan.VkCommandPoolCreateInfo;
import org.lwjgl.vulkan.VkDevice;
import org.lwjgl.vulkan.VkMemoryBarrier;

/** A compute shader on a device. A dispatch changes the bound resources in place, as one on the emulator does. */
public final class VulkanKernel implements BiConsumer<BoundResources, Dispatch>, AutoCloseable {
    private final VulkanDevice device;
    private final ByteBuffer spirv;
    private final SpirvModule module;
    private final List<ResourceSlot> slots;

    /** The slots that the shader uses at each set and binding; several are views of one resource. */
    private final Map<List<Integer>, List<ResourceSlot>> bindings = new LinkedHashMap<>();

    private final VulkanObjects lasting = new VulkanObjects();

    /** By the descriptors of each binding, since the length of an unbounded array is known only when it is bound. */
    private final Map<Map<ResourceSlot, Integer>, ComputePipeline> pipelines = new HashMap<>();

    VulkanKernel(VulkanDevice device, ByteBuffer spirv, SpirvModule module, Program program) {
        this.device = device;
        this.spirv = spirv;
        this.slots = program.slots();
        this.module = module;
        for (ResourceSlot slot : slots) {
            // Vulkan wants a descriptor for all that the code mentions, even where it never runs.
            boolean used = slot.used() || module.uses(List.of(slot.set(), slot.binding()));
            if (used && slot.kind() != ResourceSlot.Kind.PUSH_CONSTANTS && !slot.isPointer()) {
                List<Integer> place = List.of(slot.set(), slot.binding());
                List<ResourceSlot> sharing = bindings.computeIfAbsent(place, key -> new ArrayList<>());
                sharing.add(slot);
                if (!module.declares(place) || sharing.get(0).kind() != slot.kind()) {
                    throw device.lacks("'" + slot.name() + "' at a binding that another kind of resource has too");
                }
                device.requireAtMost(
                        slot.set() + 1L,
                        "descriptor sets",
                        "maxBoundDescriptorSets",
                        device.properties().limits().maxBoundDescriptorSets());
            }
        }
    }

    /**
     * Runs a dispatch's groups. Its other settings are the emulator's, and a driver takes none of them.
     *
     * @throws dev.atomport.internal.validate.ToolException if the device cannot
     */
    @Override
    public synchronized void accept(BoundResources bound, Dispatch dispatch) {
        var most = device.properties().limits().maxComputeWorkGroupCount();
        int[] groups = {dispatch.groupsX(), dispatch.groupsY(), dispatch.groupsZ()};
        for (int axis = 0; axis < groups.length; axis++) {
            device.requireAtMost(
                    groups[axis], "groups along " + "xyz".charAt(axis), "maxComputeWorkGroupCount", most.get(axis));
        }
        Map<ResourceSlot, Map<Integer, Resource>> given = new LinkedHashMap<>();
        Map<ResourceSlot, Integer> counts = new LinkedHashMap<>();
        for (List<ResourceSlot> views : bindings.values()) {
            NavigableMap<Integer, Resource> elements = new TreeMap<>();
            views.forEach(view -> elements.putAll(bound.elements(view)));
            int declared = views.stream().mapToInt(ResourceSlot::count).max().orElseThrow();
            given.put(views.get(0), elements);
            counts.put(views.get(0), Math.max(declared, elements.isEmpty() ? 1 : elements.lastKey() + 1));
        }
        byte[] pushed = pushConstants(bound);
        ComputePipeline pipeline = pipelines.computeIfAbsent(
                counts, key -> new ComputePipeline(device, lasting, spirv, key, pushed.length));
        VulkanObjects objects = new VulkanObjects();
        try (MemoryStack stack = MemoryStack.stackPush()) {
            DeviceResources resources = new DeviceResources(device, objects, new ImageUses(module, given));
            slots.stream()
                    .filter(slot -> slot.isPointer() && slot.used())
                    .limit(1)
                    .forEach(slot -> bound.elements(slot).values().forEach(resources::address));
            LongBuffer sets = pipeline.allocateSets(objects, stack);
            given.forEach((slot, elements) -> {
                for (int element = 0; element < Objects.requireNonNull(counts.get(slot)); element++) {
                    resources.bind(sets.get(slot.set()), slot, element, elements.get(element));
                }
            });
            ByteBuffer constants = stack.bytes(pushed);
            resources.relocate(constants);
            VkCommandBuffer commands = begin(objects, stack);
            resources.copyImages(commands, true);
            waitForAll(commands, stack);
            pipeline.bind(commands, sets, constants);
            VK10.vkCmdDispatch(commands, dispatch.groupsX(), dispatch.groupsY(), dispatch.groupsZ());
            waitForAll(commands, stack);
            resources.copyImages(commands, false);
            waitForAll(commands, stack);
            VulkanObjects.check(VK10.vkEndCommandBuffer(commands), "record the dispatch");
            device.submit(commands, objects);
            resources.readBack();
        } finally {
            device.release(objects);
        }
    }

    private byte[] pushConstants(BoundResources bound) {
        for (ResourceSlot slot : slots) {
            if (slot.kind() == ResourceSlot.Kind.PUSH_CONSTANTS && (slot.used() || module.usesPushConstants())) {
                int size = Layout.roundUp(Objects.requireNonNull(slot.layout()).size(), Integer.BYTES);
                int most = device.properties().limits().maxPushConstantsSize();
                device.requireAtMost(size, "bytes of push constants", "maxPushConstantsSize", most);
                Resource resource = bound.resource(slot, 0);
                return resource == null ? new byte[size] : Arrays.copyOf(resource.bytes(), size);
            }
        }
        return new byte[0];
    }

    private VkCommandBuffer begin(VulkanObjects objects, MemoryStack stack) {
        VkDevice handle = device.handle();
        LongBuffer made = stack.mallocLong(1);
        var poolInfo = VkCommandPoolCreateInfo.calloc(stack).sType$Default().queueFamilyIndex(device.queueFamily());
        long pool = objects.own(
                VK10.vkCreateCommandPool(handle, poolInfo, null, made),
                made,
                "a command pool",
                it -> VK10.vkDestroyCommandPool(handle, it, null));
        PointerBuffer allocated = stack.mallocPointer(1);
        var info = VkCommandBufferAllocateInfo.calloc(stack)
                .sType$Default()
                .commandPool(pool)
                .commandBufferCount(1);
        VulkanObjects.check(VK10.vkAllocateCommandBuffers(handle, info, allocated), "create a command buffer");
        VkCommandBuffer commands = new VkCommandBuffer(allocated.get(0), handle);
        VulkanObjects.check(
                VK10.vkBeginCommandBuffer(
                        commands, VkCommandBufferBeginInfo.calloc(stack).sType$Default()),
                "record the dispatch");
        return commands;
    }

    private static void waitForAll(VkCommandBuffer commands, MemoryStack stack) {
        var everything = VkMemoryBarrier.calloc(1, stack)
                .sType$Default()
                .srcAccessMask(VK10.VK_ACCESS_MEMORY_WRITE_BIT)
                .dstAccessMask(VK10.VK_ACCESS_MEMORY_READ_BIT
                        | VK10.VK_ACCESS_MEMORY_WRITE_BIT
                        | VK10.VK_ACCESS_HOST_READ_BIT);
        int all = VK10.VK_PIPELINE_STAGE_ALL_COMMANDS_BIT;
        VK10.vkCmdPipelineBarrier(commands, all, all | VK10.VK_PIPELINE_STAGE_HOST_BIT, 0, everything, null, null);
    }

    /** Close it before its device. */
    @Override
    public synchronized void close() {
        pipelines.clear();
        device.release(lasting);
    }
}
