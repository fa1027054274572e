package dev.atomport.internal.check.hlsl.declarations;

import dev.atomport.internal.syntax.AttributeSyntax;
import dev.atomport.internal.syntax.ExprSyntax;
import dev.atomport.internal.tree.Qualifier;
import org.jspecify.annotations.Nullable;

/** What HLSL has no word for, and a port says in SPIR-V's numbers. No other inline decoration is read. */
public final class Decorations {
    private static final String COHERENT_NUMBER = "23";
    private static final String PER_PRIMITIVE_NUMBER = "5271";
    private static final String MESH_CAPABILITY = "5283";
    private static final String MESH_EXTENSION = "\"SPV_EXT_mesh_shader\"";

    /** For a member that a pointer leads to. */
    public static final String COHERENT = "[[vk::ext_decorate(/* Coherent */ " + COHERENT_NUMBER + ")]] ";

    /** For a fragment shader's input that belongs to the primitive. */
    public static final String PER_PRIMITIVE = "[[vk::ext_decorate(/* PerPrimitiveEXT */ " + PER_PRIMITIVE_NUMBER
            + "), vk::ext_capability(" + MESH_CAPABILITY + "), vk::ext_extension(" + MESH_EXTENSION + ")]] ";

    private Decorations() {}

    /** Whether an attribute is part of one of these. */
    public static boolean isPart(AttributeSyntax attribute) {
        return qualifier(attribute) != null
                || is(attribute, "vk::ext_capability", MESH_CAPABILITY)
                || is(attribute, "vk::ext_extension", MESH_EXTENSION);
    }

    /** What an attribute says, if it is one of the decorations. */
    public static @Nullable Qualifier qualifier(AttributeSyntax attribute) {
        if (is(attribute, "vk::ext_decorate", COHERENT_NUMBER)) {
            return Qualifier.DECORATED_COHERENT;
        }
        return is(attribute, "vk::ext_decorate", PER_PRIMITIVE_NUMBER) ? Qualifier.PER_PRIMITIVE : null;
    }

    private static boolean is(AttributeSyntax attribute, String name, String argument) {
        return attribute.name().equals(name)
                && attribute.arguments().size() == 1
                && attribute.arguments().get(0) instanceof ExprSyntax.Literal literal
                && literal.text().equals(argument);
    }
}
