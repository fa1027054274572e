package dev.atomport.internal.check;

import dev.atomport.internal.tree.ScalarKind;

/** The formats of storage images, by GLSL's names (GLSL 4.60, 4.4.7). */
public final class ImageFormats {
    private ImageFormats() {}

    public static boolean exists(String name) {
        int channels = name.startsWith("rgba") ? 4 : name.startsWith("rg") ? 2 : name.startsWith("r") ? 1 : 0;
        return switch (channels == 0 ? "" : name.substring(channels)) {
            case "32f", "16f", "32i", "16i", "8i", "32ui", "16ui", "8ui", "16", "8", "16_snorm", "8_snorm" -> true;
            default ->
                switch (name) {
                    case "r11f_g11f_b10f", "rgb10_a2", "rgb10_a2ui", "r64i", "r64ui" -> true;
                    default -> false;
                };
        };
    }

    /** Whether an image of this format gives texels of this kind. */
    public static boolean suits(String format, ScalarKind texel) {
        return format.endsWith("ui")
                ? texel.isUnsignedInteger()
                : format.endsWith("i") ? texel.isSignedInteger() : texel.isFloating();
    }
}
