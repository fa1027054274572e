package dev.atomport.internal.emulator.machine;

/** Bounds that keep a run within seconds of its step budget and within a heap of 512 MB. */
public final class RunLimits {

    public static final int GROUP_SIZE = 1 << 14;
    public static final int INVOCATIONS = 1 << 28;
    /** Scalars that all the invocations of a vertex or fragment shader put out. */
    public static final int OUTPUT_SCALARS = 1 << 23;

    public static final int BOUND_ELEMENTS = 1 << 20;
    public static final int RESIDENT_INVOCATIONS = 1 << 16;
    /** Registers and shared memory of the groups that are resident at once. */
    public static final long RESIDENT_BYTES = 128L << 20;
    /** How many step budgets all invocations may use between them while none finishes. */
    public static final int SHARED_BUDGETS = 8;

    /** Changes of invocation are slow, so they are bounded too: one for so many steps of a budget no less than the default. */
    public static final int STEPS_PER_SLICE = 8;

    private RunLimits() {}
}
