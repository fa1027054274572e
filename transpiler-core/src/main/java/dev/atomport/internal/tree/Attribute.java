package dev.atomport.internal.tree;

import dev.atomport.internal.source.Origin;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An attribute of a statement, function or global under HLSL's name for it, in lower case: {@code unroll},
 * {@code loop}, {@code branch}, {@code flatten}, {@code numthreads}, {@code vk::constant_id}.
 *
 * @param text its argument if that is a string, without the quotes
 */
public record Attribute(
        String name, List<Expr> arguments, @Nullable String text, Origin origin) {}
