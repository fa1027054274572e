package dev.atomport.cli.running;

import dev.atomport.cli.batch.Invocation;
import dev.atomport.cli.usage.Flag;
import dev.atomport.internal.vulkan.VulkanDevice;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The flag that brings in a real driver. */
public final class DeviceFlag {
    public static final Flag DEVICE = Flag.choice(
            "--device", List.of("emulator", "vulkan"), "with 'vulkan', the GLSL runs on the installed driver too");

    private DeviceFlag() {}

    /** The device for a whole batch, which the caller closes; null for the emulator alone. */
    public static @Nullable VulkanDevice open(Invocation invocation) {
        return "vulkan".equals(invocation.flags().value(DEVICE)) ? VulkanDevice.open() : null;
    }
}
