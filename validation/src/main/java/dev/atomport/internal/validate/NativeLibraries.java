package dev.atomport.internal.validate;

/** Settings that must be made before LWJGL loads. */
public final class NativeLibraries {
    private NativeLibraries() {}

    /** Keeps LWJGL from {@code sun.misc.Unsafe} on the JVMs that warn of its use. */
    public static void prepare() {
        if (Runtime.version().feature() >= 25 && System.getProperty("org.lwjgl.system.memoryBackend") == null) {
            System.setProperty("org.lwjgl.system.memoryBackend", "ffm");
        }
    }
}
