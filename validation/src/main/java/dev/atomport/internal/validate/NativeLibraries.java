package dev.atomport.internal.validate;

/** Settings that must be made before LWJGL loads. */
public final class NativeLibraries {
    private NativeLibraries() {}

    /** Makes the settings that the user has not made. */
    public static void prepare() {
        // In KiB. LWJGL lists a Vulkan driver's extensions on this stack, and its default is too small for some.
        System.getProperties().putIfAbsent("org.lwjgl.system.stackSize", "512");
        // From Java 25 on, sun.misc.Unsafe prints warnings.
        if (Runtime.version().feature() >= 25 && System.getProperty("org.lwjgl.system.memoryBackend") == null) {
            System.setProperty("org.lwjgl.system.memoryBackend", "ffm");
        }
    }
}
