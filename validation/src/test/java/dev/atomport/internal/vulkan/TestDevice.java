package dev.atomport.internal.vulkan;

import dev.atomport.internal.validate.ToolException;
import org.junit.jupiter.api.Assumptions;

/** The Vulkan device for tests that need one. */
public final class TestDevice {
    private TestDevice() {}

    public static VulkanDevice openOrSkip() {
        try {
            return VulkanDevice.open();
        } catch (ToolException e) {
            return Assumptions.abort(e.getMessage());
        }
    }
}
