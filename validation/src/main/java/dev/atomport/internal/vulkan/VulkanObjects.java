package dev.atomport.internal.vulkan;

import dev.atomport.internal.validate.ToolException;
import java.nio.LongBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.LongConsumer;
import org.lwjgl.vulkan.VK10;

/** Vulkan objects with one lifetime, destroyed in the reverse of the order in which they were made. */
final class VulkanObjects implements AutoCloseable {
    private final Deque<Runnable> destructors = new ArrayDeque<>();

    static void check(int result, String action) {
        if (result != VK10.VK_SUCCESS) {
            throw new ToolException("the Vulkan driver could not " + action + " (VkResult " + result + ")");
        }
    }

    /** Takes over the object that a {@code vkCreate} call has just left in {@code handle}. */
    long own(int result, LongBuffer handle, String what, LongConsumer destroy) {
        check(result, "create " + what);
        long object = handle.get(0);
        destructors.push(() -> destroy.accept(object));
        return object;
    }

    @Override
    public void close() {
        while (!destructors.isEmpty()) {
            destructors.pop().run();
        }
    }
}
