package dev.atomport.internal.ir;

/** Bounds that keep a shader's IR well within a heap of 512 MB. */
public final class IrLimits {
    /** Scalars of one invocation: its variables, constants and temporaries. */
    public static final int REGISTERS = 1 << 20;

    /** Scalars that all instructions work on. */
    public static final int CODE_SIZE = 1 << 22;

    public static final int INSTRUCTIONS = 1 << 20;
    public static final int SHARED_SCALARS = 1 << 20;
    public static final int RESOURCES = 1 << 12;

    private IrLimits() {}
}
