package dev.atomport.internal.job;

/** Bounds on a job, which keep a run and its comparison within a heap of 512 MB. */
public final class JobLimits {
    public static final int CHARACTERS = 16 << 20;
    public static final int VALUES = 1 << 20;
    public static final int NESTING = 64;
    /** Of the name in an address. */
    public static final int ADDRESS_CHARACTERS = 256;

    public static final int RESOURCES = 4096;
    public static final int DISPATCHES = 4096;
    /** Along one axis, as in Direct3D. */
    public static final int GROUPS = 65_535;
    /** Texels along one axis. */
    public static final int IMAGE_SIDE = 16_384;

    /** Of all resources together. */
    public static final int BYTES = 64 << 20;

    /** Of all resources together when two shaders are compared, which keeps the results of several runs. */
    public static final int COMPARED_BYTES = 16 << 20;

    /** Of the resources that updates and expectations name, each as often as it is named. */
    public static final int VISITED_BYTES = 1 << 30;

    public static final long STEP_BUDGET = 1_000_000_000_000L;

    private JobLimits() {}
}
