package dev.atomport.internal.stage.mesh;

import dev.atomport.internal.syntax.AttributeSyntax;
import dev.atomport.internal.syntax.ExprSyntax;

/** HLSL has no word for a fragment shader's input that belongs to the primitive, so it is said in SPIR-V's numbers. */
public final class PerPrimitiveInput {
    private static final String DECORATION = "5271";
    private static final String CAPABILITY = "5283";
    private static final String EXTENSION = "\"SPV_EXT_mesh_shader\"";

    public static final String ATTRIBUTES = "[[vk::ext_decorate(/* PerPrimitiveEXT */ " + DECORATION
            + "), vk::ext_capability(" + CAPABILITY + "), vk::ext_extension(" + EXTENSION + ")]] ";

    private PerPrimitiveInput() {}

    /** Whether an attribute is one of the {@link #ATTRIBUTES}. */
    public static boolean isPart(AttributeSyntax attribute) {
        return isDecoration(attribute)
                || is(attribute, "vk::ext_capability", CAPABILITY)
                || is(attribute, "vk::ext_extension", EXTENSION);
    }

    public static boolean isDecoration(AttributeSyntax attribute) {
        return is(attribute, "vk::ext_decorate", DECORATION);
    }

    private static boolean is(AttributeSyntax attribute, String name, String argument) {
        return attribute.name().equals(name)
                && attribute.arguments().size() == 1
                && attribute.arguments().get(0) instanceof ExprSyntax.Literal literal
                && literal.text().equals(argument);
    }
}
