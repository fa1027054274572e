package dev.atomport.internal.syntax;

import dev.atomport.internal.source.Origin;
import java.util.List;

/**
 * {@code [name(arguments)]}, {@code [[vk::name(arguments)]]} or {@code layout(name = argument)}; and after a colon in
 * HLSL, a semantic, {@code register(u0, space1)} or {@code packoffset(c0.y)}.
 *
 * @param name with its namespace, as in {@code vk::binding}
 */
public record AttributeSyntax(String name, List<ExprSyntax> arguments, Origin origin) {}
