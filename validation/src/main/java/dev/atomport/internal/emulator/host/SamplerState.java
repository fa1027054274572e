package dev.atomport.internal.emulator.host;

/**
 * How a texture is sampled.
 *
 * @param linear whether texels and levels are blended, rather than the nearest taken
 * @param comparison of the reference with the texel, for a lookup that compares
 */
public record SamplerState(boolean linear, Address address, Comparison comparison) {
    public static final SamplerState NEAREST = new SamplerState(false, Address.REPEAT, Comparison.LESS_OR_EQUAL);

    /** What lies beyond an edge, in the order of {@code VkSamplerAddressMode}. The border is transparent black. */
    public enum Address {
        REPEAT,
        MIRROR,
        CLAMP,
        BORDER
    }

    /** In the order of {@code VkCompareOp}. */
    public enum Comparison {
        NEVER,
        LESS,
        EQUAL,
        LESS_OR_EQUAL,
        GREATER,
        NOT_EQUAL,
        GREATER_OR_EQUAL,
        ALWAYS
    }
}
